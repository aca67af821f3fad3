/**
 * Any scheme as the operators that equations with waves in both directions need. An upwind scheme is symmetrised. A
 * staggered one gives a derivative at the nodes by way of the midpoints.
 */
import { axisOperator, type Axis, type AxisOperator } from "./axis-operator.ts";
import type { Scheme } from "./scheme.ts";
import type { StaggeredEnds } from "./staggered-closure.ts";
import { hasStaggeredDerivative, staggeredOperator, staggeredPairOf } from "./staggered.ts";
import { isUpwind, symbolOf, transferOf, type SymbolFunction } from "./symbol.ts";
import { symmetrisedAxisOperator } from "./symmetrised.ts";

/** A symbol that is real once its power of i is taken out, and its slope in kh. */
export type RealSymbol = (kh: number) => { value: number; slope: number };

/** Ideally kh, (kh)², kh and 1. */
export type CentredSymbols = Record<"first" | "second" | "staggered" | "interpolation", RealSymbol>;

function partOf(symbol: SymbolFunction, derivative: number): RealSymbol {
  return (kh) => {
    const { re, im, dRe, dIm } = symbol(kh);
    if (derivative === 1) return { value: im, slope: dIm };
    return derivative === 0 ? { value: re, slope: dRe } : { value: -re, slope: -dRe };
  };
}

function product(left: RealSymbol, right: RealSymbol): RealSymbol {
  return (kh) => {
    const [a, b] = [left(kh), right(kh)];
    return { value: a.value * b.value, slope: a.slope * b.value + a.value * b.slope };
  };
}

export function centredSymbols(scheme: Scheme): CentredSymbols {
  const pair = staggeredPairOf(scheme);
  const staggered = partOf(symbolOf(pair, { derivative: 1 }), 1);
  const interpolation = partOf(transferOf(pair), 0);
  const own = partOf(symbolOf(scheme, { derivative: 1 }), 1);
  return {
    first: hasStaggeredDerivative(scheme) ? product(staggered, interpolation) : own,
    second: scheme.second === "twice" ? product(own, own) : partOf(symbolOf(scheme, { derivative: 2 }), 2),
    staggered,
    interpolation,
  };
}

/** `second` after `first`, through a field that neither of them uses. */
export function chained(first: AxisOperator, second: AxisOperator, between: Float64Array): AxisOperator {
  const accumulate = (input: Float64Array, output: Float64Array, alpha: number, beta: number = 1): void => {
    first.apply(input, between);
    second.accumulate(between, output, alpha, beta);
  };
  return { accumulate, apply: (input, output) => accumulate(input, output, 1, 0) };
}

export interface CentredOptions extends Omit<Axis, "mirrored" | "to"> {
  derivative?: 1 | 2;
  ends?: StaggeredEnds;
}

/** From nodes to nodes. The output must not be the input, and neither may be the workspace's spare field. */
export function centredOperator(scheme: Scheme, options: CentredOptions): AxisOperator {
  const { workspace, boundary, derivative = 1 } = options;
  if (derivative === 1 || scheme.second === "twice") {
    if (hasStaggeredDerivative(scheme)) {
      return chained(
        staggeredOperator(scheme, { ...options, derivative: derivative === 1 ? 0 : 1, to: "midpoints" }),
        staggeredOperator(scheme, { ...options, derivative: 1, to: "nodes" }),
        workspace.spare(),
      );
    }
    if (derivative === 2) {
      const first = centredOperator(scheme, { ...options, derivative: 1 });
      return chained(first, first, workspace.spare());
    }
  }
  // The two ends of a central scheme may differ too.
  const leans = boundary === "bounded" || isUpwind(scheme);
  return (leans ? symmetrisedAxisOperator : axisOperator)(scheme, options);
}
