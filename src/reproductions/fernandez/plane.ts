/** The strong vortex, and layers that are too thin for the grid. */
import { extent, nearestIndex } from "../../figures/range.ts";
import { strongVortex } from "../../problems/compressible/shock-vortex/problem.ts";
import { shearLayer, thermalLayer } from "../../problems/compressible/unresolved-layer/problem.ts";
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

const vortex = presetCell("shock-vortex", strongVortex);
const size = { slow: true, reduced: "201 × 100 nodes, where the paper has 400 × 200 elements of order six." };
const [shear, thermal] = [shearLayer, thermalLayer].map((preset) =>
  presetCell("unresolved-layer", preset, { nodes: [16, 32] }),
);
const pureShear = presetCell("unresolved-layer", shearLayer, { nodes: [16, 32], disturbance: 0, endTime: 0 });

export const planeChecks: readonly Check[] = [
  check(
    "Pure shear: shock sensor",
    measure([pureShear], ({ data }) => Math.max(...extent(data.shockSensor).map(Math.abs))),
    exact(0, 1e-12),
  ),
  check(
    "Solid rotation, in the vortex's core: shock sensor",
    measure(
      [presetCell("shock-vortex", strongVortex, { endTime: 0 })],
      ({ data: { x, y, shockSensor } }) =>
        shockSensor[nearestIndex(x, 0.25) + x.length * nearestIndex(y, 0.5)],
    ),
    exact(0, 1e-9),
  ),
  check(
    "A vortex sheet at Mach 2 takes the shear sensor past its threshold",
    valueOf(shear, "maxShearSensor"),
    exact(1, "at least"),
  ),
  check(
    "A fivefold jump in temperature takes the thermal sensor past its threshold",
    valueOf(thermal, "maxThermalSensor"),
    exact(1, "at least"),
  ),
  check(
    "Strong vortex: greatest thermal sensor",
    valueOf(vortex, "maxThermalSensor"),
    printed(1, "at most"),
    size,
  ),
  check(
    "Strong vortex: greatest shear sensor",
    valueOf(vortex, "maxShearSensor"),
    printed(1, "at most"),
    size,
  ),
  check(
    "Strong vortex: β* beyond x = 0.7, over its peak",
    valueOf(vortex, "downstreamBulkShare"),
    independent(0.1, "at most"),
    size,
  ),
  check(
    "Strong vortex: least pressure downstream",
    valueOf(vortex, "corePressure"),
    independent(1.39, 0.1),
    size,
  ),
  check(
    "Strong vortex: distance of that from (1, 0.43)",
    measure([vortex], (result) =>
      Math.hypot(numberAt(result, "coreX") - 1, numberAt(result, "coreY") - 0.43),
    ),
    independent(0.05, "at most"),
    size,
  ),
  check("Strong vortex: greatest density", valueOf(vortex, "maxDensity"), independent(1.97, 0.03), size),
];
