/** A preconditioner of last resort for a small operator: read off its matrix column by column, and factor it. */
import type { LinearMap } from "./krylov.ts";

/** The matrix of this many unknowns takes 32 MB. */
export const LARGEST_PROBED_SIZE: number = 2048;

/** Dropping multipliers below this leaves the cost of a banded matrix, and does a preconditioner no harm. */
const NEGLIGIBLE = 1e-18;

function rowsOf(operator: LinearMap, size: number): Float64Array[] {
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  const [unit, image] = [new Float64Array(size), new Float64Array(size)];
  for (let column = 0; column < size; column++) {
    unit[column] = 1;
    operator(unit, image);
    unit[column] = 0;
    for (let row = 0; row < size; row++) rows[row][column] = image[row];
  }
  return rows;
}

/** Gaussian elimination with partial pivoting. A singular operator has no inverse to return. */
export function probedInverse(operator: LinearMap, size: number): LinearMap | undefined {
  const rows = rowsOf(operator, size);
  const sources = rows.map((_, row) => row);
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let row = k + 1; row < size; row++) if (Math.abs(rows[row][k]) > Math.abs(rows[best][k])) best = row;
    [rows[k], rows[best], sources[k], sources[best]] = [rows[best], rows[k], sources[best], sources[k]];
    const pivot = rows[k];
    if (!(Math.abs(pivot[k]) > 0)) return undefined;
    for (let below = k + 1; below < size; below++) {
      const row = rows[below];
      const multiplier = Math.abs(row[k] / pivot[k]) < NEGLIGIBLE ? 0 : row[k] / pivot[k];
      row[k] = multiplier;
      if (multiplier !== 0) for (let j = k + 1; j < size; j++) row[j] -= multiplier * pivot[j];
    }
  }
  const starts = rows.map((row) => row.findIndex(Boolean));
  const ends = rows.map((row) => row.findLastIndex(Boolean));

  return (rightSide: Float64Array, out: Float64Array): void => {
    for (let k = 0; k < size; k++) {
      const row = rows[k];
      let sum = rightSide[sources[k]];
      for (let j = starts[k]; j < k; j++) sum -= row[j] * out[j];
      out[k] = sum;
    }
    for (let k = size - 1; k >= 0; k--) {
      const row = rows[k];
      let sum = out[k];
      for (let j = ends[k]; j > k; j--) sum -= row[j] * out[j];
      out[k] = sum / row[k];
    }
  };
}
