import type { Axis, Range } from "../../../figures/figure.ts";
import type { View } from "../../../figures/film.ts";
import type { Line } from "../../line.ts";
import { maxNorm } from "../../norms.ts";
import { SPECTRUM_FLOOR } from "./spectrum.ts";

/** The range of the data, with room for the overshoots of a dispersive scheme. */
function paddedRange(values: Float64Array): Range {
  const low = values.reduce((least, value) => Math.min(least, value));
  const high = values.reduce((most, value) => Math.max(most, value));
  const margin = 0.15 * (high - low || Math.abs(high) || 1);
  return [low - margin, high + margin];
}

export function viewsOf(line: Line, initial: Float64Array): View[] {
  const x: Axis = { label: "$x$", range: line.domain };
  const size = maxNorm(initial) || 1;
  return [
    {
      kind: "profile",
      id: "solution",
      title: "Solution",
      coordinate: "x",
      x,
      y: { label: "$u$", range: paddedRange(initial) },
      curves: [{ name: "exact", label: "Exact", style: "exact" }, { name: "u" }],
      marks: [{ scalar: "predictedCentre", label: "predicted" }],
    },
    {
      kind: "profile",
      id: "error",
      title: "Error",
      coordinate: "x",
      x,
      y: { label: "$u - u_{exact}$" },
      curves: [{ name: "error" }],
    },
    {
      kind: "profile",
      id: "spectrum",
      title: "Spectrum",
      coordinate: "kh",
      x: { label: "$kh$", range: [0, Math.PI], piTicks: true },
      y: { label: "Amplitude $|û|$", log: true, range: [SPECTRUM_FLOOR * size, 2 * size] },
      curves: [{ name: "exactSpectrum", label: "Exact", style: "exact" }, { name: "spectrum" }],
    },
    {
      kind: "space-time",
      id: "space-time",
      title: "Space–time",
      coordinate: "x",
      x,
      field: "u",
      label: "$u$",
      range: [-size, size],
    },
    {
      kind: "history",
      id: "history",
      title: "Error history",
      y: { label: "max $|u - u_{exact}|$", log: true },
      curves: [{ name: "maxError" }],
    },
    {
      kind: "readout",
      id: "readout",
      title: "Prediction and experiment",
      columns: ["Predicted", "Measured"],
      rows: [
        { label: "Speed $V_{gN}/c$", scalars: ["predictedSpeed", "measuredSpeed"] },
        { label: "$|G|$ per step", scalars: ["predictedAbsG", "measuredAbsG"] },
      ],
    },
  ];
}
