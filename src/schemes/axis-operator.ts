/** The line operator along one axis of a field. Arrays from the workspace take the SIMD path; any others work. */
import type { Workspace } from "../numerics/workspace.ts";
import type { Boundary } from "./line/layout.ts";
import { planLine } from "./line/plan.ts";
import { lineByLine, sweepOf, type Sweep } from "./line/sweep.ts";
import { lineOperator, requireSpacing, type PairOperator } from "./operator.ts";
import { formationOf, type Scheme, type Solved, type System } from "./scheme.ts";

export interface Axis {
  workspace: Workspace;
  /** 0 for x, 1 for y, 2 for z. */
  axis: number;
  boundary: Boundary;
  spacing: number;
  /** The form for a negative speed: stencil and closures reflected. */
  mirrored?: boolean;
  /** Lets a periodic line be shorter than the stencil, which then wraps around it more than once. */
  allowShort?: boolean;
}

export interface AxisOptions extends Axis {
  derivative?: 1 | 2;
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
  const { workspace, axis, boundary, spacing, allowShort } = options;
  const plan = planLine(solved, workspace.shape[axis], boundary, allowShort);
  requireSpacing(spacing);
  const readings = components.map((component) => ({
    component,
    scale: spacing ** -plan.derivatives[component],
  }));
  return sweepOf(plan, readings, workspace, axis);
}

export function axisOperator(scheme: Scheme, options: AxisOptions): AxisOperator {
  const { workspace, axis, derivative = 1, mirrored } = options;
  const formation = formationOf(scheme, derivative, mirrored);
  if (formation.kind === "system") return operatorOf(solvedSweep(formation, [formation.component], options));
  const line = lineOperator(scheme, { ...options, nodes: workspace.shape[axis] });
  return operatorOf(lineByLine(workspace, axis, 1, (values, results) => line.apply(values, results[0])));
}

/** Any system whose input is the field itself: a filter, for one. */
export function systemOperator(system: System, options: SystemOptions): AxisOperator {
  const { name, component = 0, spacing = 1 } = options;
  const solved: Solved = { kind: "system", system, component, name };
  return operatorOf(solvedSweep(solved, [component], { ...options, spacing }));
}

/** Both derivatives: from one solve for a combined scheme, else from two. The three arrays must differ. */
export function axisPairOperator(scheme: Scheme, options: Axis): PairOperator {
  const formation = formationOf(scheme, 1, options.mirrored);
  if (scheme.second === "own" && formation.kind === "system" && formation.system.derivatives.includes(2)) {
    const sweep = solvedSweep(formation, [formation.component, formation.component + 1], options);
    const outputs: Float64Array[] = [];
    return {
      apply(input: Float64Array, first: Float64Array, second: Float64Array): void {
        outputs[0] = first;
        outputs[1] = second;
        sweep(input, outputs, 1, 0);
      },
    };
  }
  const twice = scheme.second === "twice";
  const slope = axisOperator(scheme, { ...options, derivative: 1 });
  const curvature = twice ? slope : axisOperator(scheme, { ...options, derivative: 2 });
  return {
    apply(input: Float64Array, first: Float64Array, second: Float64Array): void {
      slope.apply(input, first);
      curvature.apply(twice ? first : input, second);
    },
  };
}
