import type { FieldView, View } from "../../../figures/film.ts";

/** `size` is the initial height. Only a periodic run has an exact solution and a wave to follow. */
export function viewsOf(size: number, periodic: boolean, metered: boolean): View[] {
  const plane = (id: string, title: string, label: string): FieldView => ({
    kind: "field",
    id,
    title,
    field: id,
    label,
    coordinates: ["x", "y"],
    scale: { type: "diverging" },
  });
  const height: FieldView = {
    ...plane("eta", "Height", "$η$"),
    // The waves spread, and soon have a fraction of the initial height.
    scale: { type: "diverging", range: [-size / 4, size / 4], grows: !periodic },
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
