/** A weighted sum of any number of arrays in one pass: the stage update of a time step. */

/** Written by ../engine.ts, in this order, and followed by `count` terms. */
export class Sum {
  output: usize;
  size: usize;
  count: usize;
  padding: usize;
}

class Term {
  weight: f64;
  array: usize;
  padding: usize;
}

/** The sum is taken in blocks of eight numbers, a cache line. */
const BLOCK_BYTES: usize = 64;

export function blocksOf(sum: Sum): usize {
  return (8 * sum.size + BLOCK_BYTES - 1) / BLOCK_BYTES;
}

export function sumBlocks(sum: Sum, from: usize, to: usize): void {
  const terms = changetype<usize>(sum) + offsetof<Sum>();
  const termsEnd = terms + sum.count * offsetof<Term>();
  const output = sum.output;
  const end = min(to * BLOCK_BYTES, 8 * sum.size);
  const firstWeight = v128.load64_splat(terms);
  const first = changetype<Term>(terms).array;
  let at = from * BLOCK_BYTES;
  for (; at + BLOCK_BYTES <= end; at += BLOCK_BYTES) {
    let v0 = f64x2.mul(v128.load(first + at), firstWeight);
    let v1 = f64x2.mul(v128.load(first + at, 16), firstWeight);
    let v2 = f64x2.mul(v128.load(first + at, 32), firstWeight);
    let v3 = f64x2.mul(v128.load(first + at, 48), firstWeight);
    for (let term = terms + offsetof<Term>(); term < termsEnd; term += offsetof<Term>()) {
      const weight = v128.load64_splat(term);
      const source = changetype<Term>(term).array + at;
      v0 = f64x2.add(v0, f64x2.mul(v128.load(source), weight));
      v1 = f64x2.add(v1, f64x2.mul(v128.load(source, 16), weight));
      v2 = f64x2.add(v2, f64x2.mul(v128.load(source, 32), weight));
      v3 = f64x2.add(v3, f64x2.mul(v128.load(source, 48), weight));
    }
    v128.store(output + at, v0);
    v128.store(output + at, v1, 16);
    v128.store(output + at, v2, 32);
    v128.store(output + at, v3, 48);
  }
  for (; at < end; at += 8) {
    let value: f64 = 0;
    for (let term = terms; term < termsEnd; term += offsetof<Term>()) {
      value += changetype<Term>(term).weight * load<f64>(changetype<Term>(term).array + at);
    }
    store<f64>(output + at, value);
  }
}
