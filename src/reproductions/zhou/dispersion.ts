/** The symbols of the combined super compact scheme, the velocity ratios of figure 1, and the limits of stability. */
import type { JsonObject } from "../../input/json.ts";
import { maxNorm } from "../../problems/norms.ts";
import { run } from "../cells.ts";
import { type Check, check, exact, independent, measure, valueOf } from "../check.ts";

const SCHEMES = ["cd6", "lele6", "ccd", "cscd"];
const NAMES = ["explicit sixth order", "Lele", "CCD", "CSCD"];

const dispersion = (options: JsonObject): JsonObject => ({
  kind: "wave-dispersion",
  schemes: SCHEMES,
  ...options,
});

function row(
  what: string,
  options: JsonObject,
  value: string,
  references: number[],
  tolerance: number,
): Check[] {
  return references.map((reference, index) =>
    check(
      `${what}, ${NAMES[index]}`,
      valueOf(dispersion(options), `${value}.${index}`),
      independent(reference, tolerance),
    ),
  );
}

/** K1 and K2 in closed form, from the four relations of the scheme. */
function closedForm(derivative: 1 | 2, kh: number): number {
  const c = Math.cos(kh);
  const denominator = 2 * c ** 4 + 232 * c ** 3 + 2577 * c ** 2 + 6742 * c + 4622;
  return derivative === 1
    ? (15 * Math.sin(kh) * (c ** 3 + 62 * c ** 2 + 398 * c + 484)) / denominator
    : (5 * (1 - c) * (20 * c ** 3 + 666 * c ** 2 + 2703 * c + 2281)) / denominator;
}

function blockSolve(derivative: 1 | 2): Check {
  const kh = (2 * Math.PI * 13) / 32;
  const cell = run("derivative-1d", "cscd", {
    function: "sin(13 pi x/16)",
    domain: [0, 32],
    nodes: 32,
    derivative,
  });
  const wave = (x: number): number => (derivative === 1 ? Math.cos(kh * x) : -Math.sin(kh * x));
  return check(
    `CSCD: the block solve less its symbol, derivative ${derivative}`,
    measure([cell], ({ data }) =>
      maxNorm(data.x.map((x, node) => data.derivative[node] - closedForm(derivative, kh) * wave(x))),
    ),
    exact(0, 1e-10),
  );
}

const shortest = dispersion({ kh: Math.PI });
const coefficients = {
  note: "The paper lists no coefficients, and three rows of its eq. 18 do not hold as we read them. We use the relations of highest order, which give its plane-wave errors.",
};

export const dispersionChecks: readonly Check[] = [
  check("CSCD: K2 at kh = π", valueOf(shortest, "symbols.3.K2"), independent(9.867841, 1e-5), coefficients),
  check("CSCD: K4 at kh = π", valueOf(shortest, "symbols.3.K4"), independent(97.26872, 1e-5)),
  check(
    "CSCD: K1/kh at kh = 2.5",
    valueOf(dispersion({ kh: 2.5 }), "symbols.3.K1", 2.5),
    independent(0.970689, 1e-5),
  ),
  blockSolve(1),
  blockSolve(2),
  ...row(
    "Velocity ratio at 0°, kh = 2",
    { kh: 2 },
    "phaseSpeed",
    [0.968586, 0.988148, 1.009667, 1.000413],
    1e-5,
  ),
  ...row(
    "Velocity ratio at 0°, kh = 2.5",
    { kh: 2.5 },
    "phaseSpeed",
    [0.912267, 0.953391, 1.032297, 1.007233],
    1e-5,
  ),
  ...row(
    "Velocity ratio at 30°, kh = 2.5",
    { kh: 2.5, angle: 30 },
    "phaseSpeed",
    [0.965002, 0.985215, 1.011615, 1.000762],
    1e-5,
  ),
  ...row(
    "Largest Courant number, fourth order, 1D",
    { kh: 2 },
    "criticalCfl1d",
    [1.409, 1.3229, 1.118, 1.1028],
    1e-4,
  ),
  ...row(
    "Largest Courant number, fourth order, 2D",
    { kh: 2 },
    "criticalCfl",
    [0.9963, 0.9354, 0.7906, 0.7798],
    1e-4,
  ),
  ...row(
    "Largest Courant number, leapfrog, 1D",
    { timeOrder: 2 },
    "criticalCfl1d",
    [0.8135, 0.7638, 0.6455, 0.6367],
    1e-4,
  ),
];
