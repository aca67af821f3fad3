import { expect, test } from "vitest";
import { tablesOf } from "./tables.ts";

function lineOf(nodes: number, side: number) {
  const [lower, diagonal, upper] = [side, 1, side].map((value) => new Float64Array(nodes).fill(value));
  return { matrix: { lower, diagonal, upper }, taps: Array.from({ length: nodes }, () => []) };
}

test("reduction stops once the rows are apart in single precision", () => {
  // For 1/3, 1, 1/3 the ratio r becomes r^2/(1 - 2 r^2): 1/7, 1/47, 1/2207, 2e-7, 4e-14.
  expect([4, 16, 1000].map((nodes) => tablesOf(lineOf(nodes, 1 / 3), "pcr").levels)).toEqual([2, 4, 5]);
  expect(tablesOf(lineOf(1000, 0), "pcr").levels).toBe(0);
  expect(tablesOf(lineOf(256, 0.4999), "pcr").levels).toBe(8);
});
