/** Formulas on whole fields, fused into one loop over the nodes. Fields of one workspace take the SIMD path. */
import { Engine } from "../kernels/engine.ts";
import { plainLoop } from "./plain.ts";
import { simdLoop } from "./simd.ts";
import type { Term } from "./terms.ts";

export type Assignment = readonly [field: Float64Array, value: Term];

/** Prepare it once and call it often. At each node all is read before anything is written. */
export function pointwise(...assignments: readonly Assignment[]): () => void {
  const changes = assignments.filter(([field, value]) => field !== value);
  if (changes.length === 0) return () => {};
  const outputs = changes.map(([field]) => field);
  const results = changes.map(([, value]) => value);
  const engine = Engine.of(outputs[0]);
  return (engine && simdLoop(engine, outputs, results)) ?? plainLoop(outputs, results);
}

/** A fresh array of a term's present values, for use outside the time loop. */
export function valuesOf(term: Term, size: number): Float64Array {
  if (term instanceof Float64Array) return term.slice();
  const values = new Float64Array(size);
  if (typeof term === "number") return values.fill(term);
  plainLoop([values], [term])();
  return values;
}
