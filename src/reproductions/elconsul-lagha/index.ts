/** Elconsul and Lagha: three-point schemes of order 4, 6 and 8 for the Helmholtz equation on a line. */
import type { JsonObject } from "../../input/json.ts";
import { paperCase } from "../../problems/elliptic/helmholtz-1d/problem.ts";
import { type Check, check, exact, independent, type Measurement, printed, valueOf } from "../check.ts";
import { observedOrder } from "../cells.ts";

const ORDERS = [4, 6, 8];

function cellOf(order: number, k: number, cells: number, params: JsonObject): JsonObject {
  return {
    kind: "run",
    problem: "helmholtz-1d",
    params: { ...params, method: `order${order}`, k, nodes: cells + 1 },
  };
}

/** The tables hold the root of the sum of squares. */
function tabulated(order: number, k: number, cells: number, changes: JsonObject = {}): Measurement {
  return valueOf(cellOf(order, k, cells, { ...paperCase, ...changes }), "rmsError", 1 / Math.sqrt(cells + 1));
}

/** The table, k, N, the share by which an error may differ, and the errors from order 4 up. */
const ROWS: [number, number, number, number, number[]][] = [
  [1, 10, 16, 1e-3, [2.5403e-4, 6.3223e-6, 4.9343e-8]],
  [1, 10, 32, 1e-3, [2.1323e-5, 1.3321e-7, 2.5985e-10]],
  [1, 20, 64, 1e-3, [7.9103e-5, 5.0624e-7, 9.725e-10]],
  [1, 30, 128, 1e-3, [1.7678e-4, 6.3482e-7, 6.8668e-10]],
  [1, 40, 64, 1e-3, [2.255e-4, 5.6473e-6, 4.3483e-8]],
  [1, 50, 64, 2e-3, [1.6085e-4, 6.2675e-6, 7.5265e-8]],
  [1, 60, 128, 2e-3, [2.385e-5, 3.4207e-7, 1.4817e-9]],
  [2, 1.5217835, 16, 2e-3, [1.3831e-4, 8.5577e-8]],
  [2, 1.57028575, 16, 2e-3, [1.5335, 9.677e-4]],
];

/** Its slope at the Neumann end is not zero, as that of the paper's test is. */
const SLOPED = { exact: "exp(2x) + sin(10x)", sides: { left: "neumann" } };
const SLOPED_ERRORS = [2.989e-3, 4.568e-5, 3.7e-7];
const NOTES = [
  undefined,
  "Eq. (27) needs +k⁴h⁴/120. With the printed sign the order is 4.",
  "Eq. (23) needs h⁵/63, as Eq. (25) has it. With h⁵/3 the order is 4.",
];

const dispersion = { kind: "pollution", k: 16, line: { nodes: 17 }, range: [1, 2], samples: 2 };

export const checks: readonly Check[] = [
  ...ROWS.flatMap(([table, k, cells, share, errors], row) =>
    errors.map((error, place) =>
      check(
        `Table ${table}, k = ${k}, N = ${cells}, order ${ORDERS[place]}`,
        tabulated(ORDERS[place], k, cells),
        printed(error, share * error),
        row + place === 0 ? { note: "The paper states u(0) = 0, but its tables are for u′(0) = 0." } : {},
      ),
    ),
  ),
  {
    ...check("Table 1, k = 20, N = 128, order 4", tabulated(4, 20, 128), printed(7.9103e-5, 7.9103e-8)),
    differs: {
      reason: "The printed row repeats that for N = 64.",
      instead: independent(6.8948e-6, 6.8948e-9),
    },
  },
  check(
    "k = 10, N = 16, order 8, with a consistent Neumann row",
    tabulated(8, 10, 16, { closure: "consistent" }),
    independent(4.8749e-8, 4.8749e-11),
    { note: "Eq. (25) leaves a factor off three terms. The order is 8 either way." },
  ),
  ...ORDERS.flatMap((order, place) => [
    check(
      `${SLOPED.exact}, N = 16, order ${order}: largest error`,
      valueOf(cellOf(order, 10, 16, SLOPED), "maxError"),
      independent(SLOPED_ERRORS[place], 1e-3 * SLOPED_ERRORS[place]),
    ),
    check(
      `${SLOPED.exact}, order ${order}: as observed from N = 16 to 32`,
      observedOrder((cells) => cellOf(order, 10, cells, SLOPED), 16),
      exact(order, 0.15),
      { note: NOTES[place] },
    ),
  ]),
  ...[1.0471976, 0.9983778, 0.9998958, 1.0000021].map((ratio, place) =>
    check(
      `Numerical over true wavenumber at kh = 1, order ${2 * place + 2}`,
      valueOf(dispersion, `ratio.${place}`),
      independent(ratio, 1e-7),
    ),
  ),
];
