/** A function through given points: on each interval, the polynomial through the nearest of them. */
import type { Curve } from "./expression/tree.ts";

export interface Samples {
  /** Increasing. */
  x: Float64Array;
  u: Float64Array;
  /** Without a period the end values hold beyond the ends. */
  period?: number;
  /** What u gains in one period, as the position on a periodic grid does. */
  gain?: number;
}

/** A position within this share of a step of a node is that node, so round-off in it cannot alter the datum. */
const AT_NODE = 1e-11;

function intervalOf(x: Float64Array, position: number): number {
  let [low, high] = [0, x.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= position) low = middle;
    else high = middle;
  }
  return low;
}

/** `order` is the number of points to a polynomial, and the order of accuracy. */
export function interpolant(samples: Samples, order: number, derivative: number = 0): Curve {
  const { x, u, period, gain = 0 } = samples;
  const count = x.length;
  const width = Math.min(order, count);
  const [nodes, newton] = [new Float64Array(width), new Float64Array(width)];
  const slopes = new Float64Array(derivative + 1);

  const at = (given: number): number => {
    if (Number.isNaN(given)) return NaN;
    const turns = period ? Math.floor((given - x[0]) / period) : 0;
    const position = period ? given - turns * period : Math.min(Math.max(given, x[0]), x[count - 1]);
    const interval = intervalOf(x, position);
    const centred = interval + 1 - Math.ceil(width / 2);
    const first = period ? centred : Math.min(Math.max(centred, 0), count - width);
    for (let point = 0; point < width; point++) {
      const laps = Math.floor((first + point) / count);
      const index = first + point - laps * count;
      nodes[point] = x[index] + laps * (period ?? 0);
      newton[point] = u[index] + (laps + turns) * gain;
    }
    const near = (AT_NODE * (nodes[width - 1] - nodes[0])) / width;
    if (derivative === 0) {
      const node = nodes.findIndex((value) => Math.abs(value - position) <= near);
      if (node >= 0) return newton[node];
    } else if (!period && Math.abs(given - position) > near) return 0;

    for (let level = 1; level < width; level++) {
      for (let point = width - 1; point >= level; point--) {
        newton[point] = (newton[point] - newton[point - 1]) / (nodes[point] - nodes[point - level]);
      }
    }
    // Horner's rule on Newton's form, carried through every derivative up to the one wanted.
    slopes.fill(0);
    for (let point = width - 1; point >= 0; point--) {
      const offset = position - nodes[point];
      for (let rank = derivative; rank > 0; rank--)
        slopes[rank] = slopes[rank] * offset + rank * slopes[rank - 1];
      slopes[0] = slopes[0] * offset + newton[point];
    }
    return slopes[derivative];
  };
  return { at, derivative: () => interpolant(samples, order, derivative + 1) };
}

/** The vertex of the parabola through three neighbours. */
export function vertexOf(before: number, here: number, after: number): { offset: number; value: number } {
  const offset = (before - after) / (2 * (before - 2 * here + after)) || 0;
  return { offset, value: here - ((before - after) * offset) / 4 };
}
