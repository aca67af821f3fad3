/** Seeded random numbers, the same on every machine. */

/** 2³² over the golden ratio. */
export const GOLDEN_STEP: number = 0x9e3779b9;

/** Appleby's finaliser from MurmurHash3: every bit of the word stirs every bit of the result. */
export function stir(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Each call gives the next number, strictly between 0 and 1. */
export function uniformStream(start: number): () => number {
  let word = start;
  return () => (stir((word += GOLDEN_STEP)) + 0.5) / 2 ** 32;
}
