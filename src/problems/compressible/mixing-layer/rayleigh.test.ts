import { expect, test } from "vitest";
import { shearMode } from "./rayleigh.ts";

test.each([
  [1, 0.42668, 5e-6],
  [2, 0.66915, 5e-6],
  [4, 0.8199, 5e-5],
  [8, 0.90562, 5e-6],
])(
  "the wave %d times as long as the fastest has the speed of an independent calculation",
  (times, speed, error) => {
    expect(Math.abs(shearMode(0.4446 / times).speed - speed)).toBeLessThan(error);
  },
);

test("the shape is 1 at the centre, and its slope is its derivative on both sides and far away", () => {
  const { at } = shearMode(0.4446);
  expect(at(0)[0]).toBeCloseTo(1, 12);
  for (const y of [-15, -0.713, 0, 2.004, 12]) {
    for (const part of [0, 1]) {
      expect((at(y + 1e-4)[part] - at(y - 1e-4)[part]) / 2e-4).toBeCloseTo(at(y)[part + 2], 5);
    }
  }
});
