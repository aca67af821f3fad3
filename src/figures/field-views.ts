/** The figures of a field view: a map for each track, the profile along the cut, and the probes' histories. */
import type { Axis, ColourScale, LineFigure, MapFigure, Range, Values } from "./figure.ts";
import type { Curve, FieldView, Film, Frame } from "./film.ts";
import { colourScaleOf } from "./field-scale.ts";
import type { Inspection } from "./inspection.ts";
import { formatNumber } from "./notation.ts";
import { extent, roundOutward, union } from "./range.ts";
import type { Plane, Survey } from "./survey.ts";
import { foremost, seriesOf } from "./tracks.ts";

export interface FieldPanels {
  cut: LineFigure;
  /** If there are probes, and more than one frame. */
  probes?: LineFigure;
}

/** Round-off about zero is not shown. */
function positionText(position: number, [from, to]: Range): string {
  return formatNumber(Math.abs(position) < 1e-9 * (to - from) ? 0 : position, 3);
}

function pointText(point: readonly number[], { ranges }: Plane): string {
  return `(${point.map((part) => positionText(part, ranges[0])).join(", ")})`;
}

/** The name of a coordinate in notation. A recording marks one that it has thinned with a suffix. */
export function coordinateLabel(view: FieldView, axis: number): string {
  return view.axisLabels?.[axis] ?? `$${view.coordinates[axis].split("/")[0]}$`;
}

function exactCurves({ exact, error, exactLabel = "Exact" }: FieldView): Curve[] {
  return (exact ?? error) ? [{ name: "exact", label: exactLabel, style: "exact" }] : [];
}

/** The values of a curve in one frame. `pick` takes the wanted points from a field. */
function valuesOf(
  view: FieldView,
  curve: Curve,
  { fields }: Frame,
  pick: (field: Values) => number[],
): number[] {
  const exact = curve.style === "exact";
  const values = pick(fields[exact && view.exact ? view.exact : view.field]);
  const errors = exact && !view.exact && view.error ? pick(fields[view.error]) : [];
  const signed = values.map((value, point) => value - (errors[point] ?? 0));
  return view.scale.type === "log" ? signed.map(Math.abs) : signed;
}

function magnitudes(values: Values): Values {
  const sizes = values.slice();
  for (let node = 0; node < sizes.length; node++) sizes[node] = Math.abs(sizes[node]);
  return sizes;
}

export function fieldMaps(
  film: Film,
  view: FieldView,
  plane: Plane,
  index: number,
  { contours = view.scale.contours ?? false, meshLines }: Inspection = {},
): MapFigure[] {
  const scale = colourScaleOf(film, view, index, contours);
  const frames = film.frames[index];
  const [x, y] = plane.axes.map((axis, side) => ({
    label: coordinateLabel(view, axis),
    range: (axis === 1 && view.band) || plane.ranges[side],
  }));
  return film.tracks.map(({ label }, track) => {
    const { fields, step, time } = frames[track];
    const values = plane.take(fields[view.field]);
    const stopped = index > 0 && step === film.frames[index - 1][track].step && time < foremost(frames).time;
    return {
      kind: "map",
      id: `${view.id} ${track}`,
      title: stopped ? `${label}, at $t$ = ${formatNumber(time, 3)}` : label,
      x,
      y,
      ...plane.sheet,
      values: scale.log ? magnitudes(values) : values,
      scale,
      meshLines,
      series: plane.slice ? [] : (view.overlays ?? []),
      equalAspect: !view.stretched,
    };
  });
}

/** The colour scale's range with room for overshoots, less the half of a diverging scale that the data leave empty. */
function valueAxis({ label, levels, log }: ColourScale, { scale }: FieldView): Axis {
  const [from, to] = [levels[0], levels[levels.length - 1]];
  if (log) return { label, log, range: [from, 2 * to] };
  const oneSided = scale.range !== undefined && scale.range[0] >= 0 && to <= 1.5 * scale.range[1];
  const bottom = scale.type === "diverging" && oneSided ? -0.15 * to : from;
  const margin = 0.05 * (to - bottom);
  return { label, range: [bottom - margin, to + margin] };
}

