import fc from "fast-check";
import { expect, it } from "vitest";
import { resolveScheme } from "../schemes/choice.ts";
import { integrators, resolveIntegrator } from "../time/catalogue.ts";
import { chartOf } from "./chart.ts";
import { criticalCfl, predict, UNSTABLE, worstWave } from "./gsa.ts";
import { extentOf } from "./levels.ts";
import { pairOf } from "./pair.ts";
import { ALL_WAVES, evenlySpaced } from "./scan.ts";

const schemes = fc
  .constantFrom("cd4", "ud1", "ud3", "lele6", "oucs3", "ccd-a")
  .map((id) => resolveScheme(id));
const anyIntegrator = fc.constantFrom(...integrators);
const settings = fc.record({
  diffusionNumber: fc.constantFrom(0, 0.02, 0.1),
  line: fc.constantFrom(undefined, { nodes: 41, node: 3 }, { nodes: 41, node: 40 }),
});

it("puts the critical N_c where a dense search first finds growth", () => {
  const khs = evenlySpaced(ALL_WAVES, 2001);
  let limits = 0;
  const property = fc.property(schemes, anyIntegrator, settings, (scheme, integrator, setting) => {
    const limit = criticalCfl(scheme, integrator, setting);
    if (limit === 0) return;
    const pair = pairOf(scheme, integrator, setting);
    const largest = (cfls: Float64Array): number =>
      extentOf(pair.roots.map((_, mode) => chartOf(pair, cfls, khs, { mode }).absG))[1];
    expect(largest(evenlySpaced([0, (limit ?? 100) * (1 - 1e-6)], 30))).toBeLessThanOrEqual(UNSTABLE);
    if (limit === null) return;
    expect(largest(Float64Array.of(limit * 1.001))).toBeGreaterThan(UNSTABLE);
    limits++;
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
  expect(limits).toBeGreaterThan(20);
});

it("gives a group velocity that is the slope of kh times the phase speed", () => {
  const hundredths = (max: number): fc.Arbitrary<number> =>
    fc.integer({ min: 5, max }).map((count) => count / 100);
  const waves = fc.record({ cfl: hundredths(30), kh: hundredths(150) });
  const property = fc.property(
    schemes,
    anyIntegrator,
    settings,
    waves,
    (scheme, integrator, setting, wave) => {
      const step = 1e-5;
      const frequency = (kh: number): number =>
        kh * predict(scheme, integrator, { ...setting, ...wave, kh }).phaseSpeed;
      const slope = (frequency(wave.kh + step) - frequency(wave.kh - step)) / (2 * step);
      expect(predict(scheme, integrator, { ...setting, ...wave }).groupVelocity).toBeCloseTo(slope, 6);
    },
  );
  fc.assert(property, { seed: 2 });
});

it("finds the worst wave between the samples", () => {
  // The Padé scheme's k_eq h peaks at √3, at kh = 2π/3, and Euler has |G|² = 1 + (N_c k_eq h)².
  const worst = worstWave(resolveScheme("pade4"), resolveIntegrator("euler"), { cfl: 1 });
  expect(worst).toEqual({ absG: expect.closeTo(2, 13), kh: expect.closeTo((2 * Math.PI) / 3, 6) });
});

it("does not take the faint trace of a distant boundary for growth at every N_c", () => {
  const [scheme, leapfrog] = [resolveScheme("cscd"), resolveIntegrator("leapfrog")];
  const periodic = criticalCfl(scheme, leapfrog) ?? NaN;
  expect(criticalCfl(scheme, leapfrog, { line: { nodes: 101, node: 51 } })).toBeCloseTo(periodic, 4);
});
