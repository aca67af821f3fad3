/** Complex banded systems, by the same elimination as `band.ts`. The factors take the place of the matrix. */
import { BandMatrix, exchangeRows, PIVOT_THRESHOLD, SINGULAR_PIVOT } from "./band.ts";

/** It takes 16 size (2 below + above + 1) bytes. */
export class ComplexBandMatrix {
  readonly re: BandMatrix;
  readonly im: BandMatrix;

  constructor(size: number, below: number, above: number) {
    this.re = new BandMatrix(size, below, above);
    this.im = new BandMatrix(size, below, above);
  }

  add(row: number, column: number, re: number, im: number): void {
    this.re.add(row, column, re);
    this.im.add(row, column, im);
  }
}

export interface ComplexBandFactors {
  /** Multipliers below the diagonal, the inverse pivots on it, and the rest of U above it. */
  matrix: ComplexBandMatrix;
  exchanges: Int32Array;
  /** How many entries each row of U has after its pivot. */
  widths: Int32Array;
}

function sizeAt({ re, im }: ComplexBandMatrix, row: number, column: number): number {
  const at = re.indexOf(row, column);
  return Math.abs(re.entries[at]) + Math.abs(im.entries[at]);
}

function pivotRow(matrix: ComplexBandMatrix, step: number): number {
  const last = Math.min(step + matrix.re.below, matrix.re.size - 1);
  let best = step;
  for (let row = step + 1, largest = sizeAt(matrix, step, step) / PIVOT_THRESHOLD; row <= last; row++) {
    const magnitude = sizeAt(matrix, row, step);
    if (magnitude > largest) [best, largest] = [row, magnitude];
  }
  return best;
}

function eliminate(matrix: ComplexBandMatrix, step: number, width: number): void {
  const [re, im] = [matrix.re.entries, matrix.im.entries];
  const diagonal = matrix.re.indexOf(step, step);
  const modulus = Math.hypot(re[diagonal], im[diagonal]);
  const inverseRe = (re[diagonal] = re[diagonal] / modulus / modulus);
  const inverseIm = (im[diagonal] = -im[diagonal] / modulus / modulus);
  const last = Math.min(step + matrix.re.below, matrix.re.size - 1);
  for (let row = step + 1; row <= last; row++) {
    const lead = matrix.re.indexOf(row, step);
    if (re[lead] === 0 && im[lead] === 0) continue;
    const byRe = re[lead] * inverseRe - im[lead] * inverseIm;
    const byIm = re[lead] * inverseIm + im[lead] * inverseRe;
    re[lead] = byRe;
    im[lead] = byIm;
    for (let ahead = 1; ahead <= width; ahead++) {
      const upperRe = re[diagonal + ahead];
      const upperIm = im[diagonal + ahead];
      re[lead + ahead] -= byRe * upperRe - byIm * upperIm;
      im[lead + ahead] -= byRe * upperIm + byIm * upperRe;
    }
  }
}

/** Every few milliseconds it yields the fraction of the rows that are done. Null if the matrix is singular. */
export function* factoringComplexBand(
  matrix: ComplexBandMatrix,
): Generator<number, ComplexBandFactors | null, void> {
  const { size, above, stepsPerPause } = matrix.re;
  const smallest = SINGULAR_PIVOT * Math.max(matrix.re.largestEntry, matrix.im.largestEntry);
  const [exchanges, widths] = [new Int32Array(size), new Int32Array(size)];
  for (let step = 0, lastColumn = 0; step < size; step++) {
    const pivot = (exchanges[step] = pivotRow(matrix, step));
    lastColumn = Math.max(lastColumn, Math.min(pivot + above, size - 1));
    widths[step] = lastColumn - step;
    if (pivot !== step)
      for (const part of [matrix.re, matrix.im]) exchangeRows(part, step, pivot, widths[step] + 1);
    if (!(sizeAt(matrix, step, step) > smallest)) return null;
    eliminate(matrix, step, widths[step]);
    if ((step + 1) % stepsPerPause === 0) yield step / size;
  }
  return { matrix, exchanges, widths };
}

/** Overwrites a right side with the solution. */
export function solveComplexBand(
  { matrix, exchanges, widths }: ComplexBandFactors,
  re: Float64Array,
  im: Float64Array,
): void {
  const { size, below } = matrix.re;
  const [factorRe, factorIm] = [matrix.re.entries, matrix.im.entries];
  for (let step = 0; step < size; step++) {
    const pivot = exchanges[step];
    const [valueRe, valueIm] = [re[pivot], im[pivot]];
    re[pivot] = re[step];
    im[pivot] = im[step];
    re[step] = valueRe;
    im[step] = valueIm;
    for (let row = Math.min(step + below, size - 1); row > step; row--) {
      const at = matrix.re.indexOf(row, step);
      re[row] -= factorRe[at] * valueRe - factorIm[at] * valueIm;
      im[row] -= factorRe[at] * valueIm + factorIm[at] * valueRe;
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    const diagonal = matrix.re.indexOf(row, row);
    let [sumRe, sumIm] = [re[row], im[row]];
    for (let ahead = widths[row]; ahead > 0; ahead--) {
      sumRe -= factorRe[diagonal + ahead] * re[row + ahead] - factorIm[diagonal + ahead] * im[row + ahead];
      sumIm -= factorRe[diagonal + ahead] * im[row + ahead] + factorIm[diagonal + ahead] * re[row + ahead];
    }
    re[row] = sumRe * factorRe[diagonal] - sumIm * factorIm[diagonal];
    im[row] = sumRe * factorIm[diagonal] + sumIm * factorRe[diagonal];
  }
}
