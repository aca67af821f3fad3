/** The maps of the properties of waves, over any two axes. */
import type { Point, Property } from "../../../analysis/diffusion/properties.ts";
import { levelsFor } from "../../../analysis/levels.ts";
import type { MapFigure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { QUANTITIES, type Quantity } from "../gsa-figures.ts";

export type Fields = Partial<Record<Property, Float64Array>>;
export type Canvas = Pick<MapFigure, "x" | "y" | "xs" | "ys" | "equalAspect">;

const RATIOS = [0.25, 0.5, 0.75, 0.9, 0.99, 1.01, 1.1, 1.5, 2, 4];

export const DIFFUSIVITY: Quantity = {
  title: "Numerical diffusion",
  label: "$α_N/α$",
  levels: [-2, -1, 0, ...RATIOS],
  region: { side: "below", level: 0, label: "anti-diffusion" },
};

const PROPERTIES: Record<Property, Quantity> = {
  absG: QUANTITIES.absG,
  diffusivityRatio: DIFFUSIVITY,
  amplitudeRatio: { title: "Against the exact", label: "$|G|/|G_{phys}|$", levels: RATIOS },
  reactionRatio: { title: "Numerical source", label: "$B_{0N}/B_0$", levels: [-4, -1, 0, ...RATIOS] },
  phaseSpeed: QUANTITIES.phaseSpeed,
  groupVelocity: QUANTITIES.groupVelocity,
  groupVelocityY: { ...QUANTITIES.groupVelocity, label: "$V_{gy}/c_y$" },
};

export interface MapSetting {
  tolerance: number | null;
  /** As in `MapFigure`, for the phase speed. */
  jump: number;
}

function accuracyMap(ratios: Float64Array, canvas: Canvas, point: Point, tolerance: number): MapFigure {
  const top = Math.max(0, Math.ceil(Math.log10(tolerance)) + 1);
  const bottom = Math.min(-6, Math.floor(Math.log10(tolerance)) - 1);
  const label = "$|1 - |G/G_{phys}||$";
  return {
    kind: "map",
    id: "amplitudeError",
    title: `Error per step ${label}`,
    ...canvas,
    values: ratios.map((ratio) => Math.max(Math.abs(1 - ratio), Number.EPSILON)),
    scale: {
      label: "Error",
      log: true,
      lines: "plain",
      levels: Array.from({ length: top - bottom + 1 }, (_, i) => 10 ** (bottom + i)),
    },
    region: { side: "below", level: tolerance, label: `within ${formatNumber(tolerance)}` },
    atMarker: Math.abs(1 - point.amplitudeRatio),
    series: [],
  };
}

/** A ratio to something that is zero has no values, and gets no map. */
export function propertyMaps(
  fields: Fields,
  canvas: Canvas,
  point: Point,
  { tolerance, jump }: MapSetting,
): MapFigure[] {
  return (Object.keys(PROPERTIES) as Property[]).flatMap((id): MapFigure[] => {
    const values = fields[id];
    if (!values?.some((value) => !Number.isNaN(value))) return [];
    if (id === "amplitudeRatio" && tolerance !== null) return [accuracyMap(values, canvas, point, tolerance)];
    // With a source, waves are meant to grow, so |G| says little.
    if (id === "absG" && fields.reactionRatio) return [];
    const { title, levels, region, ...quantity } = PROPERTIES[id];
    const label = id === "groupVelocity" && fields.groupVelocityY ? "$V_{gx}/c_x$" : quantity.label;
    return [
      {
        kind: "map",
        id,
        title: `${title} ${label}`,
        ...canvas,
        values,
        scale: {
          label: id === "amplitudeRatio" ? "Ratio" : label,
          levels: levelsFor([values], levels),
          centre: 1,
        },
        region,
        jump: id === "phaseSpeed" ? jump : undefined,
        atMarker: point[id],
        series: [],
      },
    ];
  });
}
