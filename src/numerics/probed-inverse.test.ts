import { expect, it } from "vitest";
import { probedInverse } from "./probed-inverse.ts";

it("inverts an operator whose diagonal is zero", () => {
  const inverse = probedInverse(([x, y, z], out) => out.set([y + 2 * z, 4 * x + z, x - y]), 3);
  const solution = new Float64Array(3);
  inverse?.(Float64Array.of(8, 7, -1), solution);
  expect([...solution]).toEqual([1, 2, 3].map((value) => expect.closeTo(value, 14)));
});

it("has nothing to offer for a singular operator", () => {
  expect(probedInverse(([x, y], out) => out.set([x + y, x + y]), 2)).toBeUndefined();
});
