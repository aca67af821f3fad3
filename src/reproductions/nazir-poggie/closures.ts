/** Table 3 and the Laplacian: what the closures do to accuracy and to stability. */
import type { JsonObject } from "../../input/json.ts";
import { END_ROWS, NEXT_ROWS } from "../../schemes/catalogue/closure-family.ts";
import { laplacianCase } from "../../problems/waves/derivative-3d/problem.ts";
import { paperSchemes } from "../../problems/waves/nazir-poggie.ts";
import { observedOrder, run } from "../cells.ts";
import {
  type Check,
  check,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  printed,
  valueOf,
} from "../check.ts";

type Name = keyof typeof paperSchemes;

function bounded(scheme: JsonObject, formula: string, params: JsonObject): JsonObject {
  return run("derivative-1d", scheme, { function: formula, boundary: "bounded", ...params });
}

/** Each row goes with partners of sixth order, so that it alone limits the degree. */
function exactness(row: string, closure: string): Check {
  const order = Number(row.at(-1));
  const cells = Array.from({ length: order + 1 }, (_, degree) =>
    bounded({ id: "lele6", closure }, `x^${degree}`, { nodes: 13 }),
  );
  const worst = measure(cells, (...results) =>
    Math.max(...results.map((result) => numberAt(result, "maxError"))),
  );
  return check(`Closure row ${row}: error on x^0 to x^${order}`, worst, exact(0, 1e-10));
}

/** The errors on a sine and a cosine give that of the worst phase at each node. */
function worstPhase(name: Name): Measurement {
  const cells = ["sin", "cos"].map((wave) =>
    bounded(paperSchemes[name], `${wave}(0.0182635 x)`, { nodes: 256, domain: [0, 255] }),
  );
  return measure(cells, (sine, cosine) =>
    Math.max(...sine.data.error.map((error, node) => Math.hypot(error, cosine.data.error[node]))),
  );
}

const TABLE_3: [name: Name, error: number, share: number][] = [
  ["E4-AC5-C6", 4.064e-10, 0.005],
  ["C4-AC4-C4", 2.991e-10, 0.005],
  ["E5-DE5-C6", 6.183e-12, 0.005],
  ["C6-AC6-C6", 7.54e-14, 0.2],
];
const note =
  "For a wave of 0.0182635 rad per node with h = 1, at its worst phase. That one number is fitted to the first row.";

const unitSine = (name: Name, nodes: number): Measurement =>
  valueOf(bounded(paperSchemes[name], "sin(pi x)", { nodes }), "maxError");
const laplacian = (name: Name, nodes: number): JsonObject =>
  run("derivative-3d", paperSchemes[name], { ...laplacianCase.params, nodes });

const SINE_ERRORS: [name: Name, nodes: number, error: number][] = [
  ["C4-AC4-C4", 32, 4.821e-5],
  ["C4-AC4-C4", 64, 2.851e-6],
  ["C6-AC6-C6", 32, 3.197e-7],
  ["C6-AC6-C6", 64, 4.642e-9],
];

/** At 8, 16 and 32 nodes a side. */
const LAPLACIAN_ERRORS: [name: Name, errors: number[]][] = [
  ["C4-AC4-C4", [3.84e-4, 3.79e-5, 4.17e-6]],
  ["E5-DE5-C6", [3.67e-5, 2.02e-6, 1.18e-7]],
  ["C6-AC6-C6", [3.13e-6, 8.49e-8]],
];

function growth(id: string, closure: string, nodes: number): Measurement {
  return valueOf({ kind: "spectrum", scheme: { id, closure }, nodes, boundary: "inflow" }, "maxRealPart");
}

export const closureChecks: readonly Check[] = [
  ...Object.keys(END_ROWS).map((row) => exactness(row, `${row}-AC6`)),
  ...Object.keys(NEXT_ROWS).map((row) => exactness(row, `E6-${row}`)),
  ...TABLE_3.map(([name, error, share]) =>
    check(`Table 3: largest error, ${name}`, worstPhase(name), printed(error, share * error), { note }),
  ),
  check(
    "Table 3: largest error, E4-AC5-C6, on the unit interval as the paper states",
    unitSine("E4-AC5-C6", 256),
    printed(4.064e-10, 2e-12),
    {
      differs: {
        reason:
          "The table does not belong to the stated function and domain; a wave differentiated per node gives all four of its entries.",
        instead: independent(1.447e-8, 1e-11),
      },
    },
  ),
  ...SINE_ERRORS.map(([name, nodes, error]) =>
    check(
      `Derivative of sin(πx) on ${nodes} nodes: largest error, ${name}`,
      unitSine(name, nodes),
      independent(error, 1e-3 * error),
    ),
  ),
  ...LAPLACIAN_ERRORS.flatMap(([name, errors]) =>
    errors.map((error, index) => {
      const nodes = 8 * 2 ** index;
      return check(
        `Laplacian on ${nodes}³ nodes: largest error, ${name}`,
        valueOf(laplacian(name, nodes), "maxError"),
        independent(error, 0.01 * error),
      );
    }),
  ),
  check(
    "Laplacian on 32³ nodes: largest error, C6-AC6-C6",
    valueOf(laplacian("C6-AC6-C6", 32), "maxError"),
    independent(2.142e-9, 2.5e-10),
    {
      note: "The reference is in 45-digit arithmetic. The tolerance is the round-off of double precision, which this closure, applied twice, raises to about 1000 ε/h².",
    },
  ),
  check(
    "Laplacian: order in the maximum norm, E5-DE5-C6",
    observedOrder((nodes) => laplacian("E5-DE5-C6", nodes), 16),
    printed(6, 0.5),
    {
      differs: {
        reason:
          "Applying the first derivative twice loses an order at the boundary, so fifth-order rows give fourth order.",
        instead: independent(Math.log2(2.02e-6 / 1.18e-7), 0.02),
      },
    },
  ),
  ...[33, 129].flatMap((nodes) => [
    check(
      `Inflow on ${nodes} nodes: growth rate in c/h, C6-AC6-C6`,
      growth("lele6", "C6-AC6", nodes),
      independent(0.199, 0.002),
    ),
    check(
      `Inflow on ${nodes} nodes: growth rate in c/h, E6-DE6-C6`,
      growth("lele6", "E6-DE6", nodes),
      independent(0.156, 0.002),
    ),
    check(
      `Inflow on ${nodes} nodes: growth rate in c/h, C3-AC4-C4`,
      growth("pade4", "C3-AC4", nodes),
      independent(0, "at most"),
    ),
    check(
      `Inflow on ${nodes} nodes: growth rate in c/h, E3-DE3-C4`,
      growth("pade4", "E3-DE3", nodes),
      independent(0, "at most"),
    ),
  ]),
];
