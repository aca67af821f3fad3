/** The colour scale of a field view, which all its tracks share. */
import type { ColourScale, Range } from "./figure.ts";
import type { FieldScale, FieldView, Film } from "./film.ts";
import { niceStep, union } from "./range.ts";
import { rangeOf } from "./tracks.ts";

/** How far down a log scale reaches unless the view says. */
const DECADES = 8;
const MOST_BANDS = 10;
/** An overshoot of this share of the range takes the end colour, and does not move the scale. */
const OVERSHOOT = 0.05;

/** Multiples of a round step that hold a range. */
export function roundLevels(range: Range): number[] {
  return multiplesOf(niceStep((range[1] - range[0]) / MOST_BANDS), range);
}

function multiplesOf(step: number, [from, to]: Range): number[] {
  const slack = OVERSHOOT * step;
  const [first, last] = [Math.floor((from + slack) / step), Math.ceil((to - slack) / step)];
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** Midway between round numbers: a uniform stream is at a round value, where a contour would trace its ripples. */
function staggeredLevels([from, to]: Range, bands: number): number[] {
  const half = niceStep((to - from) / bands) / 2;
  return multiplesOf(2 * half, [from - half, to - half]).map((level) =>
    Number((level + half).toPrecision(12)),
  );
}

/** Brightness is exp(-k value / greatest), with this k. */
const SCHLIEREN_CONTRAST = 15;

/** The values at which the brightness has fallen by each tenth, and last by 99%. */
function schlierenLevels(greatest: number): number[] {
  const darkness = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99];
  return darkness.map((share) =>
    Number(((greatest * Math.log(1 / (1 - share))) / SCHLIEREN_CONTRAST).toPrecision(2)),
  );
}

function decades([from, to]: Range): number[] {
  const top = Math.ceil(Math.log10(to) - OVERSHOOT);
  const span = Math.max(top - Math.floor(Math.log10(from) + OVERSHOOT), 1);
  const stride = Math.ceil(span / (MOST_BANDS + 2));
  const bands = Math.ceil(span / stride);
  return Array.from({ length: bands + 1 }, (_, index) => Number(`1e${top - (bands - index) * stride}`));
}

/** The range that the scale must hold, given that of the data so far. */
function wantedRange({ type, range, grows }: FieldScale, seen: Range): Range {
  const size = Math.max(-seen[0], seen[1], 0);
  if (!range) {
    if (type === "log") return [(size || 1) / 10 ** DECADES, size || 1];
    if (type === "diverging" || size === 0) return [-(size || 1), size || 1];
    return seen[1] - seen[0] > 1e-6 * size ? seen : [seen[0] - size / 10, seen[1] + size / 10];
  }
  const slack = OVERSHOOT * (range[1] - range[0]);
  const [least, greatest] = type === "log" ? [range[0], size] : seen;
  return [
    grows && least < range[0] - slack ? least : range[0],
    grows && greatest > range[1] + slack ? greatest : range[1],
  ];
}

/** At frame `index`. It only widens as the film plays, so growth and decay both show. */
export function colourScaleOf(film: Film, view: FieldView, index: number, contours: boolean): ColourScale {
  const frames = film.frames.slice(0, index + 1).flat();
  const range = wantedRange(view.scale, union(frames.map((frame) => rangeOf(frame, view.field))));
  const common = { label: view.label, smooth: true, lines: contours ? "plain" : "none" } as const;
  const { levels, type } = view.scale;
  if (levels) return { ...common, levels, centre: type === "diverging" ? 0 : undefined };
  if (type === "schlieren") {
    // A sharp start has gradients that no later frame comes near, so this scale alone follows the frame.
    const [, greatest] = union(film.frames[index].map((frame) => rangeOf(frame, view.field)));
    return { ...common, levels: schlierenLevels(greatest || 1), grey: true };
  }
  if (type === "sequential")
    return {
      ...common,
      levels: view.scale.bands ? staggeredLevels(range, view.scale.bands) : roundLevels(range),
    };
  if (view.scale.type === "log")
    return {
      ...common,
      label: view.label.includes("|") ? view.label : `|${view.label}|`,
      levels: decades(range),
      log: true,
    };
  const size = Math.max(-range[0], range[1]);
  return { ...common, levels: roundLevels([-size, size]), centre: 0 };
}
