import {
  applyOperations,
  Elimination,
  type Method,
  type RowOperation,
  scheduleOf,
  type Step,
} from "./elimination.ts";
import { cornerResponse, isPeriodic, splitCorners, type Tridiagonal } from "./matrix.ts";

/** Sees the system after each step. Its arrays go on changing. */
export type Observer = (
  step: Step,
  operations: RowOperation[],
  state: Elimination,
  right: Float64Array,
) => void;

/** Solves for any number of rows. A periodic system is solved without its corners, and then corrected. */
export function solveTridiagonal(
  method: Method,
  matrix: Tridiagonal,
  right: Float64Array,
  observe?: Observer,
): Float64Array {
  const splitting = isPeriodic(matrix) ? splitCorners(matrix) : null;
  const state = new Elimination(splitting?.band ?? matrix);
  const solution = right.slice();
  for (const step of scheduleOf(method, right.length)) {
    const operations = state.take(step);
    applyOperations(operations, step.stride, solution);
    if (splitting) applyOperations(operations, step.stride, splitting.column);
    observe?.(step, operations, state, solution);
  }
  if (!splitting) return solution;
  const response = cornerResponse(splitting.column, splitting.ratio);
  const amount = solution[0] + splitting.ratio * solution[right.length - 1];
  return solution.map((value, row) => value - amount * response[row]);
}
