/** A migration's model, wavefield, gather and images. Depth and time run down the page. */
import { roundLevels } from "../../../figures/field-scale.ts";
import type { Axis, ColourScale, MapFigure, Values } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import type { Shot, Snapshot } from "../../../problems/waves/shear/migration/shot.ts";
import type { Plan } from "./plan.ts";

/** A few strong values would leave all others pale, so this share of them takes the end colours. */
const CLIPPED = 0.004;

function clippedScale(label: string, values: Values): ColourScale {
  const sizes = Float32Array.from(values, Math.abs).sort();
  const size = sizes[Math.floor((1 - CLIPPED) * sizes.length)] || sizes[sizes.length - 1] || 1;
  return { label, levels: roundLevels([-size, size]), centre: 0, smooth: true, lines: "none" };
}

function downwards(label: string, nodes: Values): Axis {
  return { label, range: [nodes[nodes.length - 1], 0] };
}

/** Every figure has arrays of its own, because a draft's are given away. */
function section({ x, z }: Plan, id: string, title: string, values: Values, scale: ColourScale): MapFigure {
  return {
    kind: "map",
    ...{ id, title, scale },
    x: { label: "$x$ (m)" },
    y: downwards("$z$ (m)", z),
    xs: x.slice(),
    ys: z.slice(),
    values: new Float32Array(values),
    series: [],
  };
}

function modelFigure(plan: Plan): MapFigure {
  const { model, sources, fired, x, z, row } = plan;
  const [slowest, fastest] = extent(model.velocity);
  const levels = roundLevels(
    fastest - slowest > 1e-6 * fastest ? [slowest, fastest] : [0.9 * slowest, 1.1 * fastest],
  );
  const scale: ColourScale = { label: "$v$ (m/s)", levels, smooth: true, lines: "none" };
  const at = Float64Array.from(fired, (shot) => x[sources[shot]]);
  return {
    ...section(plan, "model", "Model", model.velocity, scale),
    series: [{ label: "Shots", style: "points", x: at, y: at.map(() => z[row]) }],
  };
}

export function wavefieldTitle(time: number): string {
  return `Wavefield at $t$ = ${formatNumber(time, 3)} s`;
}

/** By this share of a shot's time, the first echoes are on their way up. */
export const STILL: number = 0.35;

export function stillOf({ snapshots }: Shot): Snapshot {
  return snapshots[Math.floor(STILL * snapshots.length)];
}

/** What is not known yet is left blank, so that the figures keep their places as the shots come in. */
export function figuresOf(
  plan: Plan,
  shot?: Shot,
  images: Float64Array[] = [],
  count: number = 0,
  still: Snapshot | undefined = shot && stillOf(shot),
): MapFigure[] {
  const { x, schemes, steps, dt, fired, shown } = plan;
  const blank = new Float32Array(plan.model.velocity.length);
  const field = still?.field ?? blank;
  const traces = shot?.gather ?? new Float32Array((steps + 1) * x.length);
  const times = Float64Array.from({ length: steps + 1 }, (_, level) => level * dt);
  const gather: MapFigure = {
    ...section(
      plan,
      "gather",
      `Gather of shot ${shown + 1}, ${shot ? "less the direct wave" : "not yet recorded"}`,
      traces,
      clippedScale("$V$", traces),
    ),
    y: downwards("$t$ (s)", times),
    ys: times,
  };
  const scale = clippedScale("$I$", images[0] ?? blank);
  const progress = count < fired.length ? `, ${count} of ${fired.length} shots` : "";
  const imaged = schemes.map(({ label }, index) =>
    section(plan, `image ${index}`, `Image by ${label}${progress}`, images[index] ?? blank, scale),
  );
  const wavefield = section(
    plan,
    "wavefield",
    still ? wavefieldTitle(still.time) : "Wavefield",
    field,
    clippedScale("$V$", field),
  );
  return [modelFigure(plan), wavefield, gather, ...imaged];
}
