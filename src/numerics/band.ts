/** Banded linear systems: factor once, solve many times. */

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
const PIVOT_THRESHOLD = 0.1;
const SINGULAR_PIVOT = 1e-12;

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

/** Gaussian elimination with threshold pivoting. It overwrites the matrix, and returns null if that is singular. */
export function factorBand(matrix: BandMatrix): BandFactors | null {
  const { size, below, entries } = matrix;
  const widest = below + matrix.above;
  const smallest = SINGULAR_PIVOT * entries.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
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
      for (let ahead = 0, other = matrix.indexOf(pivot, step); ahead <= widest; ahead++) {
        const held = entries[diagonal + ahead];
        entries[diagonal + ahead] = entries[other + ahead];
        entries[other + ahead] = held;
      }
    }
    if (!(Math.abs(entries[diagonal]) > smallest)) return null;
    inversePivots[step] = 1 / entries[diagonal];
    for (let ahead = above + 1; ahead <= widest; ahead++) if (entries[diagonal + ahead] !== 0) above = ahead;
    for (let down = 1; down <= below && step + down < size; down++) {
      const lead = matrix.indexOf(step + down, step);
      const multiplier = entries[lead] / entries[diagonal];
      lower[step * below + down - 1] = multiplier;
      for (let ahead = 1; ahead <= above; ahead++)
        entries[lead + ahead] -= multiplier * entries[diagonal + ahead];
    }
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
