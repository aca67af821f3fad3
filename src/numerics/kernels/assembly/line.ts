/** The steps of a compact operator on one line, with neighbouring nodes in the lanes. Distances are in bytes. */

const UNDERFLOW_GUARD: f64 = 1e-280;
const FLUSH: f64 = 1e-250;

/** Writes the weighted sums for the nodes from `from` to before `to`, at least eight. A tap is a weight and an offset. */
export function lineStencil(
  input: usize,
  out: usize,
  from: usize,
  to: usize,
  taps: usize,
  tapsEnd: usize,
): void {
  const guard = f64x2.splat(UNDERFLOW_GUARD);
  for (let block = from; block < to; block += 64) {
    // The last block overlaps the one before it.
    const at = min(block, to - 64);
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let tap = taps; tap < tapsEnd; tap += 16) {
      const weight = v128.load64_splat(tap);
      const source = input + at + load<i32>(tap, 8);
      a = f64x2.add(a, f64x2.mul(weight, v128.load(source)));
      b = f64x2.add(b, f64x2.mul(weight, v128.load(source, 16)));
      c = f64x2.add(c, f64x2.mul(weight, v128.load(source, 32)));
      d = f64x2.add(d, f64x2.mul(weight, v128.load(source, 48)));
    }
    v128.store(out + at, f64x2.add(a, guard));
    v128.store(out + at, f64x2.add(b, guard), 16);
    v128.store(out + at, f64x2.add(c, guard), 32);
    v128.store(out + at, f64x2.add(d, guard), 48);
  }
}

/**
 * A first-order recurrence, substituted into itself until a node waits only for the fourth before it. `step` is 16 or
 * -16, and the table holds four pairs of coefficients for each pair of nodes, in the order visited.
 */
export function lineRecurrence(source: usize, target: usize, step: i32, table: usize, tableEnd: usize): void {
  const behind = -step / 2;
  let lastSum = f64x2.splat(0);
  let near = lastSum;
  let far = lastSum;
  for (let row = table; row < tableEnd; row += 64) {
    const sum = f64x2.add(
      f64x2.mul(v128.load(row), v128.load(source)),
      f64x2.mul(v128.load(row, 16), v128.load(source + behind)),
    );
    const value = f64x2.add(
      f64x2.add(sum, f64x2.mul(v128.load(row, 32), lastSum)),
      f64x2.mul(v128.load(row, 48), far),
    );
    v128.store(target, value);
    lastSum = sum;
    far = near;
    near = value;
    source += step;
    target += step;
  }
}

/** out = beta out + alpha (the solution without its guard). With beta = 0 the old values are not read. */
export function lineOutput(out: usize, solution: usize, end: usize, alpha: f64, beta: f64): void {
  const flush = f64x2.splat(FLUSH);
  const alphas = f64x2.splat(alpha);
  const betas = f64x2.splat(beta);
  const adding = beta !== 0;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const value = f64x2.mul(alphas, f64x2.sub(f64x2.add(v128.load(solution + at), flush), flush));
    v128.store(out + at, adding ? f64x2.add(f64x2.mul(betas, v128.load(out + at)), value) : value);
  }
  if (at === end) return;
  const last = alpha * (load<f64>(solution + at) + FLUSH - FLUSH);
  store<f64>(out + at, adding ? beta * load<f64>(out + at) + last : last);
}
