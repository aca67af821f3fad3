/**
 * A scheme made to treat both directions alike. Sagaut et al. cite the symmetrised OUCS3 without its formulas,
 * and their charts and their runs need different forms of it. Both hold for any scheme.
 */
import { axisOperator, type AxisOperator, type AxisOptions } from "./axis-operator.ts";
import type { LineOperator } from "./operator.ts";
import type { Scheme } from "./scheme.ts";
import type { SymbolFunction } from "./symbol.ts";

/**
 * The solver's form: the mean of a sweep from the left and one from the right, (C[j,l] - C[N+1-j,N+1-l])/2 for a
 * first derivative. Its interior does not damp.
 */
export function symmetrisedOperator(nodes: number, sweep: (mirrored: boolean) => LineOperator): LineOperator {
  const [forward, backward] = [sweep(false), sweep(true)];
  const other = new Float64Array(nodes);
  return {
    apply(input: Float64Array, output: Float64Array): void {
      backward.apply(input, other);
      forward.apply(input, output);
      for (let node = 0; node < nodes; node++) output[node] = (output[node] + other[node]) / 2;
    },
  };
}

/** The solver's form along an axis of a field. It takes no field of its own, so `output` must not be `input`. */
export function symmetrisedAxisOperator(
  scheme: Scheme,
  options: Omit<AxisOptions, "mirrored">,
): AxisOperator {
  const [forward, backward] = [false, true].map((mirrored) => axisOperator(scheme, { ...options, mirrored }));
  const accumulate = (input: Float64Array, output: Float64Array, alpha: number, beta: number = 1): void => {
    if (input === output) throw new Error("A symmetrised operator cannot work in place.");
    forward.accumulate(input, output, alpha / 2, beta);
    backward.accumulate(input, output, alpha / 2);
  };
  return { accumulate, apply: (input, output) => accumulate(input, output, 1, 0) };
}

/**
 * With the symbols of nodes j and N+1-j this is the charts' form, which keeps the damping of an upwind scheme and
 * belongs to no matrix. With a node's own symbol and its `mirrored` one, it is the symbol of the solver's form.
 */
export function meanSymbol(first: SymbolFunction, second: SymbolFunction): SymbolFunction {
  return (kh) => {
    const [a, b] = [first(kh), second(kh)];
    return {
      re: (a.re + b.re) / 2,
      im: (a.im + b.im) / 2,
      dRe: (a.dRe + b.dRe) / 2,
      dIm: (a.dIm + b.dIm) / 2,
    };
  };
}
