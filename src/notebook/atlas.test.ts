import { describe, expect, it } from "vitest";
import { wholeCatalogue } from "../schemes/catalogue/index.ts";
import { surveyScheme } from "./atlas.ts";
import { evaluateNotebook } from "./evaluate.ts";

const distance = (value: number | null, reference: number): number => Math.abs((value ?? NaN) - reference);

describe("the atlas", () => {
  // Yu et al. (2014) give these at N_c = 0.01, which moves them by less than the tolerance.
  it.each([
    ["ccd", 2.3657],
    ["ccd-b", 2.4077],
    ["chiu-sheu", 2.6305],
    ["ccd-a", 2.7365],
  ])("has the published q-wave onset of %s", (id, onset) => {
    expect(distance(surveyScheme(id, "rk4").qWaveOnset, onset)).toBeLessThan(0.002);
  });

  it("has the q-wave onset that Sagaut et al. (2023) give for cd8", () => {
    expect(surveyScheme("cd8", "rk4").qWaveOnset).toBeCloseTo(2.03, 2);
  });

  // Lele's (1992) resolving efficiency is kh/π at the tolerance, which is 2 over the points per wavelength.
  it.each([
    ["cd2", 2, 0.08, 0.02],
    ["cd4", 4, 0.23, 0.13],
    ["cd6", 6, 0.35, 0.23],
    ["pade4", 4, 0.35, 0.2],
    ["lele6", 6, 0.5, 0.35],
    ["lele10", 10, 0.68, 0.56],
  ])("has the order and the published resolving efficiency of %s", (id, order, coarse, fine) => {
    const survey = surveyScheme(id, "rk4");
    expect(survey.order).toBe(order);
    expect(distance(2 / (survey.pointsForOnePercent ?? NaN), coarse)).toBeLessThan(0.01);
    expect(distance(2 / (survey.pointsForTenthPercent ?? NaN), fine)).toBeLessThan(0.01);
  });

  // The integrator's reach along the imaginary axis over the scheme's largest k_eq h.
  it.each([
    ["cd2", "rk4", Math.sqrt(8)],
    ["pade4", "rk4", Math.sqrt(8 / 3)],
    ["pade4", "rk3", 1],
    ["cd2", "leapfrog", 1],
    ["ud1", "euler", 1],
    ["cd2", "euler", 0],
  ])("has the exact stability limit of %s with %s", (id, integrator, limit) => {
    expect(surveyScheme(id, integrator).criticalCfl).toBeCloseTo(limit, 5);
  });

  it("marks what has no limit", () => {
    expect(surveyScheme("fourier", "crank-nicolson")).toMatchObject({
      order: null,
      pointsForOnePercent: 2,
      qWaveOnset: null,
      criticalCfl: null,
    });
  });

  it("counts the terms of the relations, or two transforms", () => {
    const costs = ["cd2", "pade4", "lele6", "fourier"].map((id) => surveyScheme(id, "rk4").cost);
    expect(costs).toEqual([1 + 2, 3 + 2, 3 + 4, 5 * 8]);
  });

  it("draws first-order upwinding as sin kh and 1 - cos kh", () => {
    const { dispersion, damping } = surveyScheme("ud1", "rk4");
    dispersion.forEach((value, index) => {
      const kh = (Math.PI * index) / (dispersion.length - 1);
      expect(value).toBeCloseTo(Math.sin(kh), 12);
      expect(damping[index]).toBeCloseTo(1 - Math.cos(kh), 12);
    });
  });

  it.each(wholeCatalogue.map(({ id }) => id))("agrees with the cells on %s", async (id) => {
    const [{ values: wave }, { values: gsa }] = await evaluateNotebook({
      cells: [
        { kind: "wavenumber", schemes: [id] },
        { kind: "gsa", scheme: id, integrator: "rk3", resolution: 2 },
      ],
    });
    const { order, pointsForOnePercent, qWaveOnset, criticalCfl } = surveyScheme(id, "rk3");
    expect(wave).toMatchObject({
      order: [order],
      pointsForOnePercent: [pointsForOnePercent],
      qWaveOnset: [qWaveOnset],
    });
    expect(gsa.criticalCfl).toBe(criticalCfl);
  });
});
