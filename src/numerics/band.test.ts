import fc from "fast-check";
import { expect, it } from "vitest";
import { BandMatrix, factorBand, factoringBand, solveBand } from "./band.ts";
import { ComplexBandMatrix, factoringComplexBand, solveComplexBand } from "./complex-band.ts";
import { drain } from "./iteration.ts";

const shapes = fc.record({
  half: fc.integer({ min: 1, max: 20 }),
  below: fc.integer({ min: 1, max: 9 }),
  above: fc.integer({ min: 1, max: 9 }),
  seed: fc.nat(1000),
});

/** Row r is dominated by column r xor 1 and has nothing on the diagonal, so elimination must exchange rows. */
function entriesOf(
  size: number,
  below: number,
  above: number,
  seed: number,
): [number, number, number, number][] {
  return Array.from({ length: size * size }, (_, at) => [Math.floor(at / size), at % size])
    .filter(([row, column]) => row !== column && row - column <= below && column - row <= above)
    .map(([row, column], at) => [
      row,
      column,
      Math.sin(seed + at * at) + (column === (row ^ 1) ? 40 : 0),
      Math.cos(seed * at),
    ]);
}

it("solves real and complex systems that need pivoting", () => {
  const property = fc.property(shapes, ({ half, below, above, seed }) => {
    const size = 2 * half;
    const [real, complex] = [new BandMatrix(size, below, above), new ComplexBandMatrix(size, below, above)];
    const [values, re, im] = Array.from({ length: 3 }, () => new Float64Array(size));
    // The solutions are x_j = j and z_j = j + i.
    for (const [row, column, a, b] of entriesOf(size, below, above, seed)) {
      real.add(row, column, a);
      complex.add(row, column, a, b);
      values[row] += a * column;
      re[row] += a * column - b;
      im[row] += b * column + a;
    }
    const [factors, complexFactors] = [factorBand(real), drain(factoringComplexBand(complex))];
    if (!factors || !complexFactors) return false;
    solveBand(factors, values);
    solveComplexBand(complexFactors, re, im);
    return values.every((value, j) => Math.hypot(value - j, re[j] - j, im[j] - 1) < 1e-10);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it("finds a complex matrix singular", () => {
  const matrix = new ComplexBandMatrix(2, 1, 1);
  matrix.add(0, 0, 1, 0);
  matrix.add(0, 1, 0, 1);
  matrix.add(1, 0, 0, 1);
  matrix.add(1, 1, -1, 0);
  expect(drain(factoringComplexBand(matrix))).toBeNull();
});

it("pauses while it factors a wide band", () => {
  const matrix = new BandMatrix(1000, 100, 100);
  for (let row = 0; row < matrix.size; row++) matrix.set(row, row, 1);
  const progress = [...factoringBand(matrix)];
  expect(progress.length).toBeGreaterThan(1);
  expect(progress).toEqual(progress.toSorted());
});
