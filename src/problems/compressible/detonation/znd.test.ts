import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { behindShock, soundSpeed } from "../normal-shock.ts";
import { zndWave } from "./znd.ts";

const mixture = { gamma: 1.4, heatRelease: 25, activationEnergy: 25, rateConstant: 50_000 };

describe("the ZND wave", () => {
  const wave = zndWave(mixture);

  it("has the states of Fiorina and Lele's detonation, and is sonic once burnt", () => {
    const burnt = wave.behind(0);
    expect(wave.speed).toBeCloseTo(7.124703, 6);
    expect(burnt.density).toBeCloseTo(1.681167, 6);
    expect(burnt.pressure).toBeCloseTo(21.567245, 5);
    expect(-burnt.velocity).toBeCloseTo(soundSpeed(burnt, 1.4), 12);
    expect(wave.behind(1).pressure).toBeCloseTo(behindShock(wave.fresh, 1.4).pressure, 11);
  });

  it("is half burnt where an independent calculation has it", () => {
    expect(wave.distanceTo(0.5)).toBeCloseTo(3.2836e-4, 8);
    const [far, near, ahead] = [-wave.distanceTo(0.01), -wave.distanceTo(0.5), 1e-9].map(wave.at);
    expect(far.reactant).toBeCloseTo(0.01, 11);
    expect(near.reactant).toBeCloseTo(0.5, 10);
    expect(ahead).toEqual(wave.fresh);
  });

  it("keeps its total enthalpy at any overdrive", () => {
    const between = (min: number, max: number): fc.Arbitrary<number> => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(
        between(1.1, 2),
        between(0.1, 100),
        between(1, 4),
        between(0, 1),
        (gamma, q, overdrive, c) => {
          const { speed, behind } = zndWave({ ...mixture, gamma, heatRelease: q }, overdrive);
          const { density, velocity, pressure } = behind(c);
          const enthalpy = ((gamma / (gamma - 1)) * pressure) / density + velocity ** 2 / 2 + q * c;
          expect(enthalpy / (gamma / (gamma - 1) + speed ** 2 / 2 + q)).toBeCloseTo(1, 11);
        },
      ),
      { seed: 1, numRuns: 20 },
    );
  });
});
