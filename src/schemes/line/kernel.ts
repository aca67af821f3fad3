/** The reference kernel: executes a plan on one line, in plain loops that allocate nothing. */
import { solveBand, UNDERFLOW_GUARD, withoutGuard } from "../../numerics/band.ts";
import { correctCyclic } from "../../numerics/cyclic.ts";
import { InputError } from "../../input/errors.ts";
import type { System } from "../scheme.ts";
import type { LinePlan } from "./plan.ts";

/** One of a plan's outputs, and the factor that turns it into a derivative. */
export interface Reading {
  component: number;
  scale: number;
}

/** Fills one of `results` for each reading. A result may be the line itself. */
export type LineMap = (line: Float64Array, results: Float64Array[]) => void;

export function requireSpacing(spacing: number): void {
  if (spacing > 0 && Number.isFinite(spacing)) return;
  throw new InputError(`The grid spacing must be a positive number, but it is ${spacing}. Check the domain.`);
}

export function readingsOf(
  { derivatives }: System,
  components: readonly number[],
  spacing: number,
): Reading[] {
  return components.map((component) => ({ component, scale: spacing ** -derivatives[component] }));
}

/** Three and five points, the common widths, keep their weights in registers. */
function applyStencil(plan: LinePlan, index: number, input: Float64Array, right: Float64Array): void {
  const { offset, weights } = plan.stencils[index];
  const block = plan.stencils.length;
  const end = plan.to + offset;
  const guard = UNDERFLOW_GUARD;
  let row = plan.from * block + index;
  let at = plan.from + offset;
  if (weights.length === 3 || weights.length === 5) {
    const w0 = weights[0];
    const w1 = weights[1];
    const w2 = weights[2];
    if (weights.length === 3) {
      for (; at < end; at++, row += block) {
        right[row] = w0 * input[at] + w2 * input[at + 2] + w1 * input[at + 1] + guard;
      }
      return;
    }
    const w3 = weights[3];
    const w4 = weights[4];
    for (; at < end; at++, row += block) {
      const outer = w0 * input[at] + w4 * input[at + 4];
      right[row] = outer + (w1 * input[at + 1] + w3 * input[at + 3]) + w2 * input[at + 2] + guard;
    }
    return;
  }
  for (; at < end; at++, row += block) {
    let sum = 0;
    for (let tap = 0; tap < weights.length; tap++) sum += weights[tap] * input[at + tap];
    right[row] = sum + guard;
  }
}

function solveLine(plan: LinePlan, input: Float64Array, solution: Float64Array, corners: Float64Array): void {
  for (let index = 0; index < plan.stencils.length; index++) applyStencil(plan, index, input, solution);
  for (let index = 0; index < plan.edges.length; index++) {
    const { row, nodes, weights } = plan.edges[index];
    let sum = 0;
    for (let tap = 0; tap < nodes.length; tap++) sum += weights[tap] * input[nodes[tap]];
    solution[row] = sum + UNDERFLOW_GUARD;
  }
  if (plan.band) solveBand(plan.band, solution);
  if (plan.cyclic) correctCyclic(plan.cyclic, solution, corners);
}

export function plainMap(plan: LinePlan, readings: readonly Reading[]): LineMap {
  const { nodes, cyclic } = plan;
  const block = plan.derivatives.length;
  const solution = new Float64Array(nodes * block);
  const corners = new Float64Array(cyclic?.columns.length ?? 0);
  return (line, results) => {
    solveLine(plan, line, solution, corners);
    for (let which = 0; which < readings.length; which++) {
      const { component, scale } = readings[which];
      const result = results[which];
      for (let node = 0, row = component; node < nodes; node++, row += block) {
        result[node] = withoutGuard(solution[row]) * scale;
      }
    }
  };
}
