import fc from "fast-check";
import { expect, it } from "vitest";
import { createGmres, type LinearMap } from "./krylov.ts";
import { dot, norm } from "./vectors.ts";

const settings = { tolerance: 1e-13, maxIterations: 1000 };

function diagonal(entries: Float64Array): LinearMap {
  return (vector, out) => out.set(vector.map((value, i) => entries[i] * value));
}

it("recovers the solution of a diagonally dominant system, whatever the restart", () => {
  const entries = (length: number): fc.Arbitrary<Float64Array> =>
    fc
      .array(fc.integer({ min: -100, max: 100 }), { minLength: length, maxLength: length })
      .map((list) => Float64Array.from(list, (entry) => entry / 100));
  const systems = fc
    .integer({ min: 1, max: 12 })
    .chain((size) => fc.tuple(entries(size * size), entries(size)));
  const property = fc.property(systems, fc.integer({ min: 1, max: 15 }), ([matrix, exact], restart) => {
    const size = exact.length;
    const operator: LinearMap = (vector, out) =>
      out.set(
        vector.map((value, i) => 2 * size * value + dot(matrix.subarray(i * size, (i + 1) * size), vector)),
      );
    const [rightSide, solution] = [new Float64Array(size), new Float64Array(size).fill(1)];
    operator(exact, rightSide);
    expect(createGmres(size, restart).solve(operator, rightSide, solution, settings)).toBeLessThanOrEqual(
      1e-13,
    );
    expect(norm(solution.map((value, i) => value - exact[i]))).toBeLessThan(1e-11);
  });
  fc.assert(property, { seed: 1 });
});

it("takes as many iterations as the preconditioned operator has distinct eigenvalues", () => {
  const entries = Float64Array.from({ length: 30 }, (_, i) => i + 1);
  const history: number[] = [];
  const solution = new Float64Array(30);
  createGmres(30, 30).solve(diagonal(entries), entries, solution, {
    ...settings,
    precondition: diagonal(entries.map((entry, i) => (1 + (i % 3)) / entry)),
    observe: (residual) => history.push(residual),
  });
  expect(history).toHaveLength(3);
  expect(history).toEqual(history.toSorted((a, b) => b - a));
  expect(norm(solution.map((value) => value - 1))).toBeLessThan(1e-12);
});

it("returns the least residual of a system with no solution", () => {
  const operator = diagonal(Float64Array.of(1, 0));
  const residual = createGmres(2, 2).solve(operator, Float64Array.of(3, 4), new Float64Array(2), settings);
  expect(residual).toBeCloseTo(4 / 5, 12);
});

it.each([1e-200, 1, 1e200])("measures a vector of size %d", (size) => {
  expect(norm(Float64Array.of(3 * size, 4 * size)) / size).toBeCloseTo(5, 14);
});
