/** Nabavi, Siddiqui and Dargahi (2007): a sixth-order nine-point scheme for the Helmholtz equation. */
import type { JsonObject } from "../../input/json.ts";
import { symbolOf } from "../../problems/elliptic/helmholtz-2d/methods.ts";
import { nabaviA, nabaviB } from "../../problems/elliptic/helmholtz-2d/problem.ts";
import {
  type Check,
  check,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

const CASES = { A: nabaviA, B: nabaviB };
const ASYMMETRIC = "exp(x) sin(2x + 3y + 1)";

function cellOf(name: keyof typeof CASES, cells: number, changes: JsonObject = {}): JsonObject {
  return presetCell("helmholtz-2d", CASES[name], { nodes: cells + 1, ...changes });
}

function tableCheck(name: keyof typeof CASES, cells: number, error: number, share: number = 1e-3): Check {
  return check(
    `Problem ${name}, N = ${cells}: largest error`,
    valueOf(cellOf(name, cells), "maxError"),
    printed(error, share * error),
  );
}

function ratioOf(
  above: JsonObject,
  below: JsonObject,
  scale: (ratio: number) => number = Number,
): Measurement {
  return measure([above, below], (one, other) =>
    scale(numberAt(one, "maxError") / numberAt(other, "maxError")),
  );
}

/** The k_h h at which the symbol vanishes for a wave along x. The symbol is linear in cos(k_h h). */
function wavenumberAlongAxis(kh: number): number {
  const [level, shortest] = [0, Math.PI].map((angle) => symbolOf("nabavi6", angle, 0, kh));
  return Math.acos(1 - (2 * level) / (level - shortest));
}

const neumann = (cells: number, closure: string): JsonObject =>
  cellOf("B", cells, { exact: ASYMMETRIC, closure });

export const checks: readonly Check[] = [
  {
    ...tableCheck("A", 8, 3.7586e-6),
    note: "The paper's ∇⁴f stands for f_xxxx + f_yyyy. Read as the biharmonic it gives fourth order.",
  },
  tableCheck("A", 16, 5.2585e-8),
  tableCheck("A", 32, 7.9975e-10),
  tableCheck("A", 64, 1.2433e-11, 0.05),
  check(
    "Problem A, N = 128: largest error",
    valueOf(cellOf("A", 128), "maxError"),
    independent(2e-12, "at most"),
    {
      note: "The paper prints 1.9691e-13, where round-off already plays a part.",
    },
  ),
  {
    ...tableCheck("B", 8, 3.368e-6),
    differs: {
      reason: "The first digit should be 5: the order of 6.05 printed beside it agrees with 5.368e-6.",
      instead: independent(5.368e-6, 5.368e-9),
    },
  },
  {
    ...tableCheck("B", 16, 8.112e-8),
    note: "The Neumann row, Eq. (53), needs 2 d22 at the corners and a factor 2h on its bracket.",
  },
  tableCheck("B", 32, 1.2337e-9),
  ...(
    [
      ["A", 1.4556e-9],
      ["B", 2.048e-9],
    ] as const
  ).map(([name, error]) =>
    check(
      `Problem ${name}, N = 16: tabulated l2 error`,
      valueOf(cellOf(name, 16), "rmsError", 17),
      printed(error, 1e-3 * error),
      {
        note: "The tables hold the root mean square divided by N + 1, not the norm of Eq. (58).",
      },
    ),
  ),
  ...(
    [
      ["Dirichlet sides", cellOf("A", 32, { exact: ASYMMETRIC }), 3.043e-9],
      [
        "derivatives of f by differences",
        cellOf("A", 32, { exact: ASYMMETRIC, derivatives: "differences" }),
        1.102e-8,
      ],
      ["the published Neumann row", neumann(32, "published"), 1.226e-6],
      ["the sixth-order Neumann row", neumann(32, "sixth"), 5.318e-7],
    ] as const
  ).map(([name, cell, error]) =>
    check(
      `${ASYMMETRIC}, N = 32, ${name}: largest error`,
      valueOf(cell, "maxError"),
      independent(error, 0.01 * error),
    ),
  ),
  check(
    "Order with a Neumann side, N = 32 to 64",
    ratioOf(neumann(32, "sixth"), neumann(64, "sixth"), Math.log2),
    exact(6, 0.1),
    {
      note: "Eq. (47) drops a term of fourth order, which problem B hides. We restore it.",
    },
  ),
  check(
    "Problem A, N = 16: the error at k = 4.4429 over that at 4.4",
    ratioOf(cellOf("A", 16, { k: 4.4429 }), cellOf("A", 16, { k: 4.4 })),
    independent(1000, "at least"),
  ),
  check(
    "Numerical over true wavenumber along an axis, at kh = 1",
    measure([], () => wavenumberAlongAxis(1)),
    independent(1.0000291, 1e-7),
  ),
];
