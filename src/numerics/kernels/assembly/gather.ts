/** Copies lines of a field into the rows of a panel. Steps and pitches are in bytes. */
import { ROW_BYTES } from "./rows";

/** Sixteen lines that lie side by side. */
export function gatherAcross(source: usize, step: usize, nodes: usize, panel: usize): void {
  for (let row = panel, end = panel + nodes * ROW_BYTES; row < end; row += ROW_BYTES, source += step) {
    v128.store(row, v128.load(source));
    v128.store(row, v128.load(source, 16), 16);
    v128.store(row, v128.load(source, 32), 32);
    v128.store(row, v128.load(source, 48), 48);
    v128.store(row, v128.load(source, 64), 64);
    v128.store(row, v128.load(source, 80), 80);
    v128.store(row, v128.load(source, 96), 96);
    v128.store(row, v128.load(source, 112), 112);
  }
}

/** Two nodes of two lines, transposed in registers. */
function gatherTile(source: usize, pitch: usize, row: usize): void {
  const one = v128.load(source);
  const other = v128.load(source + pitch);
  v128.store(row, v128.shuffle<f64>(one, other, 0, 2));
  v128.store(row, v128.shuffle<f64>(one, other, 1, 3), ROW_BYTES);
}

/** An even number of nodes of sixteen contiguous lines. Eight lines at a time fill whole cache lines. */
export function gatherAlong(lines: usize, pitch: usize, nodes: usize, panel: usize): void {
  for (let half: usize = 0; half < 2; half++) {
    let source = lines + 8 * half * pitch;
    const end = source + 8 * nodes;
    for (let row = panel + 64 * half; source < end; source += 16, row += 2 * ROW_BYTES) {
      inline.always(gatherTile(source, pitch, row));
      inline.always(gatherTile(source + 2 * pitch, pitch, row + 16));
      inline.always(gatherTile(source + 4 * pitch, pitch, row + 32));
      inline.always(gatherTile(source + 6 * pitch, pitch, row + 48));
    }
  }
}

/** Any two lines, into one vector of each row. */
export function gatherPair(one: usize, other: usize, step: usize, nodes: usize, panel: usize): void {
  for (let row = panel, end = panel + nodes * ROW_BYTES; row < end; row += ROW_BYTES) {
    v128.store(row, v128.load64_lane(other, v128.load64_zero(one), 1));
    one += step;
    other += step;
  }
}

/** The lines of this many panels side by side are touched at once. */
export const BURST_LINES: usize = 128;

/**
 * Reads a word of each cache line that the next panels need. Main memory serves such runs within a page much
 * faster than one panel's short rows. The result only keeps the loads alive.
 */
export function touchBurst(source: usize, step: usize, nodes: usize): i32 {
  let seen = 0;
  for (const end = source + nodes * step; source < end; source += step) {
    for (let at = source; at < source + BURST_LINES * 8; at += 256) {
      seen |= load<i32>(at) | load<i32>(at, 64) | load<i32>(at, 128) | load<i32>(at, 192);
    }
  }
  return seen;
}
