import fc from "fast-check";
import { expect, it } from "vitest";
import { eigenvaluesOf } from "./eigenvalues.ts";

function solve(rows) {
  const work = eigenvaluesOf(rows.map((row) => Float64Array.from(row)));
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
const matrixOf = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

it("finds the roots of unity of a cyclic shift, on which plain shifts stall", () => {
  for (const size of [1, 2, 3, 4, 7, 32]) {
    const { re, im } = solve(matrixOf(size, (i, j) => Number((j + 1) % size === i)));
    for (let k = 0; k < size; k++) {
      const angle = (2 * Math.PI * k) / size;
      const distances = re.map((x, i) => Math.hypot(x - Math.cos(angle), im[i] - Math.sin(angle)));
      expect(Math.min(...distances)).toBeLessThan(1e-13);
    }
  }
});

it("gives power sums that equal the traces of the matrix's powers", () => {
  const square = fc.integer({ min: 1, max: 12 }).chain((size) => {
    const length = { minLength: size, maxLength: size };
    return fc.array(fc.array(fc.integer({ min: -2, max: 2 }), length), length);
  });
  const property = fc.property(square, (a) => {
    const { re, im } = solve(a);
    let power = a;
    for (let k = 1; k <= a.length; k++) {
      const sum = re.reduce(
        (s, x, i) => s + Math.hypot(x, im[i]) ** k * Math.cos(k * Math.atan2(im[i], x)),
        0,
      );
      const trace = power.reduce((s, row, i) => s + row[i], 0);
      expect(Math.abs(sum - trace)).toBeLessThan(1e-12 * (1 + Math.hypot(...a.flat())) ** k);
      power = power.map((row) => row.map((_, j) => row.reduce((s, x, l) => s + x * a[l][j], 0)));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it("refuses a matrix that is not finite", () => {
  expect(() => solve(matrixOf(3, () => NaN))).toThrow(/double precision/);
});
