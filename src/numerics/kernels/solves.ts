/** `solveBand` and `correctCyclic`, as steps of a row program. The terms keep their order, and so their rounding. */
import type { BandFactors } from "../band.ts";
import type { CyclicCorrection } from "../cyclic.ts";
import type { ProgramBuilder, Weighted } from "./program.ts";

/** A sweep decays too little in this many rows to fall from the guard to subnormal numbers. */
const GUARD_INTERVAL = 8;

/** Takes each row's right side as a sum, which is folded into its elimination. Returns the solution's values. */
export function emitBandSolve(
  builder: ProgramBuilder,
  band: BandFactors,
  rightSides: Weighted[][],
): number[] {
  const { size, below, above, lower, upper, inversePivots, exchanges } = band;
  const pending = rightSides.map((terms) => [...terms]);
  const values: number[] = [];
  for (let step = 0; step < size; step++) {
    const pivot = exchanges ? exchanges[step] : step;
    [pending[step], pending[pivot]] = [pending[pivot], pending[step]];
    if (step % GUARD_INTERVAL === 0) pending[step].push([1, builder.guard]);
    values[step] = builder.sum(pending[step]);
    for (let down = 0; down < below && step + 1 + down < size; down++) {
      pending[step + 1 + down].push([-lower[step * below + down], values[step]]);
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    const terms: Weighted[] = [[inversePivots[row], values[row]]];
    for (let ahead = Math.min(above, size - 1 - row); ahead > 0; ahead--) {
      terms.push([-upper[row * above + ahead - 1], values[row + ahead]]);
    }
    values[row] = builder.sum(terms);
  }
  return values;
}

export function emitCyclicCorrection(
  builder: ProgramBuilder,
  { columns, coupling, spikes }: CyclicCorrection,
  values: readonly number[],
): number[] {
  const rank = columns.length;
  const amounts = spikes.map((_, index) =>
    builder.sum(Array.from(columns, (column, other) => [coupling[index * rank + other], values[column]])),
  );
  return values.map((value, row) => {
    const terms = spikes.map((spike, index): Weighted => [
      -(spike.values[row - spike.start] ?? 0),
      amounts[index],
    ]);
    return builder.sum([[1, value], ...terms]);
  });
}
