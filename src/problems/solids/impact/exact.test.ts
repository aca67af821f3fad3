import fc from "fast-check";
import { expect, test } from "vitest";
import { longitudinalSpeed, type Material, pairOf } from "../model/material.ts";
import { exactImpact } from "./exact.ts";
import { thrustOf } from "./wave-curve.ts";

const model: Material = { density: 1, shearModulus: 1, yieldStress: 0.1, gamma: 2.84, pInfinity: 1 };
const between = (from: number, to: number) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => from + ((to - from) * k) / 1000);
const materials = fc.record({
  density: between(0.2, 9),
  shearModulus: fc.oneof(fc.constant(0), between(0.2, 4)),
  yieldStress: fc.oneof(fc.constant(1e9), between(0.01, 0.3)),
  gamma: between(1.2, 5),
  pInfinity: between(1, 4),
});

test("every shock keeps mass, momentum and energy, and the contact has one velocity and stress", () => {
  fc.assert(
    fc.property(materials, materials, between(0.001, 3), (left, right, closing) => {
      const exact = exactImpact(pairOf([left, right], 0), [closing, 0]);
      exact.sides.forEach(({ waves, state }, side) => {
        const { density, yieldStress } = [left, right][side];
        for (const { head, ahead, behind } of waves) {
          const [before, after] = [ahead, behind].map((each) => {
            const [relative, thrust] = [head - each.velocity, thrustOf(each)];
            const mass = density * each.compression * relative;
            return [
              mass,
              mass * relative + thrust,
              mass * (each.energy + relative ** 2 / 2) + thrust * relative,
            ];
          });
          before.forEach((flux, k) => expect(after[k] / flux).toBeCloseTo(1, 8));
        }
        if (waves.length === 2) expect(waves[0].head).toBeGreaterThan(waves[1].head);
        expect(Math.abs(state.deviator)).toBeLessThanOrEqual((2 / 3) * yieldStress * (1 + 1e-9));
        expect(-thrustOf(state)).toBeCloseTo(exact.stress, 8);
        expect(side === 0 ? closing - state.velocity : state.velocity).toBeCloseTo(exact.velocity, 8);
      });
    }),
    { seed: 20, numRuns: 40 },
  );
});

test("rarefactions keep the integrals of mass, momentum and energy", () => {
  fc.assert(
    fc.property(materials, materials, between(0.02, 0.2), (left, right, parting) => {
      const exact = exactImpact(pairOf([left, right], 0), [0, parting]);
      const { density } = left;
      for (const wave of exact.sides[0].waves) {
        // Over a fan in x/t, the integral of U is the change in (x/t) U - F. This is Simpson's rule.
        const [from, to] = [-wave.head + 1e-10, -wave.tail - 1e-10];
        const balance = [0, 0, 0];
        for (let point = 0; point <= 16; point++) {
          const speed = from + ((to - from) * point) / 16;
          const { density: rho, velocity: u, stress, energy } = exact.at(speed);
          const held = [rho, rho * u, rho * (energy + (u * u) / 2)];
          const end = point === 0 ? -1 : Number(point === 16);
          const weight = ((end ? 1 : 2 + 2 * (point % 2)) * (to - from)) / 48;
          held.forEach(
            (value, k) =>
              (balance[k] += weight * value - end * ((speed - u) * value + [0, stress, stress * u][k])),
          );
        }
        for (const rest of balance) expect(Math.abs(rest) / density).toBeLessThan(1e-7);
      }
    }),
    { seed: 20, numRuns: 10 },
  );
});

test.each([
  [0, "no wave"],
  [0.05, "elastic shock"],
  [0.2, "elastic precursor and plastic shock"],
  [0.5, "overdriven shock"],
  [-0.05, "elastic rarefaction"],
  [-0.2, "elastic and plastic rarefactions"],
])("meeting at %d gives %s", (speed, structure) => {
  const { sides } = exactImpact(pairOf([model, model], 0), [speed, -speed]);
  expect(sides.map((side) => side.structure)).toEqual([structure, structure]);
});

test.each([1e-6, -1e-6])("a weak impact at %d is acoustic", (speed) => {
  const impedance = longitudinalSpeed(model, 0);
  expect(exactImpact(pairOf([model, model], 0), [speed, -speed]).stress / (-impedance * speed)).toBeCloseTo(
    1,
    5,
  );
});

test("gases give the piston's pressures", () => {
  const gas = { ...model, shearModulus: 0, gamma: 1.4, pInfinity: 0 };
  const pressureAt = (speed: number) => -exactImpact(pairOf([gas, gas], 1), [speed, -speed]).stress;
  expect(pressureAt(1)).toBeCloseTo(1.6 + Math.sqrt(0.36 + 1.4), 10);
  expect(pressureAt(-1)).toBeCloseTo((1 - 0.2 / Math.sqrt(1.4)) ** 7, 9);
  expect(() => pressureAt(-7)).toThrow("a void would open");
});
