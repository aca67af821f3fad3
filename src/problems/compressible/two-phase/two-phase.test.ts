import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildMethod } from "../methods/choose.ts";
import type { GasCase } from "../solver/parts.ts";
import { GasSolver } from "../solver/solver.ts";
import { solveTwoPhase } from "./exact.ts";
import { mixedState, mixtureScalars, stiffenedMixture } from "./mixture.ts";
import { shareAt } from "./setup.ts";

const water = { density: 1000, gamma: 4.4, stiffness: 6e8, velocity: 0, pressure: 1e9 };
const air = { density: 50, gamma: 1.4, stiffness: 0, velocity: 0, pressure: 1e5 };

describe("the exact solution of two phases", () => {
  it("is Sod's when both are the same perfect gas", () => {
    const { pressure, velocity } = solveTwoPhase(
      { ...air, density: 1, pressure: 1 },
      { ...air, density: 0.125, pressure: 0.1 },
    );
    expect(pressure).toBeCloseTo(0.30313, 5);
    expect(velocity).toBeCloseTo(0.92745, 5);
  });

  it("keeps the liquid's entropy through its fan, and the jump conditions at the gas's shock", () => {
    const { at, pressure, velocity } = solveTwoPhase(water, air);
    const expansion = at(velocity - 1).density / water.density;
    expect((pressure + 6e8) / 1.6e9).toBeCloseTo(expansion ** 4.4, 12);
    const shrinkage = 1 / air.density - 1 / at(velocity + 1).density;
    expect(((pressure - air.pressure) * shrinkage) / velocity ** 2).toBeCloseTo(1, 10);
  });

  it("refuses a vacuum", () => {
    expect(() => solveTwoPhase(water, { ...air, velocity: 1e4 })).toThrow(/vacuum/);
  });
});

it("carries a drop in any direction at a uniform velocity and pressure, and keeps each phase's mass", async () => {
  const speed = fc.double({ min: -2, max: 2, noNaN: true });
  const property = fc.asyncProperty(speed, speed, fc.integer({ min: 1, max: 100 }), async (u, v, density) => {
    const gasCase: GasCase = {
      nodes: [16, 16],
      domain: [
        [-0.5, 0.5],
        [-0.5, 0.5],
      ],
      boundaries: ["periodic", "periodic"],
      equationOfState: stiffenedMixture([{ gamma: 4.4, stiffness: 6 }, air]),
      scalars: mixtureScalars,
      initial: ([x, y]) => mixedState(shareAt(0.25 - Math.hypot(x, y), 1 / 16), [density, 1], [u, v], 1),
      endTime: 0.05,
    };
    const solver = new GasSolver(gasCase, await buildMethod("jain-moin", gasCase));
    const { gas } = solver;
    const before = gas.conserved.map((field) => gas.integral(field));
    solver.run();
    gas.conserved.forEach((field, k) => expect(gas.integral(field)).toBeCloseTo(before[k], 10));
    const drift = (field: Float64Array, value: number): number =>
      Math.max(...field.map((each) => Math.abs(each - value)));
    expect(
      Math.max(drift(gas.pressure, 1), drift(gas.velocity[0], u), drift(gas.velocity[1], v)),
    ).toBeLessThan(1e-10);
    solver.dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: 5 });
});
