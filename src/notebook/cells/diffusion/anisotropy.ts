/** How the direction of travel changes what a grid does to a wave of one length, and the step that it allows. */
import { directionOf, numbersOf } from "../../../analysis/diffusion/model.ts";
import { propertiesAt, SMALL_CFL } from "../../../analysis/diffusion/properties.ts";
import { evenlySpaced } from "../../../analysis/scan.ts";
import type { Axis, LineFigure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { CellOutput, Host } from "../../cell.ts";
import { refine } from "../../refine.ts";
import type { Study } from "./study.ts";

/** Along the coarser axis. */
const POINTS_PER_WAVELENGTH = [6, 4, 3];
const DRAFT_ANGLES = 7;
const MOST_ANGLES = 46;

const CURVES = {
  phaseSpeed: ["Phase speed", "$c_N/c$"],
  diffusivityRatio: ["Numerical diffusion", "$α_N/α$"],
  veer: ["A packet veers by", "Degrees"],
} as const;

/** A wave whose crests lie across the flow. */
function waveAlong(
  { model, flow, mode }: Study,
  points: number,
  angle: number,
): Record<keyof typeof CURVES, number> {
  const { aspectRatio = 1 } = flow;
  const [cosine, sine] = directionOf(angle);
  const kh = (2 * Math.PI) / (points * Math.max(1, aspectRatio));
  const numbers = numbersOf({ ...flow, angle, cfl: Math.max(flow.cfl, SMALL_CFL) });
  const point = propertiesAt(model, numbers, [kh * cosine, kh * sine * aspectRatio], mode);
  const [alongX, alongY] = [cosine && cosine * point.groupVelocity, sine && sine * point.groupVelocityY];
  const veer = Math.atan2(cosine * alongY - sine * alongX, cosine * alongX + sine * alongY);
  return { ...point, veer: (veer * 180) / Math.PI };
}

export function anisotropy(study: Study, resolution: number, host: Host): Promise<CellOutput> {
  const x: Axis = {
    label: "Flow angle $θ$, degrees",
    range: [0, 90],
    ticks: [0, 30, 45, 60, 90],
    markerOption: "angle",
  };
  const plot = (id: string, title: string, label: string, series: Series[]): LineFigure => ({
    kind: "lines",
    id,
    title,
    x,
    y: { label },
    series,
  });
  const finest = Math.min(resolution, MOST_ANGLES);
  return refine(host, [DRAFT_ANGLES, finest], async (size, tick) => {
    const angles = evenlySpaced([0, 90], size);
    const cuts = POINTS_PER_WAVELENGTH.map((points) =>
      Array.from(angles, (angle) => waveAlong(study, points, angle)),
    );
    const data: Record<string, Float64Array> = { angle: angles };
    const figures = (Object.keys(CURVES) as (keyof typeof CURVES)[]).map((id) => {
      const series = POINTS_PER_WAVELENGTH.map((points, index) => {
        const y = (data[`${id}.${points}`] = Float64Array.from(cuts[index], (point) => point[id]));
        return { label: `${points} points per wavelength`, x: angles, y };
      });
      return plot(id, CURVES[id][0], CURVES[id][1], series);
    });
    const limits = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      limits[i] = study.stability.limit({ ...study.flow, angle: angles[i] }, "cfl") ?? NaN;
      await tick((i + 1) / size);
    }
    const limit = plot("criticalCfl", "Stability limit", "$N_c$", [
      { label: "Largest stable", x: angles, y: limits },
    ]);
    const [least, most] = [Math.min(...limits), Math.max(...limits)].map((cfl) => formatNumber(cfl, 3));
    const range = limits.some(Number.isNaN)
      ? ""
      : ` With the angle, the limit on $N_c$ runs from ${least} to ${most}.`;
    return {
      values: study.values,
      data: { ...data, criticalCfl: limits },
      figures: [...figures, limit].filter(({ series }) => series[0].y.some(Number.isFinite)),
      summary: study.summary + range,
    };
  });
}
