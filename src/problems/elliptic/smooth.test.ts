import { expect, test } from "vitest";
import { smoothReader } from "./smooth.ts";

const read = smoothReader(["x", "y"], { a: 2 });
const at = (text: string, letters: string, x: number, y: number): number =>
  read(text, "The source").d(letters).sample([x], [y])[0];

test.each([
  ["1/(1 + x^2)", "x".repeat(10), 0, 0, -3628800],
  ["exp(exp(x) - 1)", "x".repeat(10), 0, 0, 115975],
  ["tan(x)", "x".repeat(9), 0, 0, 7936],
  ["exp(x + a y)", "xyxyy", 1, 1, 8 * Math.E ** 3],
  ["x^(a + 1) y", "xxxx", 0, 1, 0],
  ["-x^y", "xy", 2, 3, -4 * (1 + 3 * Math.LN2)],
  ["(x^2)^0.5", "x", -3, 0, -1],
  ["(x - 1)^2.5", "xx", 1, 0, 0],
  ["abs(x)^3", "xx", -2, 0, 12],
  ["hypot(x, y)", "xy", 3, 4, -12 / 125],
  ["max(x^2, y)", "xx", 3, 4, 2],
  ["if(x > 0, sqrt(x), -x^2)", "xx", -1, 0, -2],
])("the derivative of %s by %s", (text, letters, x, y, expected) => {
  expect(Math.abs(at(text, letters, x, y) - expected)).toBeLessThanOrEqual(1e-12 * Math.abs(expected));
});

test("an operator's coefficients are differentiated with it", () => {
  const source = read("x^3 y", "The exact solution").apply({ xx: read("y^2", "A coefficient"), u: 2 });
  expect(source.d("y").sample([2], [3])[0]).toBe(18 * 2 * 9 + 16);
});

test("a value that is not finite is refused with its node", () => {
  expect(() => at("1/x", "", 0, 1)).toThrow(/The source .* infinite at the node x = 0, y = 1/);
});
