/** Banded linear systems: factor once, solve many times. */
import { drain } from "./iteration.ts";

/**
 * Where a right side is zero for a long stretch, the sweeps decay into subnormal numbers, which are many
 * times slower to compute with. Adding this to every entry holds them above that range.
 */
export const UNDERFLOW_GUARD: number = 1e-280;

/** Rounds what the guard left in a solution to exactly zero. It changes no value above 1e-230. */
export function withoutGuard(value: number): number {
  return value + 1e-250 - 1e-250;
}

/** Rows are exchanged only for a pivot this much smaller than the best, since an exchange widens the band. */
export const PIVOT_THRESHOLD: number = 0.1;
export const SINGULAR_PIVOT: number = 1e-12;
/** About how many multiplications a factorisation does between pauses. */
const WORK_PER_PAUSE = 4e6;

export class BandMatrix {
  readonly size: number;
  readonly below: number;
  readonly above: number;
  /** Row by row, with room for the `below` further diagonals that exchanges may fill. */
  readonly entries: Float64Array;

  constructor(size: number, below: number, above: number) {
    this.size = size;
    this.below = below;
    this.above = above;
    this.entries = new Float64Array(size * (2 * below + above + 1));
  }

  indexOf(row: number, column: number): number {
    return row * (2 * this.below + this.above) + this.below + column;
  }

  set(row: number, column: number, value: number): void {
    this.entries[this.indexOf(row, column)] = value;
  }

  add(row: number, column: number, value: number): void {
    this.entries[this.indexOf(row, column)] += value;
  }

  get largestEntry(): number {
    const { entries } = this;
    let largest = 0;
    for (let at = 0; at < entries.length; at++) largest = Math.max(largest, Math.abs(entries[at]));
    return largest;
  }

  /** How many steps of elimination take a few milliseconds. */
  get stepsPerPause(): number {
    return Math.ceil(WORK_PER_PAUSE / ((this.below + 1) * (this.above + 1)));
  }
}

/** Plain data, in the order that the two sweeps read it. */
export interface BandFactors {
  size: number;
  below: number;
  above: number;
  /** Step i takes lower[i below + k] times entry i from entry i + 1 + k. */
  lower: Float64Array;
  /** upper[i above + k] is U(i, i + 1 + k) over the pivot U(i, i). */
  upper: Float64Array;
  inversePivots: Float64Array;
  /** Step i first exchanges entries i and exchanges[i]. Null if no rows were exchanged. */
  exchanges: Int32Array | null;
}

function pivotRow(matrix: BandMatrix, step: number): number {
  const { entries, size, below } = matrix;
  let best = step;
  let largest = Math.abs(entries[matrix.indexOf(step, step)]) / PIVOT_THRESHOLD;
  for (let row = step + 1; row <= step + below && row < size; row++) {
    const magnitude = Math.abs(entries[matrix.indexOf(row, step)]);
    if (magnitude <= largest) continue;
    largest = magnitude;
    best = row;
  }
  return best;
}

/** Exchanges the `count` entries of two rows that start at column `step`. */
export function exchangeRows(matrix: BandMatrix, step: number, other: number, count: number): void {
  const { entries } = matrix;
  const [first, second] = [matrix.indexOf(step, step), matrix.indexOf(other, step)];
  for (let ahead = 0; ahead < count; ahead++) {
    const held = entries[first + ahead];
    entries[first + ahead] = entries[second + ahead];
    entries[second + ahead] = held;
  }
}

/** Clears the column under a pivot whose row has `above` further entries, and records the multipliers. */
function eliminate(matrix: BandMatrix, step: number, above: number, lower: Float64Array): void {
  const { size, below, entries } = matrix;
  const diagonal = matrix.indexOf(step, step);
  for (let down = 1; down <= below && step + down < size; down++) {
    const lead = matrix.indexOf(step + down, step);
    const multiplier = entries[lead] / entries[diagonal];
    lower[step * below + down - 1] = multiplier;
    if (multiplier === 0) continue;
    for (let ahead = 1; ahead <= above; ahead++)
      entries[lead + ahead] -= multiplier * entries[diagonal + ahead];
  }
}

