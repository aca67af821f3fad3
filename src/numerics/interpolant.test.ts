import { expect, test } from "vitest";
import { readFormula } from "./expression/formula.ts";
import { interpolant } from "./interpolant.ts";

test("a polynomial and its derivatives are exact, within a formula too", () => {
  const x = Float64Array.from({ length: 12 }, (_, at) => Math.sinh(at / 8));
  const data = interpolant({ x, u: x.map((value) => value ** 7) }, 8);
  const formula = readFormula("3 data(2x)", { coordinates: ["x"], values: { data } });
  expect(formula.at(0.4)).toBeCloseTo(3 * 0.8 ** 7, 12);
  expect(formula.derivative("x").at(0.4)).toBeCloseTo(42 * 0.8 ** 6, 11);
  expect(formula.derivative("x").derivative("x").at(0.4)).toBeCloseTo(504 * 0.8 ** 5, 9);
  expect([formula.at(9), formula.derivative("x").at(9)]).toEqual([3 * x[11] ** 7, 0]);
});

test("periodic data converge at the stated order, across the seam too", () => {
  const [coarse, fine] = [16, 32].map((count) => {
    const x = Float64Array.from({ length: count }, (_, at) => (2 * Math.PI * at) / count);
    const { at } = interpolant({ x, u: x.map(Math.sin), period: 2 * Math.PI }, 8);
    return Math.max(
      ...x.map((node) => node - Math.PI / count).map((between) => Math.abs(at(between) - Math.sin(between))),
    );
  });
  expect(Math.log2(coarse / fine)).toBeCloseTo(8, 0);
});
