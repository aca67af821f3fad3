/** Gupta (1984): a fourth-order Poisson solver, and a gradient that keeps its order. */
import type { JsonObject } from "../../input/json.ts";
import { guptaCase } from "../../problems/elliptic/poisson-2d/problem.ts";
import {
  type Check,
  check,
  independent,
  measure,
  numberAt,
  presetCell,
  printed,
  type Remarks,
  valueOf,
} from "../check.ts";

const WAVES = [
  [1, 1],
  [2, 1],
  [2, 2],
  [3, 1],
  [3, 2],
  [3, 3],
];

/** Five-point and nine-point, for each pair of waves. */
const TABLE_III = [
  [1.044e-2, 1.336e-5],
  [1.425e-2, 5.15e-5],
  [1.05e-2, 5.304e-5],
  [1.734e-2, 2.37e-4],
  [1.212e-2, 5.621e-6],
  [1.06e-2, 1.178e-4],
];

/** The errors of u_x at N = 16 and 32, and then of u_y. */
const GRADIENT_TABLES = [
  {
    name: "IV",
    method: "five-point",
    gradient: "central",
    share: 1e-3,
    rows: [
      [1.64e-2, 4.093e-3, 1.64e-2, 4.093e-3],
      [6.049e-2, 1.507e-2, 9.226e-3, 2.295e-3],
      [3.307e-2, 8.202e-3, 3.307e-2, 8.202e-3],
      [9.778e-2, 2.415e-2, 2.128e-2, 5.133e-3],
      [8.014e-2, 1.993e-2, 3.335e-3, 7.154e-4],
      [5.026e-2, 1.234e-2, 5.026e-2, 1.234e-2],
    ],
  },
  {
    name: "V",
    method: "nine-point",
    gradient: "central",
    share: 1e-3,
    rows: [
      [3.255e-2, 8.171e-3, 3.255e-2, 8.171e-3],
      [1.009e-1, 2.594e-2, 1.266e-2, 3.246e-3],
      [6.404e-2, 1.628e-2, 6.404e-2, 1.628e-2],
      [1.611e-1, 4.316e-2, 4.966e-3, 1.541e-3],
      [1.266e-1, 3.339e-2, 3.89e-2, 9.988e-3],
      [9.317e-2, 2.425e-2, 9.317e-2, 2.425e-2],
    ],
  },
  {
    name: "VI",
    method: "nine-point",
    gradient: "compact",
    share: 5e-3,
    rows: [
      [2.546e-4, 1.584e-5, 2.546e-4, 1.584e-5],
      [6.365e-3, 4.07e-4, 2.632e-3, 1.712e-4],
      [2.092e-3, 1.273e-4, 2.092e-3, 1.273e-4],
      [2.247e-2, 1.474e-3, 7.437e-3, 4.981e-4],
      [1.763e-2, 1.158e-3, 6.344e-3, 4.556e-4],
      [7.352e-3, 4.345e-4, 7.352e-3, 4.345e-4],
    ],
  },
];

const REMARKS: Record<string, Remarks> = {
  "Table VI, waves (3, 2), N = 32: error of u_y": {
    note: "Our copy reads 0.4556(3); we take the exponent as -3.",
  },
  "Table VI, waves (3, 3), N = 32: error of u_x": {
    note: "Our copy reads 0.4545(-3); by symmetry it equals the entry for u_y.",
  },
};

function sines([m, n]: number[], cells: number, method: string, gradient: string = "compact"): JsonObject {
  const exact = `-sin(${m} pi x/8) sin(${n} pi y/8) / (${m * m + n * n} (pi/8)^2)`;
  return presetCell("poisson-2d", guptaCase, { exact, nodes: cells + 1, method, gradient, measure: "u" });
}

const exponential = { kind: "run", problem: "poisson-2d", params: { exact: "exp(x + 2y)", nodes: 33 } };

export const checks: readonly Check[] = [
  ...WAVES.flatMap((waves, row) =>
    ["five-point", "nine-point"].map((method, column) =>
      check(
        `Table III, waves (${waves.join(", ")}): error of the ${method} solution`,
        valueOf(sines(waves, 32, method), "maxError"),
        printed(TABLE_III[row][column], 1e-3 * TABLE_III[row][column]),
      ),
    ),
  ),
  ...GRADIENT_TABLES.flatMap(({ name, method, gradient, share, rows }) =>
    WAVES.flatMap((waves, row) =>
      rows[row].map((error, column) => {
        const [cells, axis] = [column % 2 ? 32 : 16, column < 2 ? "x" : "y"];
        const what = `Table ${name}, waves (${waves.join(", ")}), N = ${cells}: error of u_${axis}`;
        const cell = sines(waves, cells, method, gradient);
        return check(what, valueOf(cell, `u${axis}Error`), printed(error, share * error), REMARKS[what]);
      }),
    ),
  ),
  ...Object.entries({ central: 3.9, compact: 15.6 }).map(([gradient, fall]) =>
    check(
      `Waves (2, 1): the error of the ${gradient} u_x falls by this from N = 16 to 32`,
      measure(
        [16, 32].map((cells) => sines([2, 1], cells, "nine-point", gradient)),
        (coarse, fine) => numberAt(coarse, "uxError") / numberAt(fine, "uxError"),
      ),
      printed(fall, 0.1),
    ),
  ),
  check(
    "exp(x + 2y), N = 32: error of u",
    valueOf(exponential, "maxError"),
    independent(4.989e-8, 4.989e-10),
  ),
  check(
    "exp(x + 2y), N = 32: error of u_x",
    valueOf(exponential, "uxError"),
    independent(3.619e-6, 3.619e-8),
  ),
  check(
    "Eq. (A.12), waves (1, 1), N = 32: error of u",
    valueOf(sines([1, 1], 32, "nine-point-analytic"), "maxError"),
    independent(8.063e-5, 8.063e-8),
  ),
];
