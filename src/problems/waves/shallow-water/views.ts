import type { FieldView, View } from "../../../figures/film.ts";
import { maxNorm, rmsNorm } from "../../norms.ts";
import type { Params } from "./problem.ts";

/** Only a periodic run has an exact solution and a wave to follow. */
export function viewsOf(initial: Float64Array, { boundary, domain }: Params, metered: boolean): View[] {
  const periodic = boundary === "periodic";
  // A local disturbance spreads, and soon has a fraction of its initial height.
  const size = Math.min(maxNorm(initial), 6 * rmsNorm(initial)) || 1;
  const [[left, right], [bottom, top]] = domain;
  const plane = (id: string, title: string, label: string): FieldView => ({
    kind: "field",
    id,
    title,
    field: id,
    label,
    coordinates: ["x", "y"],
    // The packets of the presets travel along the diagonal.
    cut: [left, bottom, right, top],
    scale: { type: "diverging" },
  });
  const height: FieldView = {
    ...plane("eta", "Height", "$η$"),
    scale: { type: "diverging", range: [-size, size], grows: boundary === "free" },
    ...(periodic && { error: "error" }),
  };
  const wave: View[] = [
    {
      kind: "history",
      id: "wave",
      title: "Strongest wave",
      y: { label: "Amplitude over its initial one" },
      curves: [{ name: "exactAmplitude", label: "Exact", style: "exact" }, { name: "amplitude" }],
    },
    {
      kind: "readout",
      id: "readout",
      title: "Frequency of the strongest wave",
      columns: ["Measured", "Predicted"],
      rows: [{ label: "$ω_N/ω$", scalars: ["frequencyRatio", "predictedRatio"] }],
    },
  ];
  return [
    height,
    plane("u", "Velocity $u$", "$u$"),
    plane("v", "Velocity $v$", "$v$"),
    ...(periodic ? [plane("error", "Error", "Error")] : []),
    {
      kind: "history",
      id: "peak",
      title: "Peak",
      y: { label: "max $|η|$", log: true },
      curves: [{ name: "maxAbs" }],
    },
    ...(metered ? wave : []),
  ];
}
