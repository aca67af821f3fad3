import { expect, test } from "vitest";
import { chiOf, largestChi, twoPointSymbol } from "./two-point.ts";

test.each([0.1, 1, 2, 3])(
  "the symbol meets the two-point formula at kh = %d, and so does its slope",
  (kh) => {
    const { im: K, dIm } = twoPointSymbol(kh);
    expect(Math.tan(kh / 2) * (1 - (K * K) / 12)).toBeCloseTo(K / 2, 12);
    expect(dIm).toBeCloseTo((twoPointSymbol(kh + 1e-5).im - twoPointSymbol(kh - 1e-5).im) / 2e-5, 8);
  },
);

test.each([
  [0.01, 1.0067],
  [0.1, 1.0677],
  [0.5, 1.2857],
])("at a diffusion number of %d the shortest wave grows, unless stabilised", (diffusionNumber, chi) => {
  const axes = [0, 1].map(() => ({ cfl: 0.33, diffusionNumber }));
  expect(chiOf("dufort-frankel", axes, [Math.PI, Math.PI])).toBeCloseTo(chi, 4);
  expect(largestChi("stabilised", axes)).toBeCloseTo(1, 12);
});
