/** Radwan, "Comparison of higher-order accurate schemes for solving the two-dimensional unsteady Burgers' equation". */
import type { JsonObject } from "../../input/json.ts";
import { exactShock, movingFront, smoothFront } from "../../problems/waves/burgers-fronts/problem.ts";
import { wavenumber } from "../cells.ts";
import {
  type Check,
  check,
  divergenceOf,
  independent,
  type Measurement,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

function chi(
  cfl: number,
  diffusionNumber: number,
  kh: number,
  method: string = "dufort-frankel",
): JsonObject {
  return { kind: "fronts-stability", method, cfl, diffusionNumber, kh, khY: kh };
}

const merging = (params: JsonObject): JsonObject => ({ kind: "run", problem: "fronts-1d", params });
const smooth = (changes: JsonObject): JsonObject => presetCell("fronts-2d", smoothFront, changes);
const moving = (changes: JsonObject): JsonObject => presetCell("fronts-2d", movingFront, changes);
const oblique = (params: JsonObject): JsonObject => ({ kind: "run", problem: "fronts-2d", params });

function valueAt(cell: JsonObject, x: number, y: number): Measurement {
  const nodeOf = (axis: Float64Array, at: number): number =>
    axis.findIndex((node) => Math.abs(node - at) < 1e-9);
  return measure([cell], ({ data }) => data.u[nodeOf(data.y, y) * data.x.length + nodeOf(data.x, x)]);
}

const twoPoint = wavenumber("cd2", { kh: Math.PI / 2, also: { twoPoint: true } });

const stabilityChecks = [
  check("χ(1, 0.5, π/2, π/2)", valueOf(chi(1, 0.5, Math.PI / 2), "chi"), printed(1.77, 0.005)),
  check(
    "χ(1, 0.5, π/2, π/2) to four decimals",
    valueOf(chi(1, 0.5, Math.PI / 2), "chi"),
    independent(1.7679, 1e-4),
  ),
  check("χ(0.25, 0.01, π, π)", valueOf(chi(0.25, 0.01, Math.PI), "chi"), printed(1, 1e-4), {
    differs: {
      reason:
        "The paper rounds this to 1 and calls it neutral. The shortest wave grows at every diffusion number.",
      instead: independent(1.0067, 1e-4),
    },
  }),
  check("Largest χ at c = 0.37, d = 0.01", valueOf(chi(0.37, 0.01, 1), "maxChi"), independent(1.149, 1e-3)),
  check(
    "Largest χ when stabilised, at c = 0.33, d = 0.5",
    valueOf(chi(0.33, 0.5, 1, "stabilised"), "maxChi"),
    independent(1, 1e-12),
  ),
  check(
    "Two-point formula: k_eq h at π/2",
    valueOf(twoPoint, "re.1", 2 / Math.PI),
    independent(1.582576, 1e-6),
  ),
];

const compact = merging({});
const explicit = merging({ method: "dufort-frankel", nodes: 101, dt: 1e-5 });

const lineChecks = [
  check("Case 1, compact, 200 cells: largest error", valueOf(compact, "maxError"), independent(0.0659, 1e-4)),
  check("Case 1, compact, 200 cells: largest u", valueOf(compact, "maxU"), independent(1.0001, "at most")),
  check("Case 1, compact, 200 cells: least u", valueOf(compact, "minU"), independent(0.0999, "at least")),
  check(
    "Case 1, compact, 50 cells: largest error",
    valueOf(merging({ nodes: 51, dt: 0.1 }), "maxError"),
    independent(0.458, 1e-3),
  ),
  check("Case 1, Du Fort-Frankel, 100 cells: largest u", valueOf(explicit, "maxU"), independent(1.25, 0.03), {
    slow: true,
  }),
];

const fine = { nodes: 21, dt: 1e-4 };
const [coarseStep, fineStep] = [0.04, 0.02].map((dt) => moving({ dt }));
const shock = oblique({ nodes: [81, 41] });

const planeChecks = [
  check(
    "Case 2, compact: u at the centre, t = 0.25",
    valueAt(smooth({}), 0.5, 0.5),
    independent(0.38617, 5e-5),
  ),
  check(
    "Case 2, compact: u at the centre, t = 1",
    valueAt(smooth({ dt: 0.005, endTime: 1 }), 0.5, 0.5),
    independent(0.38623, 5e-6),
  ),
  check(
    "Case 2, Du Fort-Frankel as printed blows up on 20 × 20",
    divergenceOf(smooth({ ...fine, method: "dufort-frankel" })),
    independent(1, 0),
  ),
  check(
    "Case 2, stabilised Du Fort-Frankel: u at the centre",
    valueAt(smooth({ ...fine, method: "stabilised" }), 0.5, 0.5),
    independent(0.38616, 5e-5),
  ),
  check(
    "Moving front, compact, Δt = 0.02: largest error",
    valueOf(fineStep, "maxError"),
    independent(1.17e-5, 1e-7),
    {
      note: "With the paper's α = 1/Δt in both sweeps the front would move at twice its speed.",
    },
  ),
  check(
    "Moving front, compact: how many times larger at Δt = 0.04",
    measure(
      [coarseStep, fineStep],
      (coarse, finer) => numberAt(coarse, "maxError") / numberAt(finer, "maxError"),
    ),
    independent(4, 0.1),
  ),
  check(
    "Moving front, compact, 10 × 10, Δt = 0.0005: largest error",
    valueOf(moving({ nodes: 11, dt: 5e-4 }), "maxError"),
    independent(2e-4, "at most"),
  ),
  check("Case 3, compact, 40 × 20: u(0.01, 0)", valueAt(oblique({}), 0.01, 0), independent(-0.8893, 1e-4)),
  check("Case 3, compact, 80 × 40: u(0.01, 0)", valueAt(shock, 0.01, 0), independent(-0.8906, 1e-4), {
    slow: true,
  }),
  check("Case 3, compact, 80 × 40: largest |u|", valueOf(shock, "maxAbs"), independent(1.001, "at most"), {
    slow: true,
  }),
  check(
    "Case 3, stabilised Du Fort-Frankel, 80 × 40: u(0.01, 0)",
    valueAt(oblique({ nodes: [81, 41], method: "stabilised", dt: 2.5e-4 }), 0.01, 0),
    independent(-0.892, 1e-4),
    { slow: true },
  ),
  check(
    "Exact oblique shock, compact, 40 × 20: largest error",
    valueOf(presetCell("fronts-2d", exactShock), "maxError"),
    independent(8.8e-4, 1e-5),
  ),
];

export const checks: readonly Check[] = [...stabilityChecks, ...lineChecks, ...planeChecks];
