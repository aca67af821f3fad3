/**
 * Writes rows of a panel to lines of a field, as beta field + alpha row. `rows` lists where in the panel each
 * node's row is, up to `end`. With beta = 0 the field is not read.
 */

/** Rounds what the underflow guard left to exactly zero, as `withoutGuard` does, and scales. */
function finish(value: v128, alpha: v128): v128 {
  const floor = f64x2.splat(1e-250);
  return f64x2.mul(f64x2.sub(f64x2.add(value, floor), floor), alpha);
}

function put(target: usize, value: v128, alpha: v128, beta: v128, adds: bool): void {
  const scaled = inline.always(finish(value, alpha));
  v128.store(target, adds ? f64x2.add(f64x2.mul(v128.load(target), beta), scaled) : scaled);
}

function putRows(
  target: usize,
  step: usize,
  rows: usize,
  end: usize,
  panel: usize,
  alpha: v128,
  beta: v128,
  adds: bool,
): void {
  for (; rows < end; rows += 4, target += step) {
    const row = panel + load<u32>(rows);
    inline.always(put(target, v128.load(row), alpha, beta, adds));
    inline.always(put(target + 16, v128.load(row, 16), alpha, beta, adds));
    inline.always(put(target + 32, v128.load(row, 32), alpha, beta, adds));
    inline.always(put(target + 48, v128.load(row, 48), alpha, beta, adds));
    inline.always(put(target + 64, v128.load(row, 64), alpha, beta, adds));
    inline.always(put(target + 80, v128.load(row, 80), alpha, beta, adds));
    inline.always(put(target + 96, v128.load(row, 96), alpha, beta, adds));
    inline.always(put(target + 112, v128.load(row, 112), alpha, beta, adds));
  }
}

/** Sixteen lines that lie side by side. */
export function scatterAcross(
  target: usize,
  step: usize,
  rows: usize,
  end: usize,
  panel: usize,
  alpha: f64,
  beta: f64,
): void {
  const scale = f64x2.splat(alpha);
  const kept = f64x2.splat(beta);
  // Inlining twice takes the test of beta out of the loop.
  if (beta === 0) inline.always(putRows(target, step, rows, end, panel, scale, kept, false));
  else inline.always(putRows(target, step, rows, end, panel, scale, kept, true));
}

function putTile(
  target: usize,
  pitch: usize,
  row: usize,
  nextRow: usize,
  alpha: v128,
  beta: v128,
  adds: bool,
): void {
  const one = v128.load(row);
  const other = v128.load(nextRow);
  inline.always(put(target, v128.shuffle<f64>(one, other, 0, 2), alpha, beta, adds));
  inline.always(put(target + pitch, v128.shuffle<f64>(one, other, 1, 3), alpha, beta, adds));
}

function putTiles(
  lines: usize,
  pitch: usize,
  rows: usize,
  end: usize,
  panel: usize,
  alpha: v128,
  beta: v128,
  adds: bool,
): void {
  for (let half: usize = 0; half < 2; half++) {
    const lanes = panel + 64 * half;
    for (let at = rows, target = lines + 8 * half * pitch; at < end; at += 8, target += 16) {
      const row = lanes + load<u32>(at);
      const nextRow = lanes + load<u32>(at, 4);
      inline.always(putTile(target, pitch, row, nextRow, alpha, beta, adds));
      inline.always(putTile(target + 2 * pitch, pitch, row + 16, nextRow + 16, alpha, beta, adds));
      inline.always(putTile(target + 4 * pitch, pitch, row + 32, nextRow + 32, alpha, beta, adds));
      inline.always(putTile(target + 6 * pitch, pitch, row + 48, nextRow + 48, alpha, beta, adds));
    }
  }
}

/** An even number of nodes of sixteen contiguous lines. */
export function scatterAlong(
  lines: usize,
  pitch: usize,
  rows: usize,
  end: usize,
  panel: usize,
  alpha: f64,
  beta: f64,
): void {
  const scale = f64x2.splat(alpha);
  const kept = f64x2.splat(beta);
  if (beta === 0) inline.always(putTiles(lines, pitch, rows, end, panel, scale, kept, false));
  else inline.always(putTiles(lines, pitch, rows, end, panel, scale, kept, true));
}

/** Any two lines, from one vector of each row. They may be the same line, if the lanes are equal too. */
export function scatterPair(
  one: usize,
  other: usize,
  step: usize,
  rows: usize,
  end: usize,
  panel: usize,
  alpha: f64,
  beta: f64,
): void {
  const scale = f64x2.splat(alpha);
  const kept = f64x2.splat(beta);
  for (; rows < end; rows += 4, one += step, other += step) {
    let value = inline.always(finish(v128.load(panel + load<u32>(rows)), scale));
    if (beta !== 0)
      value = f64x2.add(f64x2.mul(v128.load64_lane(other, v128.load64_zero(one), 1), kept), value);
    v128.store64_lane(one, value, 0);
    v128.store64_lane(other, value, 1);
  }
}
