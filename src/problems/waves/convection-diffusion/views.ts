import type { View } from "../../../figures/film.ts";
import type { Interval } from "../../../input/options.ts";
import type { Box } from "../../box.ts";
import { GROWTH_LIMIT } from "../../growth-guard.ts";
import { lineViews } from "../scalar-field.ts";

function planeViews({ coordinates }: Box, size: number): View[] {
  const plane = { kind: "field" as const, coordinates };
  return [
    {
      ...plane,
      id: "solution",
      title: "Solution",
      field: "u",
      label: "$u$",
      error: "error",
      scale: { type: "diverging", range: [-size, size], grows: true },
    },
    { ...plane, id: "error", title: "Error", field: "error", label: "Error", scale: { type: "diverging" } },
  ];
}

/** The second wave, whose growth |G| - 1 ends the read-out, is the one that grows fastest or, if none grows, the shortest. */
export function viewsOf(box: Box, size: number, unstable: boolean): View[] {
  const short = unstable ? "Fastest-growing" : "Shortest wave";
  return [
    ...(box.shape.length === 1
      ? lineViews(box.lines[0].domain, size, { range: [-1.15 * size, 1.15 * size] })
      : planeViews(box, size)),
    {
      kind: "history",
      id: "history",
      title: "Growth and decay",
      y: { label: "Amplitude", log: true, range: [1e-8 * size, (unstable ? GROWTH_LIMIT : 2) * size] },
      curves: [
        { name: "mainAmplitude", label: "Main wave" },
        { name: "shortAmplitude", label: short, style: "secondary" },
      ],
    },
    {
      kind: "readout",
      id: "readout",
      title: "Prediction and experiment",
      columns: ["Predicted", "Measured"],
      rows: [
        { label: "$α_N/α$", scalars: ["predictedDiffusivity", "measuredDiffusivity"] },
        { label: "$c_N/c$", scalars: ["predictedSpeed", "measuredSpeed"] },
        { label: "$|G|$", scalars: ["predictedAbsG", "measuredAbsG"] },
        { label: unstable ? "Growth, worst" : "Growth at π", scalars: ["predictedGrowth", "measuredGrowth"] },
      ],
    },
  ];
}

export function boundedViews(domain: Interval, size: number, exact: boolean, node: number): View[] {
  return [
    ...lineViews(domain, size, { exact }),
    {
      kind: "history",
      id: "history",
      title: `Growth at node ${node}`,
      y: { label: "Amplitude", log: true },
      curves: [
        { name: "exactAmplitude", label: "Exact", style: "exact" },
        { name: "probeAmplitude", label: "Measured" },
        { name: "predictedAmplitude", label: "Local analysis", style: "secondary" },
      ],
    },
    {
      kind: "readout",
      id: "readout",
      title: `First step at node ${node}`,
      columns: ["Predicted", "Measured"],
      rows: [
        { label: "$|G|$", scalars: ["predictedAbsG", "measuredAbsG"] },
        { label: "Growth", scalars: ["predictedGrowth", "measuredGrowth"] },
      ],
    },
  ];
}
