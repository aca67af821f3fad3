/**
 * Contour lines by marching squares, all levels in one pass. General contouring libraries join and nest
 * polygons level by level, which costs ten times what a live slider allows; loose segments are all we draw.
 */
import type { Values } from "./figure.ts";

export interface Grid {
  nx: number;
  ny: number;
  values: Values;
  /** As in `MapFigure`. */
  jump?: number;
}

const BLANK = -1;

export function acrossCut(a: number, b: number, jump: number): boolean {
  return a * b < 0 && Math.abs(a - b) > jump;
}

/** For each node, how many levels lie at or below its value. */
function bandsOf(values: Values, levels: readonly number[]): Int16Array {
  const bands = new Int16Array(values.length);
  const edges = Float64Array.of(-Infinity, ...levels, NaN);
  let band = 0;
  for (let node = 0; node < values.length; node++) {
    const value = values[node];
    while (value >= edges[band + 1]) band++;
    while (value < edges[band]) band--;
    bands[node] = Number.isFinite(value) ? band : BLANK;
  }
  return bands;
}

/** For each of the increasing `levels`, segments as runs of (i0, j0, i1, j1) in fractional node indices. */
export function contourSegments({ nx, ny, values, jump }: Grid, levels: readonly number[]): number[][] {
  const bands = bandsOf(values, levels);
  const segments = levels.map((): number[] => []);
  for (let j = 0; j < ny - 1; j++) {
    for (let i = 0, node = j * nx; i < nx - 1; i++, node++) {
      const south = bands[node];
      if (south === bands[node + 1] && south === bands[node + nx] && south === bands[node + nx + 1]) continue;
      const first = Math.min(south, bands[node + 1], bands[node + nx], bands[node + nx + 1]);
      const last = Math.max(south, bands[node + 1], bands[node + nx], bands[node + nx + 1]);
      if (first === BLANK) continue;
      const sw = values[node];
      const se = values[node + 1];
      const ne = values[node + nx + 1];
      const nw = values[node + nx];
      if (jump !== undefined && acrossCut(Math.min(sw, se, ne, nw), Math.max(sw, se, ne, nw), jump)) continue;
      for (let index = first; index < last; index++) {
        const level = levels[index];
        crossCell(segments[index], i, j, sw - level, se - level, ne - level, nw - level);
      }
    }
  }
  return segments;
}

/** Appends where the zero line of one cell meets its edges, taken anticlockwise from the bottom. */
function crossCell(
  out: number[],
  i: number,
  j: number,
  sw: number,
  se: number,
  ne: number,
  nw: number,
): void {
  const start = out.length;
  if (sw >= 0 !== se >= 0) out.push(i + sw / (sw - se), j);
  if (se >= 0 !== ne >= 0) out.push(i + 1, j + se / (se - ne));
  if (ne >= 0 !== nw >= 0) out.push(i + nw / (nw - ne), j + 1);
  if (nw >= 0 !== sw >= 0) out.push(i, j + sw / (sw - nw));
  // In a saddle the pairs so far cut off the south-east corner, which is right if the centre differs from it.
  if (out.length - start === 8 && sw + se + ne + nw >= 0 === se >= 0) out.push(...out.splice(start, 2));
}