function cutOf(film: Film, view: FieldView, { plane, cut }: Survey, index: number, y: Axis): LineFigure {
  const { start, end, crossings } = cut;
  const frames = film.frames[index];
  const reach = (side: number): number =>
    Math.abs(end[side] - start[side]) / (plane.ranges[side][1] - plane.ranges[side][0]);
  const [side, other] = reach(0) >= 0.99 * reach(1) ? [0, 1] : [1, 0];
  const x = Float64Array.from(crossings, ({ along }) => start[side] + along * (end[side] - start[side]));
  const pick = (field: Values): number[] => {
    const values = plane.take(field);
    return crossings.map(({ from, to, share }) => values[from] + share * (values[to] - values[from]));
  };
  const series = seriesOf(film, [...exactCurves(view), { name: view.field }], (curve, track) => ({
    x,
    y: Float64Array.from(
      valuesOf(view, curve, curve.style === "exact" ? foremost(frames) : frames[track], pick),
    ),
  }));
  // Colours may saturate to bring out weak waves, but a cut shows the whole profile.
  const whole = union([y.range ?? [0, 0], ...series.map((one) => extent(one.y))]);
  const clipped = !y.log && whole.some((limit, end) => limit !== y.range?.[end]);
  return {
    kind: "lines",
    id: `${view.id} cut`,
    title:
      reach(other) < 1e-9
        ? `Cut along ${coordinateLabel(view, plane.axes[other])} = ${positionText(start[other], plane.ranges[other])}`
        : `Cut from ${pointText(start, plane)} to ${pointText(end, plane)}`,
    x: { label: coordinateLabel(view, plane.axes[side]), range: extent([start[side], end[side]]) },
    y: { ...y, range: clipped ? roundOutward(whole) : y.range },
    series,
  };
}

function probesOf(
  film: Film,
  view: FieldView,
  { plane, probes }: Survey,
  index: number,
  y: Axis,
): LineFigure {
  const latest = foremost(film.frames[film.frames.length - 1]);
  // A steady solver counts iterations, and leaves the time at 0.
  const clock = latest.time > 0 ? "time" : "step";
  const curves = probes.flatMap(({ node }, number) =>
    [
      ...exactCurves(view),
      { name: view.field, label: probes.length > 1 ? `Probe ${number + 1}` : undefined },
    ].map((curve) => ({ ...curve, node })),
  );
  const series = seriesOf(film, curves, (curve, track) => {
    const frames = film.frames.map((all) => (curve.style === "exact" ? foremost(all) : all[track]));
    return {
      x: Float64Array.from(frames, (frame) => frame[clock]),
      y: Float64Array.from(
        frames,
        (frame) => valuesOf(view, curve, frame, (field) => [field[curve.node]])[0],
      ),
    };
  });
  const range: Range | undefined = y.log ? y.range : roundOutward(union(series.map((one) => extent(one.y))));
  return {
    kind: "lines",
    id: `${view.id} probes`,
    title: probes.length > 1 ? "Probes" : `Probe at ${pointText(probes[0].position, plane)}`,
    // Rounded, so that the axis is not drawn afresh for every frame that arrives.
    x: { label: clock === "time" ? "$t$" : "Step", range: roundOutward([0, latest[clock]]) },
    y: { ...y, range },
    series,
    guides: [{ axis: "x", value: foremost(film.frames[index])[clock], label: "" }],
  };
}

export function fieldPanels(film: Film, view: FieldView, survey: Survey, index: number): FieldPanels {
  const y = valueAxis(colourScaleOf(film, view, index, false), view);
  const probed = survey.probes.length > 0 && film.frames.length > 1;
  return {
    cut: cutOf(film, view, survey, index, y),
    probes: probed ? probesOf(film, view, survey, index, y) : undefined,
  };
}