/** Gaussian elimination with threshold pivoting. It overwrites the matrix, and returns null if that is singular. */
export function factorBand(matrix: BandMatrix): BandFactors | null {
  return drain(factoringBand(matrix));
}

/** `factorBand` for wide bands: every few milliseconds it yields the fraction of the rows that are done. */
export function* factoringBand(matrix: BandMatrix): Generator<number, BandFactors | null, void> {
  const { size, below, entries, stepsPerPause } = matrix;
  const widest = below + matrix.above;
  const smallest = SINGULAR_PIVOT * matrix.largestEntry;
  const lower = new Float64Array(size * below);
  const inversePivots = new Float64Array(size);
  let exchanges: Int32Array | null = null;
  let above = 0;
  for (let step = 0; step < size; step++) {
    const diagonal = matrix.indexOf(step, step);
    const pivot = pivotRow(matrix, step);
    if (pivot !== step) {
      exchanges ??= new Int32Array(size).map((_, row) => row);
      exchanges[step] = pivot;
      exchangeRows(matrix, step, pivot, widest + 1);
    }
    if (!(Math.abs(entries[diagonal]) > smallest)) return null;
    inversePivots[step] = 1 / entries[diagonal];
    for (let ahead = above + 1; ahead <= widest; ahead++) if (entries[diagonal + ahead] !== 0) above = ahead;
    eliminate(matrix, step, above, lower);
    if ((step + 1) % stepsPerPause === 0) yield step / size;
  }
  const upper = new Float64Array(size * above);
  for (let row = 0; row < size; row++) {
    for (let ahead = 1; ahead <= above; ahead++) {
      upper[row * above + ahead - 1] = entries[matrix.indexOf(row, row + ahead)] * inversePivots[row];
    }
  }
  return { size, below, above, lower, upper, inversePivots, exchanges };
}

function sweepDown({ size, below, lower, exchanges }: BandFactors, values: Float64Array): void {
  if (below === 1 && !exchanges) {
    for (let row = 1, carried = values[0]; row < size; row++) {
      values[row] = carried = values[row] - lower[row - 1] * carried;
    }
    return;
  }
  if (below === 2 && !exchanges && size > 1) {
    let far = values[0];
    let near = (values[1] -= lower[0] * far);
    for (let row = 2; row < size; row++) {
      const value = values[row] - lower[2 * row - 3] * far - lower[2 * row - 2] * near;
      far = near;
      values[row] = near = value;
    }
    return;
  }
  for (let step = 0; step < size && below > 0; step++) {
    const pivot = exchanges ? exchanges[step] : step;
    const value = values[pivot];
    values[pivot] = values[step];
    values[step] = value;
    const count = Math.min(below, size - 1 - step);
    for (let down = 0; down < count; down++) values[step + 1 + down] -= lower[step * below + down] * value;
  }
}

function sweepUp({ size, above, upper, inversePivots }: BandFactors, values: Float64Array): void {
  if (above === 1) {
    for (let row = size - 1, carried = 0; row >= 0; row--) {
      values[row] = carried = values[row] * inversePivots[row] - upper[row] * carried;
    }
    return;
  }
  if (above === 2) {
    for (let row = size - 1, near = 0, far = 0; row >= 0; row--) {
      const value = values[row] * inversePivots[row] - upper[2 * row + 1] * far - upper[2 * row] * near;
      far = near;
      values[row] = near = value;
    }
    return;
  }
  for (let row = size - 1; row >= 0; row--) {
    let value = values[row] * inversePivots[row];
    // The nearest entry was computed last, so it is used last.
    for (let ahead = Math.min(above, size - 1 - row); ahead > 0; ahead--) {
      value -= upper[row * above + ahead - 1] * values[row + ahead];
    }
    values[row] = value;
  }
}

/** Overwrites a right side with the solution. With one diagonal each side this is the Thomas algorithm. */
export function solveBand(factors: BandFactors, values: Float64Array): void {
  sweepDown(factors, values);
  sweepUp(factors, values);
}
