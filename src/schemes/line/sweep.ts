/** Applies a line's operator to every line of a field along one axis. */
import type { Workspace } from "../../numerics/workspace.ts";
import { readOutput, solveLine, workspaceFor } from "./kernel.ts";
import type { LinePlan } from "./plan.ts";

/** One of a plan's outputs, and the factor that turns it into a derivative. */
export interface Reading {
  component: number;
  scale: number;
}

/** outputs[k] = beta outputs[k] + alpha (reading k). With beta = 0 an output's old values are not read. */
export type Sweep = (input: Float64Array, outputs: Float64Array[], alpha: number, beta: number) => void;

/** Fills `results`, one for each output of the sweep, from one line. */
export type LineMap = (line: Float64Array, results: Float64Array[]) => void;

/** How far apart in a field the neighbours along an axis are. */
export function strideOf(shape: readonly number[], axis: number): number {
  return shape.slice(0, axis).reduce((product, nodes) => product * nodes, 1);
}

/** The reference path: copies each line out, maps it, and copies the results back. */
export function lineByLine({ shape, size }: Workspace, axis: number, count: number, map: LineMap): Sweep {
  const [nodes, stride] = [shape[axis], strideOf(shape, axis)];
  const line = new Float64Array(nodes);
  const results = Array.from({ length: count }, () => new Float64Array(nodes));
  return (input, outputs, alpha, beta) => {
    for (let index = 0; index < size / nodes; index++) {
      const start = (index % stride) + Math.floor(index / stride) * stride * nodes;
      for (let node = 0, at = start; node < nodes; node++, at += stride) line[node] = input[at];
      map(line, results);
      for (let which = 0; which < count; which++) {
        const result = results[which];
        const output = outputs[which];
        for (let node = 0, at = start; node < nodes; node++, at += stride) {
          output[at] = beta === 0 ? alpha * result[node] : beta * output[at] + alpha * result[node];
        }
      }
    }
  };
}

export function sweepOf(
  plan: LinePlan,
  readings: readonly Reading[],
  workspace: Workspace,
  axis: number,
): Sweep {
  const scratch = workspaceFor(plan);
  return lineByLine(workspace, axis, readings.length, (line, results) => {
    solveLine(plan, line, scratch);
    for (let which = 0; which < readings.length; which++) {
      readOutput(plan, scratch, readings[which].component, readings[which].scale, results[which]);
    }
  });
}
