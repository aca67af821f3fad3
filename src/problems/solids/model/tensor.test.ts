import fc from "fast-check";
import { expect, test } from "vitest";
import { pairOf } from "./material.ts";
import { Medium } from "./medium.ts";
import { cubeRoot, determinant, elasticity, returned, sizeOf } from "./tensor.ts";

const near = (centre: number, reach: number) =>
  fc.integer({ min: -999, max: 999 }).map((k) => centre + (reach * k) / 1000);
const tensors = fc.record({
  xx: near(1, 0.3),
  xy: near(0, 0.3),
  yx: near(0, 0.3),
  yy: near(1, 0.3),
  zz: near(1, 0.3),
});
const seeded = { seed: 20, numRuns: 100 };

test.each([1e-6, 0.03, 1, 1.2, 40, 1e6])("the cube root of %d", (value) => {
  expect(Number(cubeRoot(value)) / Math.cbrt(value)).toBeCloseTo(1, 14);
});

test("the stress is the derivative of the energy, -|g| gᵀ ∂e/∂g", () => {
  fc.assert(
    fc.property(tensors, (g) => {
      const slope = (part: keyof typeof g) => {
        const [above, below] = [1e-6, -1e-6].map((step) =>
          Number(elasticity({ ...g, [part]: g[part] + step }).energy),
        );
        return (-Number(determinant(g)) * (above - below)) / 2e-6;
      };
      const { stress } = elasticity(g);
      expect(stress.xx).toBeCloseTo(g.xx * slope("xx") + g.yx * slope("yx"), 7);
      expect(stress.xy).toBeCloseTo(g.xx * slope("xy") + g.yx * slope("yy"), 7);
      expect(stress.zz).toBeCloseTo(g.zz * slope("zz"), 7);
    }),
    seeded,
  );
});

test("the return keeps |g| and the direction of the stress, and ends on or within the yield surface", () => {
  fc.assert(
    fc.property(tensors, near(0.1, 0.1), (g, ratio) => {
      const inside = returned(g, ratio);
      const [before, after] = [elasticity(g).stress, elasticity(inside).stress];
      const share = Math.min(1, (Math.sqrt(2 / 3) * ratio) / Number(sizeOf(before)));
      expect(determinant(inside)).toBeCloseTo(Number(determinant(g)), 10);
      for (const part of ["xx", "xy", "yy", "zz"] as const)
        expect(after[part]).toBeCloseTo(share * Number(before[part]), 9);
    }),
    seeded,
  );
});

test.each(["mixture", "per-material"] as const)(
  "%s: the pressure comes back from the energy",
  (formulation) => {
    const copper = { density: 8.93, shearModulus: 43.3, yieldStress: 0.45, gamma: 4.22, pInfinity: 30.8 };
    const water = { density: 1, shearModulus: 0, yieldStress: 0, gamma: 4.4, pInfinity: 0.6 };
    const medium = new Medium(pairOf([copper, water], 0), formulation, 1);
    fc.assert(
      fc.property(near(0.5, 0.5), near(5, 5.4), (indicator, pressure) => {
        const state = medium.primitive({ indicator, velocity: [0], pressure, stretches: [1.005, 1, 1] });
        expect(medium.pressure(state, medium.energy(state))).toBeCloseTo(pressure, 5);
      }),
      seeded,
    );
  },
);
