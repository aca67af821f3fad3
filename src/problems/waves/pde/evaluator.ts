/** Carries out a plan on the fields of a workspace. */
import { kernelOf } from "../../../numerics/expression/elementwise.ts";
import { call, mentions } from "../../../numerics/expression/tree.ts";
import { componentsOf, type Workspace } from "../../../numerics/workspace.ts";
import { axisOperator, type AxisOperator } from "../../../schemes/axis-operator.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { combine } from "../../../time/combine.ts";
import type { Box } from "../../box.ts";
import { maxNorm } from "../../norms.ts";
import { isSpeed, PEAK_SPEED, readOperator } from "./algebra.ts";
import type { Pass, Plan } from "./plan.ts";
import { samplerOf } from "./solutions.ts";

/** `state` and `out` hold their fields end to end. */
export type Evaluator = (state: Float64Array, time: number, out: Float64Array) => void;

export interface Grid {
  box: Box;
  workspace: Workspace;
  operator(name: string): AxisOperator;
  /** The single fields of a state. The views are made once for each array. */
  split(state: Float64Array): Float64Array[];
}

export function createGrid(box: Box, scheme: Scheme, workspace: Workspace): Grid {
  const operators = new Map<string, AxisOperator>();
  const views = new WeakMap<Float64Array, Float64Array[]>();
  return {
    box,
    workspace,
    operator(name: string): AxisOperator {
      const options = readOperator(name);
      const { periodic, spacing } = box.lines[options.axis];
      const boundary = periodic ? "periodic" : "bounded";
      const operator =
        operators.get(name) ?? axisOperator(scheme, { ...options, workspace, boundary, spacing });
      operators.set(name, operator);
      return operator;
    },
    split(state: Float64Array): Float64Array[] {
      let fields = views.get(state);
      if (!fields) views.set(state, (fields = componentsOf(state, workspace)));
      return fields;
    },
  };
}

function multiply(out: Float64Array, a: Float64Array, b: Float64Array, weight: number, keep: number): void {
  const { length } = out;
  if (keep) for (let i = 0; i < length; i++) out[i] += weight * a[i] * b[i];
  else for (let i = 0; i < length; i++) out[i] = weight * a[i] * b[i];
}

function actionOf(pass: Pass, slots: Float64Array[], grid: Grid): (time: number) => void {
  const { out } = pass;
  if (pass.kind === "known") {
    const sample = samplerOf(pass.tree, grid.box);
    const moves = mentions(pass.tree, "t");
    let sampled = 0;
    sample(sampled, slots[out]);
    return (time) => {
      if (moves && time !== sampled) sample((sampled = time), slots[out]);
    };
  }
  if (pass.kind === "derivative") {
    const { operand, weight, keep } = pass;
    const operator = grid.operator(pass.operator);
    return () => operator.accumulate(slots[operand], slots[out], weight, keep);
  }
  const { operands } = pass;
  if (pass.kind === "product") {
    const { weight, keep } = pass;
    return () => multiply(slots[out], slots[operands[0]], slots[operands[1]], weight, keep);
  }
  const arrays = operands.map((slot) => slots[slot]);
  const gather = (): Float64Array[] => {
    for (let index = 0; index < operands.length; index++) arrays[index] = slots[operands[index]];
    return arrays;
  };
  if (pass.kind === "sum") {
    const weights = Float64Array.from(pass.weights);
    return operands.length > 0 ? () => combine(slots[out], weights, gather()) : () => slots[out].fill(0);
  }
  const { node } = pass;
  if (node.type === "call" && node.name === PEAK_SPEED)
    return () => slots[out].fill(maxNorm(slots[operands[0]]));
  const kernel = kernelOf(isSpeed(node) ? call("abs", node) : node);
  return () => kernel(slots[out], gather(), grid.workspace.size);
}

/** It takes `plan.workFields` fields from the workspace. */
export function evaluatorOf({ passes, inputs, outputs, workFields }: Plan, grid: Grid): Evaluator {
  const slots = Array.from({ length: inputs + outputs + workFields }, (_, slot) =>
    slot < inputs + outputs ? new Float64Array(0) : grid.workspace.field(),
  );
  const actions = passes.map((pass) => actionOf(pass, slots, grid));
  return (state, time, out) => {
    const given = grid.split(state);
    const results = grid.split(out);
    for (let index = 0; index < inputs; index++) slots[index] = given[index];
    for (let index = 0; index < outputs; index++) slots[inputs + index] = results[index];
    for (let index = 0; index < actions.length; index++) actions[index](time);
  };
}
