/** The line operator along one axis of a field. Arrays from the workspace take the SIMD path; any others work. */
import type { Sweep } from "../numerics/kernels/engine.ts";
import { requireSpacing } from "./line/kernel.ts";
import { lineByLine, sweepOf, type Axis } from "./line/sweep.ts";
import { lineOperator, pairOf, type PairOperator } from "./operator.ts";
import { formationOf, type Scheme, type Solved, type System } from "./scheme.ts";

export type { Axis };

export interface AxisOptions extends Axis {
  /** 0 is the relation for g: a filter or an interpolation. */
  derivative?: 0 | 1 | 2;
}

export interface SystemOptions extends Omit<Axis, "mirrored" | "spacing"> {
  /** For messages. */
  name: string;
  /** 1 by default. A filter, whose output is of order 0, needs none. */
  spacing?: number;
  /** Which of the system's outputs to give. The first by default. */
  component?: number;
}

/** Neither form allocates, and `output` may be `input`. */
export interface AxisOperator {
  apply(input: Float64Array, output: Float64Array): void;
  /** output = beta output + alpha D(input), in one pass. Beta is 1 by default; with 0 the output is not read. */
  accumulate(input: Float64Array, output: Float64Array, alpha: number, beta?: number): void;
}

function operatorOf(sweep: Sweep): AxisOperator {
  const outputs: Float64Array[] = [];
  const accumulate = (input: Float64Array, output: Float64Array, alpha: number, beta: number = 1): void => {
    outputs[0] = output;
    sweep(input, outputs, alpha, beta);
  };
  return { accumulate, apply: (input, output) => accumulate(input, output, 1, 0) };
}

function solvedSweep(solved: Solved, components: number[], options: Axis): Sweep {
  const sweep = sweepOf(solved, components, options);
  requireSpacing(options.spacing);
  return sweep;
}

/** `accumulate` must keep its output, so the first pass goes to a spare field that all such operators share. */
function twiceOver(first: AxisOperator, { workspace }: Axis): AxisOperator {
  return operatorOf((input, outputs, alpha, beta) => {
    const slope = beta === 0 ? outputs[0] : workspace.spare();
    first.apply(input, slope);
    first.accumulate(slope, outputs[0], alpha, beta);
  });
}

export function axisOperator(scheme: Scheme, options: AxisOptions): AxisOperator {
  const { workspace, axis, derivative = 1, mirrored } = options;
  const formation = formationOf(scheme, derivative, mirrored);
  if (formation.kind === "system") return operatorOf(solvedSweep(formation, [formation.component], options));
  if (formation.kind === "twice")
    return twiceOver(axisOperator(scheme, { ...options, derivative: 1 }), options);
  const line = lineOperator(scheme, { ...options, nodes: workspace.shape[axis] });
  return operatorOf(lineByLine(options, 1, (values, results) => line.apply(values, results[0])));
}

/** Any system whose input is the field itself: a filter, for one. */
export function systemOperator(system: System, options: SystemOptions): AxisOperator {
  const { name, component = 0, spacing = 1 } = options;
  const solved: Solved = { kind: "system", system, component, name };
  return operatorOf(solvedSweep(solved, [component], { ...options, spacing }));
}

/** Both derivatives: from one solve for a combined scheme, else from two. The three arrays must differ. */
export function axisPairOperator(scheme: Scheme, options: Axis): PairOperator {
  return pairOf(
    scheme,
    options.mirrored,
    (solved, components) => {
      const sweep = solvedSweep(solved, components, options);
      return (input, outputs) => sweep(input, outputs, 1, 0);
    },
    (derivative) => axisOperator(scheme, { ...options, derivative }),
  );
}
