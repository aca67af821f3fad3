/** Maps that bend a box into a mesh, and that repeat from box to box so that it may be periodic. */
import type { Interval } from "../../../input/options.ts";
import type { GasCase } from "../solver/parts.ts";
import type { MeshKind } from "./options.ts";

/** The spacing of a stretched mesh runs from 1 - this to 1 + this times the mean. */
const STRETCH = 0.5;

/**
 * The wavy mesh is Kawai and Lele's eqs. 33-34, with one wave up the box and two along it. Its amplitudes are 1/60 of
 * the box's width and 2/15 of its height. The stretched mesh is finest at the middle of the box.
 */
export function meshMap(kind: MeshKind, domain: readonly Interval[]): GasCase["map"] {
  const [width, height] = domain.map(([from, to]) => to - from);
  const phase = (position: number, axis: number): number =>
    (2 * Math.PI * (position - domain[axis][0])) / (axis === 0 ? width : height);
  if (kind === "wavy")
    return ([x, y]) => [
      x + (width / 60) * Math.sin(phase(y, 1)),
      y + ((2 * height) / 15) * Math.sin(2 * phase(x, 0)),
    ];
  if (kind === "stretched")
    return ([x, y]) => [
      x + ((STRETCH * width) / (2 * Math.PI)) * Math.sin(phase(x, 0)),
      y + ((STRETCH * height) / (2 * Math.PI)) * Math.sin(phase(y, 1)),
    ];
  return undefined;
}

/** The shortest offset that differs from this one by whole lengths of a periodic axis. */
export function nearestImage(offset: number, [from, to]: Interval): number {
  return offset - (to - from) * Math.round(offset / (to - from));
}
