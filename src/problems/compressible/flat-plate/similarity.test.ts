import { expect, test } from "vitest";
import { similarityOf } from "./similarity.ts";

test("a linear viscosity law gives Blasius's friction, and a Prandtl number of 1 the total temperature", () => {
  const { friction, temperature } = similarityOf({ mach: 3, gamma: 1.4, prandtl: 1, viscosity: (t) => t });
  expect(friction).toBeCloseTo(0.664115, 5);
  expect(temperature[0]).toBeCloseTo(2.8, 4);
});

test("Sutherland's law at Mach 2 agrees with an independent calculation", () => {
  const viscosity = (t: number): number => (t ** 1.5 * (117 + 110.4)) / (117 * t + 110.4);
  const { friction, temperature } = similarityOf({ mach: 2, gamma: 1.4, prandtl: 0.725, viscosity });
  expect(friction).toBeCloseTo(0.6556, 4);
  expect(temperature[0]).toBeCloseTo(1.68, 3);
});
