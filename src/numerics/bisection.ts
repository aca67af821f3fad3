/** Bisection, which needs no smoothness and so serves limits of stability, jumps and corners. */

/** The point nearest `outside` at which `holds` is still true, given that it is true at `inside`. */
export function bisect(
  holds: (point: number) => boolean,
  outside: number,
  inside: number,
  halvings: number = 48,
): number {
  for (let halving = 0; halving < halvings; halving++) {
    const middle = (outside + inside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The neighbouring doubles between which `rising` stops being negative, given that it does so between `low` and `high`. */
export function tightestBracket(
  rising: (point: number) => number,
  low: number,
  high: number,
): [number, number] {
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return [low, high];
}
