/** The largest magnitude of `size` numbers, or NaN if there is one among them. */
export function largest(array: usize, size: usize): f64 {
  const end = array + size * 8;
  let one = f64x2.splat(0);
  let other = one;
  // The exact maximum of vectors is slow, so the quick one is taken and NaN is tracked apart.
  let invalid = one;
  let at = array;
  for (; at + 32 <= end; at += 32) {
    const first = f64x2.abs(v128.load(at));
    const second = f64x2.abs(v128.load(at, 16));
    one = f64x2.pmax(one, first);
    other = f64x2.pmax(other, second);
    const sum = f64x2.add(first, second);
    invalid = v128.or(invalid, f64x2.ne(sum, sum));
  }
  const both = f64x2.pmax(one, other);
  let most = max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
  for (; at < end; at += 8) most = max(most, abs(load<f64>(at)));
  return v128.any_true(invalid) ? NaN : most;
}
