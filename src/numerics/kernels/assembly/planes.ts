/** Kernels for transport on a plane. Sizes count numbers; all other arguments are addresses. */

/** out -= speed × (forward where the speed is positive, and backward elsewhere). */
export function convect(out: usize, speed: usize, forward: usize, backward: usize, size: usize): void {
  const end: usize = 8 * size;
  const zero = f64x2.splat(0);
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const along = v128.load(speed + at);
    const slope = v128.bitselect(v128.load(forward + at), v128.load(backward + at), f64x2.gt(along, zero));
    v128.store(out + at, f64x2.sub(v128.load(out + at), f64x2.mul(along, slope)));
  }
  if (at === end) return;
  const last = load<f64>(speed + at);
  store<f64>(out + at, load<f64>(out + at) - last * load<f64>((last > 0 ? forward : backward) + at));
}

/**
 * Solves a symmetric tridiagonal system down each column in place, from its inverse pivots and multipliers.
 * The first and last rows must be zero, and a row must hold at least two numbers.
 */
export function solveColumns(field: usize, pivots: usize, factors: usize, width: usize, size: usize): void {
  const row: usize = 8 * width;
  const end: usize = 8 * size - row;
  let at = row;
  for (; at + 16 <= end; at += 16) {
    const own = f64x2.mul(v128.load(pivots + at), v128.load(field + at));
    v128.store(field + at, f64x2.sub(own, f64x2.mul(v128.load(factors + at), v128.load(field + at - row))));
  }
  if (at < end) {
    const last = load<f64>(pivots + at) * load<f64>(field + at);
    store<f64>(field + at, last - load<f64>(factors + at) * load<f64>(field + at - row));
  }
  while (at > row) {
    at -= 16;
    const above = f64x2.mul(v128.load(factors + at), v128.load(field + at + row));
    v128.store(field + at, f64x2.sub(v128.load(field + at), above));
  }
}
