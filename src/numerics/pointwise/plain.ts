/** The reference path for a pointwise loop: one operation after another, on blocks that stay in the cache. */
import { inOrder, isOperation, type Operator, type Term } from "./terms.ts";

const BLOCK = 256;

type Pass = (count: number, out: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array) => void;

const passes: Record<Operator, Pass> = {
  add(count, out, a, b) {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  sub(count, out, a, b) {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  mul(count, out, a, b) {
    for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  },
  div(count, out, a, b) {
    for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  },
  max(count, out, a, b) {
    for (let i = 0; i < count; i++) out[i] = a[i] < b[i] ? b[i] : a[i];
  },
  min(count, out, a, b) {
    for (let i = 0; i < count; i++) out[i] = b[i] < a[i] ? b[i] : a[i];
  },
  abs(count, out, a) {
    for (let i = 0; i < count; i++) out[i] = Math.abs(a[i]);
  },
  sqrt(count, out, a) {
    for (let i = 0; i < count; i++) out[i] = Math.sqrt(a[i]);
  },
  ifPositive(count, out, a, b, c) {
    for (let i = 0; i < count; i++) out[i] = a[i] > 0 ? b[i] : c[i];
  },
};

export function plainLoop(outputs: readonly Float64Array[], results: readonly Term[]): () => void {
  const size = outputs[0].length;
  const terms = inOrder(results);
  const blocks = terms.map((term) => new Float64Array(BLOCK).fill(typeof term === "number" ? term : 0));
  const blockOf = (term: Term): Float64Array => blocks[terms.indexOf(term)];
  const inputs = terms.filter((term) => term instanceof Float64Array);
  const [read, written] = [inputs.map(blockOf), results.map(blockOf)];
  const steps = terms.filter(isOperation).map((term) => {
    const [a, b = a, c = a] = term.operands.map(blockOf);
    return { pass: passes[term.operator], out: blockOf(term), a, b, c };
  });
  return () => {
    for (let start = 0; start < size; start += BLOCK) {
      const count = Math.min(BLOCK, size - start);
      for (let k = 0; k < inputs.length; k++) copy(inputs[k], start, read[k], 0, count);
      for (const { pass, out, a, b, c } of steps) pass(count, out, a, b, c);
      for (let k = 0; k < outputs.length; k++) copy(written[k], 0, outputs[k], start, count);
    }
  };
}

function copy(source: Float64Array, from: number, target: Float64Array, to: number, count: number): void {
  for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}
