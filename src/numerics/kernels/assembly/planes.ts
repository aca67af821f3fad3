/** Kernels for flow on a plane. Sizes, widths and pitches count numbers, and arrays are addresses. */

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
  if (at < end)
    store<f64>(out + at, load<f64>(out + at) - carriedOnce(speed + at, forward + at, backward + at));
}

function carriedOnce(speed: usize, forward: usize, backward: usize): f64 {
  return load<f64>(speed) * load<f64>(load<f64>(speed) > 0 ? forward : backward);
}

/**
 * Solves a symmetric tridiagonal system down each column in place, from its inverse pivots and multipliers. The
 * first and last of the `rows` must be zero, and the last column may be left out.
 */
export function solveColumns(
  field: usize,
  pivots: usize,
  factors: usize,
  width: usize,
  pitch: usize,
  rows: usize,
): void {
  const step: usize = 8 * pitch;
  const reach: usize = 8 * (width - 1);
  for (let row = step; row < step * (rows - 1); row += step) {
    for (let at = row; at < row + reach; at += 16) {
      const own = f64x2.mul(v128.load(pivots + at), v128.load(field + at));
      v128.store(
        field + at,
        f64x2.sub(own, f64x2.mul(v128.load(factors + at), v128.load(field + at - step))),
      );
    }
  }
  for (let row: usize = step * (rows - 2); row > 0; row -= step) {
    for (let at = row; at < row + reach; at += 16) {
      const above = f64x2.mul(v128.load(factors + at), v128.load(field + at + step));
      v128.store(field + at, f64x2.sub(v128.load(field + at), above));
    }
  }
}

/**
 * A nine-point stencil on the inner nodes of `rows` rows, two apart from row `first` on. It reads a node's own row
 * from `centre` and the rows beside it from `sides`, and takes the ends of all as zero. It may spoil a row's last node.
 */
export function stencilOnAlternateRows(
  out: usize,
  centre: usize,
  sides: usize,
  width: usize,
  first: usize,
  rows: usize,
  own: f64,
  along: f64,
  across: f64,
  diagonal: f64,
): void {
  const step: usize = 8 * width;
  const owns = f64x2.splat(own);
  const alongs = f64x2.splat(along);
  const acrosses = f64x2.splat(across);
  const diagonals = f64x2.splat(diagonal);
  for (let row: usize = first * step; rows > 0; rows--, row += 2 * step) {
    const last: usize = row + step - 8;
    const leftEnd =
      along * load<f64>(centre + row) +
      diagonal * (load<f64>(sides + row - step) + load<f64>(sides + row + step));
    const rightEnd =
      along * load<f64>(centre + last) +
      diagonal * (load<f64>(sides + last - step) + load<f64>(sides + last + step));
    for (let at: usize = row + 8; at < last; at += 16) {
      const below = sides + at - step;
      const above = sides + at + step;
      let sum = f64x2.add(
        f64x2.mul(owns, v128.load(centre + at)),
        f64x2.mul(acrosses, f64x2.add(v128.load(below), v128.load(above))),
      );
      if (along !== 0)
        sum = f64x2.add(
          sum,
          f64x2.mul(alongs, f64x2.add(v128.load(centre + at - 8), v128.load(centre + at + 8))),
        );
      if (diagonal !== 0) {
        const left = f64x2.add(v128.load(below - 8), v128.load(above - 8));
        const right = f64x2.add(v128.load(below + 8), v128.load(above + 8));
        sum = f64x2.add(sum, f64x2.mul(diagonals, f64x2.add(left, right)));
      }
      v128.store(out + at, sum);
    }
    store<f64>(out + row + 8, load<f64>(out + row + 8) - leftEnd);
    store<f64>(out + last - 8, load<f64>(out + last - 8) - rightEnd);
  }
}
