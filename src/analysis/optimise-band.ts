/** The waves at which a band is sampled: for an integral, and for a maximum. */
import type { Range } from "../figures/figure.ts";

export interface Samples {
  khs: Float64Array;
  weights: Float64Array;
}

/** Gauss and Legendre's five-point rule on [-1, 1]: its nodes and weights. */
const GAUSS = [-2, -1, 0, 1, 2].map((index) => {
  if (index === 0) return [0, 128 / 225];
  const side = Math.abs(index) === 2 ? 1 : -1;
  const node = Math.sqrt(5 + 2 * side * Math.sqrt(10 / 7)) / 3;
  return [Math.sign(index) * node, (322 - 13 * side * Math.sqrt(70)) / 900];
});
const PANELS = 48;
const MINIMAX_INTERVALS = 160;

/** They crowd towards the short waves, where a compact scheme's error turns most sharply. */
function gradedPoints([from, to]: Range, intervals: number): Float64Array {
  return new Float64Array(intervals + 1).map(
    (_, i) => from + (to - from) * Math.sin((Math.PI * i) / (2 * intervals)),
  );
}

export function quadratureOf(band: Range): Samples {
  const edges = gradedPoints(band, PANELS);
  const points = [...edges.subarray(1)].flatMap((end, panel) => {
    const half = (end - edges[panel]) / 2;
    return GAUSS.map(([node, weight]) => [end - half + half * node, half * weight]);
  });
  return {
    khs: Float64Array.from(points, ([kh]) => kh),
    weights: Float64Array.from(points, ([, weight]) => weight),
  };
}

/** A fixed grid, and the summits of `size` that lie between its points. */
export function withSummits(band: Range, size: (khs: Float64Array) => Float64Array): Samples {
  const grid = gradedPoints(band, MINIMAX_INTERVALS);
  const sizes = size(grid);
  const largest = Math.max(...sizes);
  const summits = [...grid].flatMap((kh, i) => {
    if (!(sizes[i] > sizes[i - 1] && sizes[i] >= sizes[i + 1] && sizes[i] > largest / 2)) return [];
    let [from, to] = [grid[i - 1], grid[i + 1]];
    while (to - from > 1e-8) {
      const thirds = Float64Array.of((2 * from + to) / 3, (from + 2 * to) / 3);
      const [left, right] = size(thirds);
      if (left < right) from = thirds[0];
      else to = thirds[1];
    }
    return from;
  });
  const khs = Float64Array.of(...grid, ...summits).sort();
  return { khs, weights: khs.map(() => 1) };
}
