/** Fitting axes to data. */
import type { Axis, Range, Values } from "./figure.ts";

/** The least and greatest finite values (positive ones, for a log axis), or [∞, −∞] if there are none. */
export function extent(values: Values | readonly number[], log: boolean = false): Range {
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!Number.isFinite(value) || (log && value <= 0)) continue;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

/** The indices of the least and the greatest finite value; none if there is no such value. */
export function extremesOf(values: ArrayLike<number>): number[] {
  let [least, greatest] = [-1, -1];
  for (let index = 0; index < values.length; index++) {
    if (!Number.isFinite(values[index])) continue;
    if (least < 0 || values[index] < values[least]) least = index;
    if (greatest < 0 || values[index] > values[greatest]) greatest = index;
  }
  return least < 0 ? [] : [least, greatest];
}

export function union(ranges: readonly Range[]): Range {
  return ranges.reduce<Range>((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, -Infinity]);
}

/** The smallest of 1, 2 and 5 times a power of ten that is at least `size`. */
export function niceStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= size * (1 - 1e-12)) ?? 10);
}

/** Rounds outward to coarse values, so that an axis holds still while its data move a little. */
export function roundOutward([least, greatest]: Range, log: boolean = false): Range {
  if (!(least <= greatest)) return log ? [0.1, 10] : [-1, 1];
  if (log) {
    const bottom = Math.floor(Math.log10(least));
    return [10 ** bottom, 10 ** Math.max(Math.ceil(Math.log10(greatest)), bottom + 1)];
  }
  const size = Math.max(Math.abs(least), Math.abs(greatest));
  if (greatest - least <= 1e-12 * size || size < 1e-300) {
    const margin = size < 1e-300 ? 1 : niceStep(size / 10);
    return [least - margin, greatest + margin];
  }
  const step = niceStep((greatest - least) / 5);
  return [Math.floor(least / step) * step, Math.ceil(greatest / step) * step];
}

/** The range to draw: the axis' own, or else one that holds the data, exactly if `tight`. */
export function fitAxis(axis: Axis, data: readonly Values[], tight: boolean): Range {
  if (axis.range) return axis.range;
  const range = union(data.map((values) => extent(values, axis.log)));
  return tight && range[0] < range[1] ? range : roundOutward(range, axis.log);
}

/** The index i of the interval [nodes[i], nodes[i + 1]] that holds `value`, clamped to the ends. */
export function intervalOf(nodes: Values, value: number): number {
  let low = 0;
  let high = nodes.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

export function nearestIndex(nodes: Values, value: number): number {
  const index = intervalOf(nodes, value);
  return Math.abs(nodes[index + 1] - value) < Math.abs(nodes[index] - value) ? index + 1 : index;
}
