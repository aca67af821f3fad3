/** Biazar and Asayesh (2019): the Helmholtz equation by compact differences and a sine transform. */
import type { JsonObject } from "../../input/json.ts";
import { biazarCase } from "../../problems/elliptic/helmholtz-2d/problem.ts";
import { wavenumber } from "../cells.ts";
import {
  type Check,
  check,
  exact,
  independent,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

function cellOf(k: number, cells: number, changes: JsonObject = {}): JsonObject {
  return presetCell("helmholtz-2d", biazarCase, { k, nodes: cells + 1, ...changes });
}

const errorName = (k: number, cells: number): string => `k = ${k}, M = ${cells}: largest error`;

/** k, M and the error. Where the paper prints fewer than five digits, they are from the one mode's closed form. */
const SHORT = [
  [30, 32, 0.80988, 0.8099],
  [30, 64, 7.0303e-3, 0.007],
  [50, 64, 0.19444, 0.1944],
  [50, 128, 2.2686e-3, 0.0023],
];
/** k, M, the error and the share by which it may differ. On the finest grids round-off, magnified by resonance, is part of it. */
const FULL = [
  [30, 128, 1.0015e-4, 1e-3],
  [30, 256, 1.5275e-6, 1e-3],
  [30, 512, 2.4115e-8, 0.1],
  [50, 256, 3.3215e-5, 1e-3],
  [50, 512, 5.1029e-7, 1e-3],
  [50, 1024, 8.1124e-9, 0.15],
];

const OTHERS = [
  { solution: "sin(x) exp(cos(x)) sin(y)", error: 2.869e-7, order: 6 },
  {
    solution: "exp(x) sin(x) sin(y)",
    error: 6.956e-2,
    order: 2,
    note: "The source is not zero on the boundary, as the sine series needs it to be.",
  },
];

const secondDerivative = (kh: number): JsonObject => wavenumber("lele6", { derivative: 2, kh });

export const checks: readonly Check[] = [
  ...SHORT.map(([k, cells, error, shown]) =>
    check(errorName(k, cells), valueOf(cellOf(k, cells), "maxError"), independent(error, 1e-3 * error), {
      note: `The paper prints ${shown}.`,
    }),
  ),
  ...FULL.map(([k, cells, error, share]) =>
    check(errorName(k, cells), valueOf(cellOf(k, cells), "maxError"), printed(error, share * error), {
      slow: cells > 512,
    }),
  ),
  check(
    `Fourth order, ${errorName(30, 128)}`,
    valueOf(cellOf(30, 128, { method: "biazar4" }), "maxError"),
    independent(2.5063e-3, 2.5063e-6),
  ),
  ...OTHERS.flatMap(({ solution, error, order, note }) => {
    const cells = [32, 64].map((count) => cellOf(3, count, { exact: solution }));
    const observed = measure(cells, (coarse, fine) =>
      Math.log2(numberAt(coarse, "maxError") / numberAt(fine, "maxError")),
    );
    return [
      check(
        `${solution}, ${errorName(3, 32)}`,
        valueOf(cells[0], "maxError"),
        independent(error, 5e-3 * error),
      ),
      check(`${solution}: order`, observed, independent(order, 0.1), { note }),
    ];
  }),
  check(
    "Second derivative: k_eq/k at kh = π/2",
    measure([secondDerivative(Math.PI / 2)], (result) => Math.sqrt(numberAt(result, "re.0"))),
    independent(0.997391, 1e-6),
  ),
  check(
    "Second derivative: its symbol at kh = π",
    valueOf(secondDerivative(Math.PI), "re.0", -(Math.PI ** -2)),
    exact(-48 / 7, 1e-6),
  ),
];
