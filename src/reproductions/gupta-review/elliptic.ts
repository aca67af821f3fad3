/** The review's biharmonic tables. It prints no numbers for convection and diffusion, or for multigrid on them. */
import type { JsonObject } from "../../input/json.ts";
import { type Check, check, independent, type Measurement, printed, valueOf } from "../check.ts";

function errorOf(problem: string, cells: number, params: JsonObject = {}): Measurement {
  return valueOf({ kind: "run", problem, params: { nodes: cells + 1, ...params } }, "maxError");
}

const square = (cells: number, method = "fourth"): Measurement => errorOf("biharmonic-2d", cells, { method });
const cube = (cells: number, method = "fourth"): Measurement => errorOf("biharmonic-3d", cells, { method });

const biharmonicChecks = [
  check("Biharmonic, square, order 4, N = 16", square(16), printed(8.9e-8, 0.05e-8)),
  check("Biharmonic, square, order 4, N = 32", square(32), printed(5.8e-9, 0.02 * 5.8e-9)),
  check("Biharmonic, square, order 4, N = 64", square(64), printed(4.1e-10, 0.05e-10), {
    differs: {
      reason:
        "Round-off shows in the printed error. The reference is the same scheme solved in extended precision.",
      instead: independent(3.717e-10, 0.01 * 3.717e-10),
    },
  }),
  check("Biharmonic, square, order 2, N = 16", square(16, "second"), independent(3.441e-6, 1e-9)),
  check("Biharmonic, cube, order 4, N = 16", cube(16), printed(3.9e-5, 0.05e-5)),
  check("Biharmonic, cube, order 4, N = 32", cube(32), printed(2.3e-6, 0.05e-6), {
    slow: true,
    differs: { reason: "The converged error rounds to 2.2e-6.", instead: independent(2.247e-6, 1e-9) },
  }),
  check("Biharmonic, cube, order 4, N = 64", cube(64), printed(3e-7, 0.05e-7), {
    slow: true,
    differs: {
      reason: "The printed error breaks the ratio of 16 between grids; its iteration probably stopped early.",
      instead: independent(1.385e-7, 1e-10),
    },
  }),
  check("Biharmonic, cube, order 2, N = 16", cube(16, "second"), independent(8.41e-2, 1e-4), {
    note: "This is the only scheme that the review prints for three dimensions. Its table comes from the fourth-order one.",
  }),
];

const stagnation = (peclet: number): Measurement => errorOf("steady-convection-2d", 32, { peclet });

const convectionChecks = [
  check("Nine points, Pe = 0, N = 32", stagnation(0), independent(2.579e-7, 1e-10)),
  check("Nine points, Pe = 100, N = 32", stagnation(100), independent(7.725e-5, 1e-8)),
  check("Nine points, Pe = 1000, N = 32", stagnation(1000), independent(6.667e-4, 1e-7)),
  check("Nineteen points, N = 16", errorOf("steady-convection-3d", 16), independent(6.482e-5, 1e-8)),
];

const multigridChecks = [16, 32, 64, 128].map((cells) => {
  const params = { nodes: cells + 1, peclet: 0, solver: "multigrid", tolerance: 1e-10 };
  const cycles = valueOf({ kind: "run", problem: "steady-convection-2d", params }, "iterations");
  return check(`V(1,1) cycles for ten digits, N = ${cells}`, cycles, independent(10, "at most"));
});

export const ellipticChecks: readonly Check[] = [
  ...biharmonicChecks,
  ...convectionChecks,
  ...multigridChecks,
];
