/** One operation of a formula over whole arrays. Each common one has its own loop, which keeps its numbers unboxed. */
import { compile } from "./compile.ts";
import { childrenOf, type Expression, withChildren } from "./tree.ts";

/** Fills the first `count` entries of `out` from those of the operands. */
export type Kernel = (out: Float64Array, operands: readonly Float64Array[], count: number) => void;
type Loop = (out: Float64Array, count: number, a: Float64Array, b: Float64Array) => void;

const LOOPS: Readonly<Record<string, Loop>> = {
  "+": (out, count, a, b) => {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  "-": (out, count, a, b) => {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  "*": (out, count, a, b) => {
    for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  },
  "/": (out, count, a, b) => {
    for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  },
  "^": (out, count, a, b) => {
    for (let i = 0; i < count; i++) out[i] = b[i] === 2 ? a[i] * a[i] : a[i] ** b[i];
  },
  negate: (out, count, a) => {
    for (let i = 0; i < count; i++) out[i] = -a[i];
  },
  abs: (out, count, a) => {
    for (let i = 0; i < count; i++) out[i] = Math.abs(a[i]);
  },
  sqrt: (out, count, a) => {
    for (let i = 0; i < count; i++) out[i] = Math.sqrt(a[i]);
  },
  exp: (out, count, a) => {
    for (let i = 0; i < count; i++) out[i] = Math.exp(a[i]);
  },
  sin: (out, count, a) => {
    for (let i = 0; i < count; i++) out[i] = Math.sin(a[i]);
  },
  cos: (out, count, a) => {
    for (let i = 0; i < count; i++) out[i] = Math.cos(a[i]);
  },
  tanh: (out, count, a) => {
    for (let i = 0; i < count; i++) out[i] = Math.tanh(a[i]);
  },
};

function loopOf(node: Expression): Loop | undefined {
  if (node.type === "call") return node.curve ? undefined : LOOPS[node.name];
  return LOOPS[node.type === "binary" ? node.operator : node.type];
}

/** For the operation at the root of `node`, with an array for each of its children. */
export function kernelOf(node: Expression): Kernel {
  const loop = loopOf(node);
  if (loop) return (out, operands, count) => loop(out, count, operands[0], operands[operands.length - 1]);
  const names = childrenOf(node).map((_, index) => String(index));
  const evaluate = compile(
    withChildren(
      node,
      names.map((name) => ({ type: "name", name })),
    ),
    names,
  );
  const point = new Float64Array(names.length);
  return (out, operands, count) => {
    for (let i = 0; i < count; i++) {
      for (let operand = 0; operand < point.length; operand++) point[operand] = operands[operand][i];
      out[i] = evaluate(point);
    }
  };
}
