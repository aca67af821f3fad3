/** Effective wavenumbers, the advected Gaussian, and the split that conserves energy. */
import type { JsonObject } from "../../input/json.ts";
import { energySplit } from "../../problems/waves/burgers-1d/problem.ts";
import { run, wavenumber } from "../cells.ts";
import {
  type Check,
  check,
  divergenceOf,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

const upwind2 = { kind: "scheme", name: "ud2", source: "f'[0] = (3 f[0] - 4 f[-1] + f[-2])/(2h)" };
const [sin, cos] = [Math.sin(1), Math.cos(1)];

/** Table 4 at kh = 1, and the peak of the Gaussian at spacings of 0.2, 0.1 and 0.05. */
const SCHEMES: [id: string, re: number, im: number, peaks: number[]][] = [
  ["ud1", sin, cos - 1, [0.2715, 0.3711, 0.4923]],
  ["cd2", sin, 0, [0.6941, 0.8857, 0.9785]],
  ["ud2", sin * (2 - cos), -2 * (1 - cos) ** 2, [0.5384, 0.7513, 0.9197]],
  ["cd4", (sin * (4 - cos)) / 3, 0, [0.8486, 0.9845, 0.9999]],
];

const HALVED = {
  differs: { reason: "The printed formula lacks a factor 1/2.", instead: exact(-((1 - cos) ** 2), 1e-12) },
};

const schemeChecks = SCHEMES.flatMap(([id, re, im, peaks]) => {
  const ratio = (path: string): Measurement =>
    measure([wavenumber(id, { kh: 1 }), upwind2], (result) => numberAt(result, path));
  const gaussian = (nodes: number): JsonObject =>
    run("convection-1d", id, { initial: "exp(-x^2/0.16)", domain: [-4, 12], nodes, cfl: 0.2, endTime: 5 });
  return [
    check(`${id}: E_r at kh = 1`, ratio("re.0"), printed(re, 1e-12)),
    check(`${id}: E_i at kh = 1`, ratio("im.0"), printed(im, 1e-12), id === "ud2" ? HALVED : {}),
    ...peaks.map((peak, level) =>
      check(
        `${id}: peak of the Gaussian at t = 5, spacing ${0.2 / 2 ** level}`,
        measure([gaussian(80 * 2 ** level), upwind2], ({ data }) => Math.max(...data.u)),
        independent(peak, 2e-3),
      ),
    ),
  ];
});

/** `time` is the paper's, for u_t + (u²)_x = 0. */
function split(form: string, time: number): JsonObject {
  return presetCell("burgers-1d", energySplit, { form, endTime: 2 * time, rivals: {} });
}

export const numericsChecks: readonly Check[] = [
  ...schemeChecks,
  check("One third advective: K/K0 at t = 0.5", valueOf(split("skew", 0.5), "energyRatio"), exact(1, 1e-8)),
  check(
    "Two thirds advective, eq. 98: K/K0 at t = 0.05",
    valueOf(split("swapped", 0.05), "energyRatio"),
    printed(1, 1e-8),
    {
      differs: {
        reason:
          "The printed weights are swapped: by eqs. 96 and 97 the advective form has twice the error, so it takes one third.",
        instead: independent(1.10682, 1e-5),
      },
    },
  ),
  check(
    "Divergence form: K/K0 at t = 0.05",
    valueOf(split("conservative", 0.05), "energyRatio"),
    independent(0.9614, 1e-5),
  ),
  ...["conservative", "advective", "swapped"].map((form) =>
    check(`The ${form} form blows up before t = 0.5`, divergenceOf(split(form, 0.5)), independent(1, 0)),
  ),
];
