import fc from "fast-check";
import { expect, test } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { GasSolver } from "../solver/solver.ts";
import { bandsAt, fadingBand } from "./bands.ts";
import { binaryLimit, speciesDiffusion } from "./problem.ts";
import { caseOf } from "./solver.ts";

function solverOf(params: object, scheme: string = "lele6"): GasSolver {
  return new GasSolver(caseOf(readOptions(speciesDiffusion.params, params)), {
    scheme: resolveScheme(scheme),
    integrator: resolveIntegrator("rk4"),
  });
}

const worst = (field: Float64Array, expected: (node: number) => number): number =>
  Math.max(...field.map((value, node) => Math.abs(value - expected(node))));

test("the series starts from the sharpest bands", () => {
  for (const count of [2, 3, 6]) {
    const band = fadingBand(count, 8);
    for (const x of [0.01, 0.3, 0.503]) expect(band(x, 0)).toBeCloseTo(bandsAt(x, count, 8)[0], 12);
  }
});

test("any mixture keeps each species' mass, its energy and the sum of its fractions", () => {
  const list = (min: number, max: number): fc.Arbitrary<number[]> =>
    fc.array(fc.double({ min, max, noNaN: true }), { minLength: 4, maxLength: 4 });
  const mixtures = fc.record({ molarMasses: list(2, 50), gammas: list(1.1, 1.7), schmidts: list(0.3, 2) });
  fc.assert(
    fc.property(mixtures, (mixture) => {
      const solver = solverOf({ ...mixture, nodes: 32, sharpness: 1, endTime: 0.05 });
      const { gas } = solver;
      const before = gas.conserved.map((field) => gas.integral(field));
      solver.run();
      gas.conserved.forEach((field, k) => expect(gas.integral(field)).toBeCloseTo(before[k], 12));
      const [first, ...others] = gas.scalars;
      expect(worst(first, (node) => others.reduce((rest, other) => rest - other[node], 1))).toBeLessThan(
        1e-13,
      );
      const state = gas.point();
      gas.read(3, state);
      for (const name of ["temperature", "soundSpeed"] as const)
        expect(gas.equationOfState[name](state)).toBeCloseTo(gas[name][3], 12);
      solver.dispose();
    }),
    { seed: 1, numRuns: 8 },
  );
});

test("two gases of unlike molar mass and one diffusivity obey Fick's law, but only with the correction", () => {
  const [corrected, plain] = ["on", "off"].map((correction) => {
    const solver = solverOf({
      ...binaryLimit.params,
      molarMasses: [4, 28],
      sharpness: 1,
      nodes: 128,
      correction,
    });
    // Y = 1/(1 + exp(-2 sin 2πx)), and J = -(μ/Sc) Y'.
    const [fraction] = solver.gas.scalars;
    const slope = (node: number): number =>
      4 * Math.PI * Math.cos((2 * Math.PI * node) / 128) * fraction[node] * (1 - fraction[node]);
    const error = worst(solver.field("flux1"), (node) => (-0.002 / 0.75) * slope(node));
    solver.dispose();
    return error;
  });
  expect(corrected).toBeLessThan(1e-8);
  expect(plain).toBeGreaterThan(1e-3);
});

test.each([
  ["cd2", 2],
  ["pade4", 4],
  ["lele6", 6],
])(
  "the binary limit converges with %s at order %i, and its enthalpy flux keeps it isothermal",
  (scheme, order) => {
    const band = fadingBand(2, 1);
    const [coarse, fine] = [40, 80].map((nodes) => {
      const solver = solverOf({ ...binaryLimit.params, sharpness: 1, endTime: 0.3, nodes }, scheme).run();
      expect(worst(solver.gas.temperature, () => 1)).toBeLessThan(1e-12);
      const error = worst(solver.gas.scalars[0], (node) => band(node / nodes, (0.002 * 0.3) / 0.75));
      solver.dispose();
      return error;
    });
    expect(Math.abs(Math.log2(coarse / fine) - order)).toBeLessThan(0.25);
  },
);

test("lists of unequal length are refused", () => {
  expect(() => solverOf({ molarMasses: [2, 32] })).toThrow(/have 2, 3 and 3 entries/);
});
