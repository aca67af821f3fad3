import type { FieldView, View } from "../../../figures/film.ts";
import { extent } from "../../../figures/range.ts";
import type { Box } from "../../box.ts";
import { maxNorm } from "../../norms.ts";
import { gridSpeeds, type PlaneConvection } from "./equation.ts";

/** The node nearest the centroid of u², which for a packet is its centre, and for waves everywhere the middle. */
function centreOf({ lines, shape }: Box, initial: Float64Array, size: number): number[] {
  const moments = [0, 0];
  let total = 0;
  initial.forEach((value, node) => {
    const weight = (value / size) ** 2 + 1e-100;
    moments[0] += weight * (node % shape[0]);
    moments[1] += weight * Math.floor(node / shape[0]);
    total += weight;
  });
  return lines.map(({ x }, axis) => x[Math.round(moments[axis] / total)]);
}

/** The path of a point of the box from side to side, and a probe on it that the point will pass. */
function pathOf(
  problem: PlaneConvection,
  point: number[],
  endTime: number,
): Pick<FieldView, "cut" | "probes"> {
  const speeds = gridSpeeds(problem);
  const spans = problem.box.lines.map(({ x }, axis) =>
    speeds[axis] === 0 ? [-Infinity, Infinity] : extent(x.map((node) => (node - point[axis]) / speeds[axis])),
  );
  const [enters, leaves] = [Math.max(spans[0][0], spans[1][0]), Math.min(spans[0][1], spans[1][1])];
  const at = (time: number): number[] => {
    const [xi, eta] = point.map((position, axis) => position + speeds[axis] * time);
    return [xi + problem.skew * eta, eta];
  };
  return { cut: [...at(enters), ...at(leaves)], probes: [at(Math.min(leaves, endTime) / 2)] };
}

export function viewsOf(problem: PlaneConvection, initial: Float64Array, endTime: number): View[] {
  const size = maxNorm(initial) || 1;
  const [ni, nj] = problem.box.shape;
  const mesh = problem.skew === 0 ? undefined : ([ni, nj] as const);
  const centre = centreOf(problem.box, initial, size);
  const plane = {
    kind: "field" as const,
    coordinates: ["x", "y"],
    mesh,
    ...pathOf(problem, centre, endTime),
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
