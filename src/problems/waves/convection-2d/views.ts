import type { FieldView, View } from "../../../figures/film.ts";
import { extent } from "../../../figures/range.ts";
import { positionOf } from "../../../figures/sheet.ts";
import { maxNorm } from "../../norms.ts";
import type { Simulation } from "../../simulation.ts";
import type { PlaneConvection } from "./equation.ts";

/** The path of the initial peak from side to side, and a probe on it that the peak will pass. */
function pathOfPeak(
  { speed }: PlaneConvection,
  peak: readonly number[],
  { x, y }: Simulation["grid"],
  endTime: number,
): Pick<FieldView, "cut" | "probes"> {
  const spans = [extent(x), extent(y)].map((ends, axis) =>
    speed[axis] === 0 ? [-Infinity, Infinity] : extent(ends.map((end) => (end - peak[axis]) / speed[axis])),
  );
  const [enters, leaves] = [Math.max(spans[0][0], spans[1][0]), Math.min(spans[0][1], spans[1][1])];
  const at = (time: number): number[] => peak.map((position, axis) => position + speed[axis] * time);
  return { cut: [...at(enters), ...at(leaves)], probes: [at(Math.min(leaves, endTime) / 2)] };
}

/** The centroid of u², which for a packet is its centre and for waves everywhere the middle of the grid. */
function centroidOf(
  initial: Float64Array,
  size: number,
  position: (node: number) => readonly number[],
): number[] {
  const sums = [0, 0, 0];
  initial.forEach((value, node) => {
    const weight = (value / size) ** 2 + 1e-100;
    const [x, y] = position(node);
    sums[0] += weight * x;
    sums[1] += weight * y;
    sums[2] += weight;
  });
  return [sums[0] / sums[2], sums[1] / sums[2]];
}

export function viewsOf(
  problem: PlaneConvection,
  grid: Simulation["grid"],
  initial: Float64Array,
  endTime: number,
): View[] {
  const size = maxNorm(initial) || 1;
  const [ni, nj] = problem.box.shape;
  const mesh = problem.skew === 0 ? undefined : ([ni, nj] as const);
  const sheet = { xs: grid.x, ys: grid.y, mesh };
  const centre = centroidOf(initial, size, (node) => positionOf(sheet, node));
  const plane = {
    kind: "field" as const,
    coordinates: ["x", "y"],
    mesh,
    ...pathOfPeak(problem, centre, grid, endTime),
  };
  const solution = { ...plane, field: "u", label: "$u$", error: "error" };
  const least = extent(initial)[0] < -1e-3 * size ? -size : 0;
  return [
    {
      ...solution,
      id: "solution",
      title: "Solution",
      scale: { type: "diverging", range: [least, size], grows: true, contours: true },
    },
    {
      ...solution,
      id: "magnitude",
      title: "Log scale",
      scale: { type: "log", range: [1e-8 * size, size], grows: true },
    },
    { ...plane, id: "error", title: "Error", field: "error", label: "Error", scale: { type: "diverging" } },
    {
      kind: "history",
      id: "history",
      title: "Error history",
      y: { label: "max $|u - u_{exact}|$", log: true },
      curves: [{ name: "maxError" }],
    },
    { kind: "history", id: "peak", title: "Peak", y: { label: "max $|u|$" }, curves: [{ name: "maxAbs" }] },
    {
      kind: "readout",
      id: "readout",
      title: "Against the exact solution",
      columns: ["max $|u|$", "Norm kept", "Error"],
      rows: [{ label: "", scalars: ["maxAbs", "normRatio", "maxError"] }],
    },
  ];
}
