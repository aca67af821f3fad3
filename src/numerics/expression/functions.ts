/** The functions and constants that a formula may name. */
import { GOLDEN_STEP, stir } from "../random.ts";

export interface MathFunction {
  /** The fewest and the most arguments. */
  arity: readonly [number, number];
  apply(...args: number[]): number;
  /** The partial derivatives as formulas in the arguments a, b, c. Without them the function is piecewise constant. */
  slopes?: readonly string[];
}

export const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, e: Math.E };

/** Abramowitz and Stegun 7.1.6: every term is positive, so nothing cancels. Past 6 the result rounds to 1. */
export function erf(x: number): number {
  if (Math.abs(x) > 6) return Math.sign(x);
  let sum = x;
  for (let n = 1, term = x; Math.abs(term) > 1e-17 * Math.abs(sum); n++) {
    term *= (2 * x * x) / (2 * n + 1);
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/** A hash of the arguments, uniform in [-1, 1). Single precision keeps round-off in them from changing it. */
function noise(...args: number[]): number {
  let hash = 0;
  for (const value of args) {
    single[0] = value + 0;
    // The increment moves the fixed point of `stir` off zero, and the hash is kept signed.
    hash = stir((hash ^ singleBits[0]) + GOLDEN_STEP) | 0;
  }
  return hash / 2 ** 31;
}

function unary(apply: (a: number) => number, slope?: string): MathFunction {
  return { arity: [1, 1], apply, slopes: slope === undefined ? undefined : [slope] };
}

export const FUNCTIONS: Readonly<Record<string, MathFunction>> = {
  sin: unary(Math.sin, "cos(a)"),
  cos: unary(Math.cos, "-sin(a)"),
  tan: unary(Math.tan, "1/cos(a)^2"),
  asin: unary(Math.asin, "1/sqrt(1 - a^2)"),
  acos: unary(Math.acos, "-1/sqrt(1 - a^2)"),
  atan: unary(Math.atan, "1/(1 + a^2)"),
  sinh: unary(Math.sinh, "cosh(a)"),
  cosh: unary(Math.cosh, "sinh(a)"),
  tanh: unary(Math.tanh, "sech(a)^2"),
  sech: unary((a) => 1 / Math.cosh(a), "-sech(a) tanh(a)"),
  asinh: unary(Math.asinh, "1/sqrt(a^2 + 1)"),
  acosh: unary(Math.acosh, "1/sqrt(a^2 - 1)"),
  atanh: unary(Math.atanh, "1/(1 - a^2)"),
  exp: unary(Math.exp, "exp(a)"),
  ln: unary(Math.log, "1/a"),
  log: unary(Math.log, "1/a"),
  log2: unary(Math.log2, `${Math.LOG2E}/a`),
  log10: unary(Math.log10, `${Math.LOG10E}/a`),
  sqrt: unary(Math.sqrt, "0.5/sqrt(a)"),
  cbrt: unary(Math.cbrt, "1/(3 cbrt(a)^2)"),
  erf: unary(erf, `${2 / Math.sqrt(Math.PI)} exp(-a^2)`),
  abs: unary(Math.abs, "sign(a)"),
  sign: unary(Math.sign),
  step: unary((a) => (a >= 0 ? 1 : a < 0 ? 0 : NaN)),
  floor: unary(Math.floor),
  ceil: unary(Math.ceil),
  round: unary(Math.round),
  pow: { arity: [2, 2], apply: Math.pow, slopes: ["b a^(b - 1)", "a^b ln(a)"] },
  atan2: { arity: [2, 2], apply: Math.atan2, slopes: ["b/(a^2 + b^2)", "-a/(a^2 + b^2)"] },
  mod: { arity: [2, 2], apply: (a, b) => a - b * Math.floor(a / b), slopes: ["1", "-floor(a/b)"] },
  // With more than two arguments these three are differentiated pair by pair.
  min: { arity: [2, Infinity], apply: Math.min, slopes: ["a <= b", "a > b"] },
  max: { arity: [2, Infinity], apply: Math.max, slopes: ["a >= b", "a < b"] },
  hypot: { arity: [2, Infinity], apply: Math.hypot, slopes: ["a/hypot(a, b)", "b/hypot(a, b)"] },
  clamp: {
    arity: [3, 3],
    apply: (a, b, c) => Math.min(Math.max(a, b), c),
    slopes: ["b <= a <= c", "a < b", "a > c"],
  },
  if: { arity: [3, 3], apply: (condition, then, otherwise) => (condition ? then : otherwise) },
  noise: { arity: [1, 4], apply: noise },
};
