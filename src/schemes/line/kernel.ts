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

/** Up to four taps, the common case, keep their weights in registers. Missing ones count as zero. */
function applyStencil(plan: LinePlan, index: number, input: Float64Array, right: Float64Array): void {
  const { offsets, weights } = plan.stencils[index];
  const { from, to } = plan;
  const block = plan.stencils.length;
  const taps = weights.length;
  const guard = UNDERFLOW_GUARD;
  let row = from * block + index;
  if (taps < 2 || taps > 4) {
    for (let node = from; node < to; node++, row += block) {
      let sum = 0;
      for (let tap = 0; tap < taps; tap++) sum += weights[tap] * input[node + offsets[tap]];
      right[row] = sum + guard;
    }
    return;
  }
  const w0 = weights[0];
  const w1 = weights[1];
  const w2 = taps > 2 ? weights[2] : 0;
  const w3 = taps > 3 ? weights[3] : 0;
  const o0 = offsets[0];
  const o1 = offsets[1];
  const o2 = offsets[Math.min(2, taps - 1)];
  const o3 = offsets[taps - 1];
  for (let node = from; node < to; node++, row += block) {
    right[row] =
      w0 * input[node + o0] + w1 * input[node + o1] + w2 * input[node + o2] + w3 * input[node + o3] + guard;
  }
}

export function applyEdges(plan: LinePlan, input: Float64Array, right: Float64Array): void {
  for (let index = 0; index < plan.edges.length; index++) {
    const { row, nodes, weights } = plan.edges[index];
    let sum = 0;
    for (let tap = 0; tap < nodes.length; tap++) sum += weights[tap] * input[nodes[tap]];
    right[row] = sum + UNDERFLOW_GUARD;
  }
}

function solveLine(plan: LinePlan, input: Float64Array, solution: Float64Array, corners: Float64Array): void {
  for (let index = 0; index < plan.stencils.length; index++) applyStencil(plan, index, input, solution);
  applyEdges(plan, input, solution);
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
