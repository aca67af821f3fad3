/** The limiter, the bounds of a normal shock, and runs in one dimension. */
import { extent } from "../../figures/range.ts";
import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../../notebook/cell.ts";
import { byFernandez, standingShock } from "../../problems/compressible/methods/fernandez/presets.ts";
import { type Check, check, divergenceOf, exact, independent, measure, printed, valueOf } from "../check.ts";
import { runOf } from "../gas-run.ts";

const limiter = (options: JsonObject): JsonObject => ({ kind: "sensor-limiter", ...options });
const shock = (mach: number, constants: JsonObject = {}): JsonObject =>
  runOf("stationary-front", standingShock(mach, constants));
const sod = runOf("riemann-1d", byFernandez({ resolution: 1 }), {
  domain: [0, 1],
  interface: 0.5,
  smoothing: 1,
});

function within({ data }: CellResult, name: string, from: number, to: number): Float64Array {
  return data[name].filter((_, node) => data.x[node] > from && data.x[node] < to);
}

/** Sod's plateaus at t = 0.2, clear of the waves at 0.486, 0.685 and 0.850. */
const PLATEAUS: [what: string, field: string, from: number, to: number, value: number][] = [
  ["density left of the contact", "density", 0.54, 0.63, 0.42632],
  ["density right of the contact", "density", 0.73, 0.81, 0.26557],
  ["velocity", "velocity", 0.54, 0.81, 0.92745],
  ["pressure", "pressure", 0.54, 0.81, 0.30313],
];

/** Where the pressure is halfway through the shock. */
function shockPosition({ data: { x, pressure } }: CellResult): number {
  const level = (0.30313 + 0.1) / 2;
  const node = pressure.findIndex((value) => value < level);
  return x[node] - ((x[1] - x[0]) * (level - pressure[node])) / (pressure[node - 1] - pressure[node]);
}

export const lineChecks: readonly Check[] = [
  ...[
    [1, 0.00318307],
    [2, 1],
    [3, 1.99681697],
  ].map(([sensor, value]) =>
    check(
      `Smooth limiter ℓ(${sensor}; 1, 2)`,
      valueOf(limiter({ sensor }), "smooth"),
      independent(value, 1e-8),
    ),
  ),
  check(
    "The shock's smooth limiter at rest",
    valueOf(limiter({ sensor: 0, threshold: 0.01, cap: 2.041241 }), "smooth"),
    independent(6.83073e-4, 1e-8),
  ),
  ...[
    [1.5, 0.10583],
    [3, 0.0975],
    [10, 0.12495],
    [30, 0.2022],
  ].map(([mach, value]) =>
    check(
      `Estimate of k_β at Mach ${mach}`,
      valueOf(limiter({ mach }), "bulkConstant"),
      independent(value, 1e-4),
      {
        note: "The paper quotes 0.1 to 0.2 below Mach 30.",
      },
    ),
  ),
  check(
    "Thermal sensor of a Mach 17.605 shock",
    valueOf(limiter({ mach: 17.605 }), "thermalSensor"),
    independent(0.956, 5e-4),
  ),
  check(
    "Thermal sensor of a Mach 100 shock",
    valueOf(limiter({ mach: 100 }), "thermalSensor"),
    printed(5.6 / 2.4 ** 2, "at most"),
  ),
  ...[
    [1.5, 3.6],
    [3, 4],
    [10, 4],
    [17.605, 4],
  ].flatMap(([mach, thickness]) => [
    check(
      `Standing shock, Mach ${mach}: thickness`,
      valueOf(shock(mach), "velocityThickness"),
      independent(thickness, 0.2),
    ),
    check(
      `Standing shock, Mach ${mach}: overshoot of pressure, %`,
      valueOf(shock(mach), "pressureOvershoot"),
      independent(1.5, "at most"),
    ),
  ]),
  ...[
    [1, 2.4],
    [2, 5.6],
  ].map(([resolution, thickness]) =>
    check(
      `Standing shock, Mach 3, m = ${resolution}: thickness`,
      valueOf(shock(3, { resolution }), "velocityThickness"),
      independent(thickness, 0.2),
    ),
  ),
  check(
    "Standing shock, Mach 1.5, k_β = 0: overshoot of pressure, %",
    valueOf(shock(1.5, { bulk: 0 }), "pressureOvershoot"),
    independent(5, "at least"),
  ),
  check(
    "Standing shock, Mach 3, k_β = 0: it breaks down",
    divergenceOf(shock(3, { bulk: 0 })),
    independent(1, 0),
  ),
  ...PLATEAUS.map(([what, field, from, to, value]) =>
    check(
      `Sod: ${what}`,
      measure([sod], (result) =>
        within(result, field, from, to).reduce((sum, each, _, all) => sum + each / all.length, 0),
      ),
      exact(value, 0.005 * value),
    ),
  ),
  check("Sod: position of the shock", measure([sod], shockPosition), exact(0.8504, 0.005)),
  check(
    "Sod: greatest velocity",
    measure([sod], ({ data }) => extent(data.velocity)[1]),
    independent(0.947, 0.005),
  ),
  check(
    "Sod: shear sensor",
    measure([sod], ({ data }) => extent(data.shearSensor)[1]),
    exact(0, 0),
  ),
  check(
    "Sod: shock sensor in the fan",
    measure([sod], (result) => extent(within(result, "shockSensor", 0.28, 0.47))[1]),
    exact(0, "at most"),
  ),
];
