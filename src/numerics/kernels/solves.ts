/** `solveBand` and `correctCyclic`, as steps of a row program. Terms keep their order, and so their rounding. */
import type { BandFactors } from "../band.ts";
import { NEGLIGIBLE, type CyclicCorrection, type Spike } from "../cyclic.ts";
import type { ProgramBuilder, Weighted } from "./program.ts";

/** A sweep decays too little in this many rows to fall from the guard to subnormal numbers. */
const GUARD_INTERVAL = 8;
/** Sweeps that decay this fast have a condition number below 50, so the order of rounding does not show. */
const SLOWEST_SAFE_DECAY = 0.75;

/** Each row's right side is a sum, which is folded into its elimination. */
function emitSweepDown(builder: ProgramBuilder, band: BandFactors, rightSides: Weighted[][]): number[] {
  const { size, below, lower, exchanges } = band;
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
  return values;
}

function emitSweepUp(
  builder: ProgramBuilder,
  { size, above, upper, inversePivots }: BandFactors,
  eliminated: readonly number[],
  extraTerms: (row: number) => Weighted[] = () => [],
): number[] {
  const values = [...eliminated];
  for (let row = size - 1; row >= 0; row--) {
    const terms: Weighted[] = [[inversePivots[row], values[row]]];
    for (let ahead = Math.min(above, size - 1 - row); ahead > 0; ahead--) {
      terms.push([-upper[row * above + ahead - 1], values[row + ahead]]);
    }
    values[row] = builder.sum([...terms, ...extraTerms(row)]);
  }
  return values;
}

/** How much of each spike to take away, from the band's solution in the corner columns. */
function emitAmounts(
  builder: ProgramBuilder,
  { coupling }: CyclicCorrection,
  corners: readonly number[],
): number[] {
  return corners.map((_, index) =>
    builder.sum(corners.map((value, other) => [coupling[index * corners.length + other], value])),
  );
}

function spikeAt({ start, values }: Spike, row: number): number {
  return values[row - start] ?? 0;
}

/**
 * Saves the correction's own pass over a tridiagonal solution. The corner values are read off the eliminated
 * rows, as rows of U^-1, and the upward sweep then takes U Z times the amounts from its right side.
 */
function emitCorrectedSweepUp(
  builder: ProgramBuilder,
  band: BandFactors,
  cyclic: CyclicCorrection,
  eliminated: readonly number[],
): number[] {
  const { size, upper, inversePivots } = band;
  const corners = Array.from(cyclic.columns, (column) => {
    const terms: Weighted[] = [];
    for (let row = column, weight = 1; row < size && Math.abs(weight) > NEGLIGIBLE; weight *= -upper[row++]) {
      terms.unshift([weight * inversePivots[row], eliminated[row]]);
    }
    return builder.sum(terms);
  });
  const amounts = emitAmounts(builder, cyclic, corners);
  return emitSweepUp(builder, band, eliminated, (row) =>
    cyclic.spikes
      .map((spike, index): Weighted => [
        -spikeAt(spike, row) - upper[row] * spikeAt(spike, row + 1),
        amounts[index],
      ])
      .filter(([weight]) => Math.abs(weight) > NEGLIGIBLE),
  );
}

function isSafeTridiagonal({ below, above, exchanges, lower, upper }: BandFactors): boolean {
  const decays = (factor: number): boolean => Math.abs(factor) < SLOWEST_SAFE_DECAY;
  return below === 1 && above === 1 && !exchanges && lower.every(decays) && upper.every(decays);
}

/** Returns the values of the solution. */
export function emitSolve(
  builder: ProgramBuilder,
  band: BandFactors,
  cyclic: CyclicCorrection | null,
  rightSides: Weighted[][],
): number[] {
  const eliminated = emitSweepDown(builder, band, rightSides);
  if (cyclic && isSafeTridiagonal(band)) return emitCorrectedSweepUp(builder, band, cyclic, eliminated);
  const values = emitSweepUp(builder, band, eliminated);
  if (!cyclic) return values;
  const amounts = emitAmounts(
    builder,
    cyclic,
    Array.from(cyclic.columns, (column) => values[column]),
  );
  return values.map((value, row) =>
    builder.sum([
      [1, value],
      ...cyclic.spikes.map((spike, index): Weighted => [-spikeAt(spike, row), amounts[index]]),
    ]),
  );
}
