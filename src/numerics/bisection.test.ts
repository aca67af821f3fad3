import { expect, test } from "vitest";
import { bisect, tightestBracket } from "./bisection.ts";

test("bisection ends on the side where the condition holds, a bit nearer with each halving", () => {
  expect(bisect((x) => x < 1 / 3, 1, 0, 4)).toBe(5 / 16);
  expect(bisect((x) => x > 1 / 3, 0, 1, 4)).toBe(6 / 16);
  expect(Math.abs(bisect((x) => x * x < 2, 2, 1) - Math.SQRT2)).toBeLessThan(2 ** -48);
});

test("the tightest bracket is one bit wide", () => {
  expect(tightestBracket((x) => x - 1.1, -5, 7)).toEqual([1.1 - Number.EPSILON, 1.1]);
});
