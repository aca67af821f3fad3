import type { View } from "../../../figures/film.ts";
import { extent } from "../../../figures/range.ts";
import type { Excitation, Scene } from "./excitation.ts";

function lineViews({ size, exact }: Excitation): View[] {
  const along = { coordinate: "x", x: { label: "$x$ (m)" } };
  return [
    {
      ...along,
      kind: "profile",
      id: "solution",
      title: "Solution",
      y: { label: "$V$", range: [-1.1 * size, 1.1 * size] },
      curves: [...(exact ? [{ name: "exact", label: "Exact", style: "exact" as const }] : []), { name: "u" }],
    },
    {
      ...along,
      kind: "space-time",
      id: "space-time",
      title: "Space and time",
      field: "u",
      label: "$V$",
      range: [-size, size],
    },
  ];
}

function planeViews({ params, lines, medium }: Scene, { size, exact }: Excitation): View[] {
  const [x, z] = lines.map(({ domain }) => domain);
  const plane = { kind: "field" as const, coordinates: ["x", "z"] };
  const wave = {
    ...plane,
    field: "u",
    label: "$V$",
    exact: exact && "exact",
    probes: [[0.15 * x[0] + 0.85 * x[1], (z[0] + z[1]) / 2]],
  };
  // A pulse thins out as it spreads.
  const shown = params.wave === "pulse" ? 0.15 * size : size;
  const [slowest, fastest] = extent(medium.velocity);
  const model: View = {
    ...plane,
    id: "model",
    title: "Model",
    field: "velocity",
    label: "$v$ (m/s)",
    scale: { type: "sequential" },
  };
  return [
    { ...wave, id: "solution", title: "Wavefield", scale: { type: "diverging", range: [-shown, shown] } },
    {
      ...wave,
      id: "magnitude",
      title: "Log scale",
      scale: { type: "log", range: [1e-7 * size, size], grows: true },
    },
    ...(slowest < fastest ? [model] : []),
  ];
}

export function viewsOf(scene: Scene, excitation: Excitation): View[] {
  const errors: View[] = [
    {
      kind: "history",
      id: "history",
      title: "Error history",
      y: { label: "Relative rms error", log: true },
      curves: [{ name: "relativeError" }],
    },
  ];
  const { exact } = excitation;
  return [
    ...(scene.lines.length === 1 ? lineViews(excitation) : planeViews(scene, excitation)),
    ...(exact ? errors : []),
    {
      kind: "history",
      id: "peak",
      title: "Peak",
      y: { label: "max $|V|$", log: true },
      curves: [{ name: "maxAbs" }],
    },
    {
      kind: "readout",
      id: "readout",
      title: exact ? "Against the exact solution" : "In the domain",
      columns: ["max $|V|$", ...(exact ? ["Error"] : [])],
      rows: [{ label: "", scalars: ["maxAbs", ...(exact ? ["maxError"] : [])] }],
    },
  ];
}
