import { expect, it } from "vitest";
import { errorsFromDifferences, fitOrder } from "./convergence.ts";

const pointsOf = (error, count) =>
  Array.from({ length: count }, (_, level) => ({ step: 2 ** -level, error: error(2 ** -level) }));

it("leaves out the unresolved start, a failed run and the round-off floor", () => {
  const points = pointsOf((h) => Math.min(1, 300 * h ** 6) + 1e-16 / h, 14);
  points[4].error = NaN;
  const { order, used, floored } = fitOrder(points, 1);
  expect(order).toBeCloseTo(6, 1);
  expect(used).toEqual([2, 3, 5, 6, 7, 8]);
  expect(floored).toBe(true);
});

it("follows the lower order that takes over on fine grids", () => {
  expect(
    fitOrder(
      pointsOf((h) => h ** 6 + 1e-2 * h ** 2, 8),
      1,
    ).order,
  ).toBeCloseTo(2, 1);
});

it("gives no order to a method that is exact", () => {
  expect(
    fitOrder(
      pointsOf(() => 0, 4),
      1,
    ),
  ).toEqual({ order: null, used: [], floored: true });
});

it.each([1, 2, 4])("recovers errors of order %i from differences to a finer run", (order) => {
  const differences = pointsOf((h) => h ** order - 32 ** -order, 5);
  for (const { step, error } of errorsFromDifferences(differences, 1 / 32, 1)) {
    expect(error / step ** order).toBeCloseTo(1, 6);
  }
});
