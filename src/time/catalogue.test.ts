import fc from "fast-check";
import { expect, it } from "vitest";
import { complexValues, factorsAt, rootsOf } from "./amplification.ts";
import { integratorOption, integrators, resolveIntegrator } from "./catalogue.ts";
import type { Integrator } from "./integrator.ts";
import { orderOf } from "./order.ts";

const offset = Math.sqrt(3) / 6;
const gauss: Integrator = {
  ...resolveIntegrator("rk4"),
  method: {
    form: "tableau",
    a: [
      [1 / 4, 1 / 4 - offset],
      [1 / 4 + offset, 1 / 4],
    ],
    b: [1 / 2, 1 / 2],
  },
};

it("computes the published order of every integrator", () => {
  expect(integrators.map(orderOf)).toEqual([1, 2, 3, 4, 4, 1, 2, 2, 2]);
  expect(orderOf(gauss)).toBe(4);
});

it("checks the nonlinear order conditions too", () => {
  // Horner's form of the RK4 polynomial is of fourth order for linear equations only.
  const a = [
    [0, 0, 0, 0],
    [1 / 4, 0, 0, 0],
    [0, 1 / 3, 0, 0],
    [0, 0, 1 / 2, 0],
  ];
  expect(orderOf({ ...gauss, method: { form: "tableau", a, b: [0, 0, 0, 1] } })).toBe(2);
});

it("finds the (2, 2) Padé approximant in the Gauss tableau", () => {
  expect(factorsAt(gauss, -1, 0)[0].re).toBeCloseTo((1 - 1 / 2 + 1 / 12) / (1 + 1 / 2 + 1 / 12), 14);
});

it("gives lsrk54 its known reach along both axes", () => {
  const modulus = (re: number, im: number): number =>
    Math.hypot(...Object.values(factorsAt(resolveIntegrator("lsrk54"), re, im)[0]));
  expect([3.3406, 3.3408].map((y) => modulus(0, y) > 1)).toEqual([false, true]);
  expect([4.6567, 4.6569].map((x) => modulus(-x, 0) > 1)).toEqual([false, true]);
});

it.each(integrators)("differentiates the factors of $id", (integrator) => {
  const part = fc.double({ min: 0.1, max: 0.6, noNaN: true });
  const property = fc.property(part, part, (x, y) => {
    const step = 1e-6;
    const z = { re: Float64Array.of(-x - step, -x, -x + step), im: Float64Array.of(y, y, y) };
    for (const root of rootsOf(integrator)) {
      const [factor, slope] = [complexValues(3), complexValues(3)];
      root(z, factor, slope);
      expect(slope.re[1]).toBeCloseTo((factor.re[2] - factor.re[0]) / (2 * step), 7);
      expect(slope.im[1]).toBeCloseTo((factor.im[2] - factor.im[0]) / (2 * step), 7);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it("suggests the nearest integrator for a misspelt one", () => {
  const option = integratorOption({ label: "", help: "", default: "rk4" });
  expect(option.read("ab2", "integrator")).toBe("ab2");
  expect(() => resolveIntegrator(option.read("leapfrg", "integrator"))).toThrow('Did you mean "leapfrog"?');
  expect(() => option.read(4, "integrator")).toThrow('"integrator" must be a name');
});
