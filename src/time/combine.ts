import { Engine } from "../numerics/kernels/engine.ts";

/**
 * out = the sum of weights[k] terms[k], in passes of up to three terms. `out` may be one of the first three.
 * Fields of one workspace are summed in a single pass instead, in SIMD and on all its threads.
 */
export function combine(out: Float64Array, weights: Float64Array, terms: readonly Float64Array[]): void {
  if (Engine.of(out)?.sum(out, weights, terms)) return;
  const size = out.length;
  let sum = terms[0];
  let scale = weights[0];
  if (terms.length === 1) for (let i = 0; i < size; i++) out[i] = scale * sum[i];
  for (let next = 1; next < terms.length; next += 2) {
    const first = terms[next];
    const firstWeight = weights[next];
    if (next + 1 < terms.length) {
      const second = terms[next + 1];
      const secondWeight = weights[next + 1];
      for (let i = 0; i < size; i++)
        out[i] = scale * sum[i] + firstWeight * first[i] + secondWeight * second[i];
    } else {
      for (let i = 0; i < size; i++) out[i] = scale * sum[i] + firstWeight * first[i];
    }
    sum = out;
    scale = 1;
  }
}

/** Writes start + step × (a fixed weighted sum of vectors) into `out`. */
export type Update = (out: Float64Array, start: Float64Array, step: number) => void;

/** Prepares an update once, dropping zero weights, so that applying it allocates nothing. */
export function createUpdate(coefficients: readonly number[], vectors: readonly Float64Array[]): Update {
  const used = coefficients.filter((coefficient) => coefficient !== 0);
  const terms = [vectors[0], ...vectors.filter((_, index) => coefficients[index])];
  const weights = new Float64Array(terms.length).fill(1);
  return (out: Float64Array, start: Float64Array, step: number): void => {
    terms[0] = start;
    for (let term = 0; term < used.length; term++) weights[term + 1] = step * used[term];
    combine(out, weights, terms);
  };
}
