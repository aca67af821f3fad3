import type { LineFigure } from "../../../figures/figure.ts";
import type { Curve, View } from "../../../figures/film.ts";
import { flowView, outline } from "../psi-v/simulation.ts";
import type { Params } from "./problem.ts";
import type { Separation } from "./separation.ts";

export type Stage = Separation & { reynolds: number };

const POINTS: readonly (Curve & { name: keyof Separation; label: string })[] = [
  { name: "reattachment", label: "Floor reattaches" },
  { name: "upperSeparation", label: "Ceiling separates" },
  { name: "upperReattachment", label: "Ceiling reattaches" },
];

/** The through flow lies between 0 and 1/2, and the eddies beyond. */
const STREAMLINES = [-0.04, -0.03, -0.015, -0.0001, 0.05, 0.15, 0.25, 0.35, 0.45, 0.5001, 0.503, 0.51];

export function viewsOf({ endTime, length }: Params): View[] {
  const face = outline("Step", [
    [0, -0.5],
    [0, 0],
  ]);
  const channel = { overlays: [face], cut: [length / 10, -0.5, length / 10, 0.5] };
  const history: View = {
    kind: "history",
    id: "history",
    title: "Eddies in time",
    y: { label: "$x$" },
    curves: [...POINTS],
  };
  return [
    flowView("psi", { type: "sequential", levels: STREAMLINES, contours: true }, channel),
    flowView("u", { type: "diverging", range: [-1.5, 1.5] }, channel),
    flowView("vorticity", { type: "diverging", range: [-10, 10] }, channel),
    {
      kind: "profile",
      id: "shear",
      title: "Wall shear",
      coordinate: "x",
      x: { label: "$x$" },
      y: { label: "$∂u/∂n$" },
      curves: [
        { name: "floorShear", label: "Floor" },
        { name: "ceilingShear", label: "Ceiling" },
      ],
      marks: [{ scalar: "reattachment", label: "reattachment" }],
    },
    ...(endTime === null ? [] : [history]),
    {
      kind: "readout",
      id: "readout",
      title: "Eddies",
      columns: ["Value"],
      rows: [
        { label: "Re", scalars: ["reynolds"] },
        ...POINTS.map(({ name, label }) => ({ label: `${label} at $x$`, scalars: [name] })),
      ],
    },
  ];
}

/** Every stage of the continuation is a solution, so one run gives the whole curve. */
export function stagesFigure(stages: readonly Stage[]): LineFigure {
  const x = Float64Array.from(stages, ({ reynolds }) => reynolds);
  return {
    kind: "lines",
    id: "reattachment",
    title: "Reattachment against Re",
    x: { label: "Re" },
    y: { label: "$x$" },
    series: POINTS.map(({ name, label }) => ({
      label,
      x,
      y: Float64Array.from(stages, (stage) => stage[name]),
      style: "line-points" as const,
    })).filter(({ y }) => y.some(Number.isFinite)),
  };
}
