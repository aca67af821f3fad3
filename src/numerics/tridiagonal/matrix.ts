/** Tridiagonal matrices: a_i x_(i-1) + b_i x_i + c_i x_(i+1) = d_i. */
import { InputError } from "../../input/errors.ts";

/** The first of `lower` and the last of `upper` are the corners: zero unless the line is periodic. */
export interface Tridiagonal {
  lower: Float64Array;
  diagonal: Float64Array;
  upper: Float64Array;
}

/** A line's operator: the matrix, and for each row the values that make up its right side. */
export interface TridiagonalLine {
  matrix: Tridiagonal;
  taps: { node: number; weight: number }[][];
}

/** A pivot that cancels to this share of its terms has at most four digits left. */
const CANCELLED = 1e-12;

/** The solvers here exchange no rows, so they can fail on a matrix that is regular. */
export class ZeroPivot extends InputError {
  constructor(row: number) {
    super(
      `The pivot of row ${row + 1} is zero, and this method cannot exchange rows. ` +
        "Choose another closure, scheme or method.",
    );
  }
}

/** `size` is that of the terms which were summed to give the pivot. */
export function checkedPivot(pivot: number, size: number, row: number): number {
  if (Math.abs(pivot) > CANCELLED * size) return pivot;
  throw new ZeroPivot(row);
}

export function copyOf({ lower, diagonal, upper }: Tridiagonal): Tridiagonal {
  return { lower: lower.slice(), diagonal: diagonal.slice(), upper: upper.slice() };
}

export function isPeriodic({ lower, upper }: Tridiagonal): boolean {
  return lower[0] !== 0 || upper[upper.length - 1] !== 0;
}

/** Sherman and Morrison's splitting A = T + u v^T, with v = (1, 0, …, 0, `ratio`) and no corners in T. */
export interface Splitting {
  band: Tridiagonal;
  column: Float64Array;
  ratio: number;
}

export function splitCorners(matrix: Tridiagonal): Splitting {
  const band = copyOf(matrix);
  const last = band.diagonal.length - 1;
  const [top, bottom] = [matrix.lower[0], matrix.upper[last]];
  // This sign doubles the first pivot, where the other would cancel it.
  const shift = -checkedPivot(matrix.diagonal[0], Math.abs(top), 0);
  const column = new Float64Array(last + 1);
  column[0] += shift;
  column[last] += bottom;
  band.diagonal[0] -= shift;
  band.diagonal[last] -= (top * bottom) / shift;
  band.lower[0] = band.upper[last] = 0;
  return { band, column, ratio: top / shift };
}

/** From z = T^-1 u, the w for which x = y - w (y_1 + ratio y_n) solves A x = d, where T y = d. */
export function cornerResponse(response: Float64Array, ratio: number): Float64Array {
  const sum = response[0] + ratio * response[response.length - 1];
  if (Math.abs(1 + sum) > CANCELLED * (1 + Math.abs(sum))) return response.map((value) => value / (1 + sum));
  throw new InputError("This periodic system is singular. Choose another scheme or number of nodes.");
}
