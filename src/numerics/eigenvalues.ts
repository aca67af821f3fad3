/**
 * Eigenvalues of a real dense matrix, by Householder reduction and Francis's double-shift QR iteration.
 * Unlike the libraries' routines, this one gives up on an iteration that stalls, and can be paused.
 */
import { InputError } from "../input/errors.ts";

/** Rows. */
export type Matrix = Float64Array[];

export interface Eigenvalues {
  re: Float64Array;
  im: Float64Array;
}

/** Two or three sweeps an eigenvalue are usual. */
const SWEEPS_PER_EIGENVALUE = 30;

/** Turns `v` into the vector for which I - v vᵀ maps it onto the first axis. False if it lies there already. */
function makeReflector(v: Float64Array): boolean {
  let tail = 0;
  for (let i = 1; i < v.length; i++) tail = Math.max(tail, Math.abs(v[i]));
  if (tail === 0) return false;
  const scale = Math.max(tail, Math.abs(v[0]));
  let squares = 0;
  for (let i = 0; i < v.length; i++) squares += (v[i] /= scale) ** 2;
  const length = v[0] < 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
  v[0] += length;
  const factor = 1 / Math.sqrt(length * v[0]);
  for (let i = 0; i < v.length; i++) v[i] *= factor;
  return true;
}

function* reduceToHessenberg(a: Matrix): Generator<void> {
  const size = a.length;
  const sums = new Float64Array(size);
  for (let first = 1; first < size - 1; first++) {
    const v = new Float64Array(size - first).map((_, i) => a[first + i][first - 1]);
    if (!makeReflector(v)) continue;
    sums.fill(0);
    for (let i = 0; i < v.length; i++) {
      const [row, weight] = [a[first + i], v[i]];
      for (let j = first - 1; j < size; j++) sums[j] += weight * row[j];
    }
    for (let i = 0; i < v.length; i++) {
      const [row, weight] = [a[first + i], v[i]];
      for (let j = first - 1; j < size; j++) row[j] -= weight * sums[j];
      if (i > 0) row[first - 1] = 0;
    }
    for (const row of a) {
      let sum = 0;
      for (let j = 0; j < v.length; j++) sum += row[first + j] * v[j];
      for (let j = 0; j < v.length; j++) row[first + j] -= sum * v[j];
    }
    yield;
  }
}

/** The eigenvalues of the 2 by 2 block that ends at `high`: the real parts, and the imaginary part of the first. */
function blockEigenvalues(a: Matrix, high: number): [number, number, number] {
  const corner = a[high][high];
  const half = (a[high - 1][high - 1] - corner) / 2;
  const product = a[high - 1][high] * a[high][high - 1];
  const discriminant = half * half + product;
  if (discriminant < 0) return [corner + half, corner + half, Math.sqrt(-discriminant)];
  const larger = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant);
  return [corner + larger, larger === 0 ? corner : corner - product / larger, 0];
}

/** One QR step on the rows from `low` to `high`, by chasing a bulge down the subdiagonal. */
function sweep(a: Matrix, low: number, high: number, [first, second, im]: readonly number[]): void {
  const [top, below] = [a[low][low], a[low + 1][low]];
  // The first column of (A - s₁)(A - s₂), from differences, which keep their digits in a cluster.
  const v = Float64Array.of(
    (top - first) * (top - second) + im * im + a[low][low + 1] * below,
    below * (top - first + (a[low + 1][low + 1] - second)),
    below * a[low + 2][low + 1],
  );
  for (let k = low; k < high; k++) {
    // The last reflection spans two rows. Its third weight is 0, and any third row will do.
    const third = k + 2 <= high ? k + 2 : k - 1;
    const [row0, row1, row2] = [a[k], a[k + 1], a[third]];
    if (k > low) v.set([row0[k - 1], row1[k - 1], third > k ? row2[k - 1] : 0]);
    if (!makeReflector(v)) continue;
    const [x, y, z] = [v[0], v[1], v[2]];
    for (let j = Math.max(low, k - 1); j <= high; j++) {
      const sum = x * row0[j] + y * row1[j] + z * row2[j];
      row0[j] -= sum * x;
      row1[j] -= sum * y;
      row2[j] -= sum * z;
    }
    if (k > low) row1[k - 1] = 0;
    if (k > low && third > k) row2[k - 1] = 0;
    for (let i = low, last = Math.min(k + 3, high); i <= last; i++) {
      const row = a[i];
      const sum = x * row[k] + y * row[k + 1] + z * row[third];
      row[k] -= sum * x;
      row[k + 1] -= sum * y;
      row[third] -= sum * z;
    }
  }
}

export function frobeniusNorm(a: Matrix): number {
  return Math.sqrt(a.reduce((total, row) => row.reduce((sum, entry) => sum + entry * entry, total), 0));
}

/** Overwrites `a`. It yields after every O(n²) operations. Conjugates are neighbours. */
export function* eigenvaluesOf(a: Matrix): Generator<void, Eigenvalues> {
  const size = a.length;
  const negligible = (Number.EPSILON * frobeniusNorm(a)) / Math.sqrt(size || 1);
  if (!Number.isFinite(negligible)) {
    throw new InputError("The matrix is too large for double precision. Choose less extreme parameters.");
  }
  yield* reduceToHessenberg(a);
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  let sweepsLeft = SWEEPS_PER_EIGENVALUE * Math.max(size, 10);
  let fruitless = 0;
  for (let high = size - 1; high >= 0;) {
    let low = high;
    while (low > 0 && Math.abs(a[low][low - 1]) > negligible) low--;
    if (low > 0) a[low][low - 1] = 0;
    if (low >= high - 1) {
      if (low === high) re[high] = a[high][high];
      else {
        [re[low], re[high], im[low]] = blockEigenvalues(a, high);
        im[high] = 0 - im[low];
      }
      high = low - 1;
      fruitless = 0;
      continue;
    }
    if (sweepsLeft-- === 0) {
      throw new InputError("The eigenvalue iteration does not converge. Try another number of nodes.");
    }
    // Symmetry can hold the usual shifts still, as in a cyclic permutation. An arbitrary pair breaks it.
    const reach = Math.abs(a[high][high - 1]) + Math.abs(a[high - 1][high - 2]);
    const aside = a[high][high] + 0.75 * reach;
    sweep(a, low, high, ++fruitless % 10 === 0 ? [aside, aside, 0.66 * reach] : blockEigenvalues(a, high));
    yield;
  }
  return { re, im };
}
