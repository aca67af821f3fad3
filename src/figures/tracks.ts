/** What every kind of view asks of a film's tracks. */
import type { Range, Series, Values } from "./figure.ts";
import type { Curve, Film, Frame } from "./film.ts";
import { extent } from "./range.ts";

const extents = new WeakMap<Values, Range>();

export function rangeOf({ fields, ranges }: Frame, name: string, log: boolean = false): Range {
  const field = fields[name];
  const range = ranges?.[name] ?? extents.get(field) ?? extent(field, log);
  extents.set(field, range);
  return range;
}

/** The frame of the track that has come furthest: one that diverged stays behind. */
export function foremost(frames: readonly Frame[]): Frame {
  return frames.reduce((a, b) => ((b.time - a.time || b.step - a.step) > 0 ? b : a));
}

/** One series per curve and track. `dataOf` gives its points. */
export function seriesOf<C extends Curve>(
  film: Film,
  curves: readonly C[],
  dataOf: (curve: C, track: number) => Pick<Series, "x" | "y">,
): Series[] {
  return curves.flatMap((curve) => {
    const tracks = curve.style === "exact" ? film.tracks.slice(0, 1) : film.tracks;
    return tracks.map((track, index): Series => {
      const own = curve.label && (tracks.length > 1 ? `${curve.label}, ${track.label}` : curve.label);
      // The one companion of each rival's curve takes that rival's colour.
      const paired = curve.style === "secondary" && curves.length === 2 && tracks.length > 1;
      return {
        label: own ?? track.label,
        key: paired ? track.key : (own ?? track.key),
        style: curve.style,
        ...dataOf(curve, index),
      };
    });
  });
}
