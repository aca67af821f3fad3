/** Figures 1 to 5: the four combined compact schemes, in the interior and near the ends. */
import type { JsonObject } from "../../input/json.ts";
import { gsa, ratioChecks, sineDerivative, wavenumber } from "../cells.ts";
import {
  type Check,
  check,
  exact,
  independent,
  measure,
  type Measurement,
  numberAt,
  printed,
  valueOf,
} from "../check.ts";

const SCHEMES = [
  { name: "Chu-Fan", id: "ccd" },
  { name: "Scheme B", id: "ccd-b" },
  { name: "Chiu-Sheu", id: "chiu-sheu" },
  { name: "Scheme A", id: "ccd-a" },
];

/** One row of a table that has a column for each of `SCHEMES`. */
function row<T>(entries: T[], checksOf: (name: string, id: string, entry: T) => Check | Check[]): Check[] {
  return SCHEMES.flatMap(({ name, id }, column) => checksOf(name, id, entries[column]));
}

function chartRow(
  what: string,
  options: JsonObject,
  path: string,
  references: number[],
  tolerance: number,
): Check[] {
  return row(references, (name, id, reference) =>
    check(`${name}: ${what}`, valueOf(gsa(id, "rk4", options), path), independent(reference, tolerance)),
  );
}

function ratioRow(what: string, options: JsonObject, ratios: number[][]): Check[] {
  return row(ratios, (name, id, ratio) =>
    ratioChecks(`${name}: ${what}`, wavenumber(id, options), ratio, 1e-5),
  );
}

/** How far apart two wavenumber cells' ratios lie, the second conjugated if `sign` is -1. */
function gapBetween(first: JsonObject, second: JsonObject, sign: 1 | -1): Measurement {
  return measure([first, second], (one, other) =>
    Math.hypot(
      numberAt(one, "re.0") - numberAt(other, "re.0"),
      numberAt(one, "im.0") - sign * numberAt(other, "im.0"),
    ),
  );
}

const slow = { cfl: 0.01, kh: Math.PI };
const point = { cfl: 0.5, kh: 2 };
const middle = { kh: 2, nodes: 101, node: 51 };

const NODAL: [name: string, id: string, node: number, re: number, im: number][] = [
  ["Scheme A", "ccd-a", 2, 0.608479, 0.306426],
  ["Scheme A", "ccd-a", 3, 0.718744, -0.234366],
  ["Scheme A", "ccd-a", 100, 0.888094, -0.434394],
  ["Scheme B", "ccd-b", 2, 0.608479, 0.306426],
  ["Scheme B", "ccd-b", 3, 0.772631, -0.154866],
  ["Scheme B", "ccd-b", 100, 0.888094, -0.434394],
  ["Chu-Fan", "ccd", 2, 1.218876, 0.2989],
  ["Chu-Fan", "ccd", 100, 1.218876, -0.2989],
];

export const spectralChecks: readonly Check[] = [
  ...row([2.3657, 2.4077, 2.6305, 2.7365], (name, id, onset) =>
    check(
      `${name}: q-wave onset at N_c = 0.01`,
      valueOf(gsa(id, "rk4", slow), "qWaveOnsetAtCfl"),
      printed(onset, 0.002),
    ),
  ),
  // The paper reads these from its charts, to the nearest 0.05 or 0.1.
  ...row([1.35, 1.55, 2.1, 2.5], (name, id, limit) =>
    check(`${name}: DRP limit, as printed`, valueOf(gsa(id, "rk4", slow), "drpLimit"), printed(limit, 0.05)),
  ),
  ...chartRow("kh at which V_gN/c falls below 0.99", slow, "drpLimit", [1.359, 1.546, 2.097, 2.467], 0.002),
  check(
    "Scheme A: kh at which V_gN/c first leaves 0.99 to 1.01",
    valueOf(gsa("ccd-a", "rk4", slow), "drpBandExit"),
    independent(2.085, 0.002),
    {
      note: "It leaves upwards, well before the paper's limit of almost 2.5, and returns.",
    },
  ),

  ...ratioRow("k_eq/k at kh = 2", { kh: 2 }, [
    [0.976113],
    [0.98705],
    [1.000021, -0.042693],
    [1.000396, -0.01266],
  ]),
  ...ratioRow("k_eq/k at kh = 2.5", { kh: 2.5 }, [
    [0.834295],
    [0.869454],
    [0.982297, -0.241041],
    [1.00252, -0.126006],
  ]),
  ...ratioRow("second-derivative ratio at kh = 2", { kh: 2, derivative: 2 }, [
    [1.019619],
    [1.009484],
    [0.997466, 0.039558],
    [0.997119, 0.01173],
  ]),
  ...row([0, 0, 3.229545, 3.411307], (name, id, damping) =>
    check(
      `${name}: -Im k_eq h at kh = π`,
      valueOf(wavenumber(id, { kh: Math.PI }), "im.0", -1 / Math.PI),
      independent(damping, 1e-5),
    ),
  ),
  ...chartRow("|G| at kh = 2, N_c = 0.5", point, "absG", [0.994695, 0.994344, 0.953436, 0.981685], 1e-5),
  ...chartRow("c_N/c there", point, "phaseSpeed", [0.971063, 0.981762, 0.993001, 0.994367], 1e-5),
  ...chartRow("V_gN/c there", point, "groupVelocity", [0.761032, 0.831613, 0.956031, 0.976577], 1e-4),
  ...chartRow("V_g/c at kh = π", slow, "semiDiscrete.groupVelocity", [-5.4, -5.951, -10.615, -14.742], 1e-3),
  ...chartRow("critical N_c with RK4", point, "criticalCfl", [1.3304, 1.2891, 0.8624, 0.8165], 1e-4),
  ...SCHEMES.map(({ name, id }) =>
    check(
      `${name}: node 51 of 101 against the periodic k_eq/k`,
      gapBetween(wavenumber(id, { kh: 2 }), wavenumber(id, middle), 1),
      exact(0, 1e-6),
    ),
  ),

  ...row(
    [
      [4.09e-7, 6.15e-9],
      [5.02e-6, 3.19e-7],
      [3.7e-6, 1.11e-7],
      [5.1e-8, 6.39e-10],
    ],
    (name, id, errors) =>
      [16, 32].map((nodes, index) =>
        check(
          `${name}: largest error in the derivative of sin x on ${nodes} nodes`,
          valueOf(sineDerivative(id, nodes), "maxError"),
          independent(errors[index], 0.02 * errors[index]),
        ),
      ),
  ),

  ...NODAL.flatMap(([name, id, node, ...ratio]) =>
    ratioChecks(
      `${name}: k_eq/k at kh = 2, node ${node} of 101`,
      wavenumber(id, { ...middle, node }),
      ratio,
      1e-5,
    ),
  ),
  check(
    "Scheme A: mirrored k_eq/k against the conjugate, at node 51",
    gapBetween(wavenumber("ccd-a", middle), wavenumber("ccd-a", { ...middle, mirrored: true }), -1),
    exact(0, 1e-12),
  ),
];
