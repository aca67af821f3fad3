/**
 * Cyclic banded systems by Woodbury's identity. With A = T + E, where T is the band and E holds the corners in
 * the columns J: solve T y = b, then x = y - Z (I + Z_J)^-1 y_J, where Z = T^-1 E.
 */
import { solveBand, UNDERFLOW_GUARD, type BandFactors } from "./band.ts";
import { ComplexLu } from "./complex-lu.ts";

export interface Corner {
  row: number;
  column: number;
  value: number;
}

/** A column of Z. It decays away from its corner, so only the stretch that matters is kept. */
export interface Spike {
  start: number;
  values: Float64Array;
}

export interface CyclicCorrection {
  columns: Int32Array;
  /** (I + Z_J)^-1, by rows. */
  coupling: Float64Array;
  spikes: Spike[];
}

/** A hundredth of the rounding error. */
export const NEGLIGIBLE: number = 1e-18;
/** Factors larger than this would cost the solution half its digits. */
const LARGEST_FACTOR = 1e8;

function isModerate(values: Float64Array): boolean {
  return values.every((value) => Math.abs(value) < LARGEST_FACTOR);
}

/** Null if the cyclic matrix is singular, or too nearly so. */
export function cyclicCorrection(band: BandFactors, corners: readonly Corner[]): CyclicCorrection | null {
  const columns = Int32Array.from(new Set(corners.map(({ column }) => column)));
  const rank = columns.length;
  const capacitance = new ComplexLu(rank);
  const response = new Float64Array(band.size);
  const matters = (value: number): boolean => !(Math.abs(value) < NEGLIGIBLE);
  const spikes = Array.from(columns, (column, index): Spike => {
    response.fill(UNDERFLOW_GUARD);
    for (const corner of corners) if (corner.column === column) response[corner.row] += corner.value;
    solveBand(band, response);
    columns.forEach(
      (at, row) => (capacitance.re[row * rank + index] = response[at] + (row === index ? 1 : 0)),
    );
    const start = Math.max(0, response.findIndex(matters));
    return { start, values: response.slice(start, response.findLastIndex(matters) + 1) };
  });
  capacitance.factor();
  const coupling = new Float64Array(rank * rank);
  for (let column = 0; column < rank; column++) {
    const unit = new Float64Array(rank);
    unit[column] = 1;
    capacitance.solve(unit, new Float64Array(rank));
    unit.forEach((value, row) => (coupling[row * rank + column] = value));
  }
  const sound = isModerate(coupling) && spikes.every(({ values }) => isModerate(values));
  return sound ? { columns, coupling, spikes } : null;
}

/** Turns the band's solution into the cyclic one. `scratch` has a place for each corner column. */
export function correctCyclic(
  correction: CyclicCorrection,
  solution: Float64Array,
  scratch: Float64Array,
): void {
  const { columns, coupling, spikes } = correction;
  const rank = columns.length;
  for (let index = 0; index < rank; index++) scratch[index] = solution[columns[index]];
  for (let index = 0; index < rank; index++) {
    let amount = 0;
    for (let other = 0; other < rank; other++) amount += coupling[index * rank + other] * scratch[other];
    const { start, values } = spikes[index];
    for (let at = 0; at < values.length; at++) solution[start + at] -= amount * values[at];
  }
}
