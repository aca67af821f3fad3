import { describe, expect, it } from "vitest";
import type { MapFigure } from "../../figures/figure.ts";
import type { JsonObject } from "../../input/json.ts";
import { readOptions } from "../../input/options.ts";
import { integrators } from "../../time/catalogue.ts";
import type { CellResult } from "../cell.ts";
import { gsaCell } from "./gsa.ts";

function run(given: JsonObject): CellResult {
  const options = readOptions(gsaCell.options(given), { resolution: 21, ...given });
  return gsaCell.evaluate(options, { variables: {}, schemes: {}, host: {} }) as CellResult;
}

/** Matches a number that rounds to `value` at that many decimals. */
function near(value: number, decimals: number): unknown {
  return expect.closeTo(value, decimals);
}

function limit(scheme: JsonObject | string, integrator: string, more: JsonObject = {}): unknown {
  return run({ scheme, integrator, ...more }).values.criticalCfl;
}

const harasTaasan = { id: "oucs3", params: { eta: 0 } };

describe("the critical N_c", () => {
  it.each([
    ["cd2", "rk4", 2 * Math.SQRT2],
    ["cd2", "rk3", Math.sqrt(3)],
    ["pade4", "rk3", 1],
    ["pade4", "leapfrog", 1 / Math.sqrt(3)],
    ["fourier", "rk4", (2 * Math.SQRT2) / Math.PI],
    ["ud1", "euler", 1],
    ["ud1", "rk2", 1],
    ["ud1", "ab2", 0.5],
    ["kuwahara3", "ab2", 0.25],
  ])("of %s with %s is the exact one, but for the margin of 1e-8", (scheme, integrator, exact) => {
    expect(limit(scheme, integrator)).toBeCloseTo(exact, 7);
  });

  it.each([
    ["cd4", 2.0612],
    ["cd8", 1.6344],
    ["cd20", 1.3251],
    ["drp7", 1.6392],
    ["kuwahara3", 0.6963],
    ["lele6", 1.4217],
    ["zhong5", 1.4215],
    ["nccd", 1.3304],
    [harasTaasan, 1.2804],
    ["oucs3", 1.3037],
    ["ccd-b", 1.2891],
    ["chiu-sheu", 0.8624],
    ["ccd-a", 0.8165],
  ])("of %j with rk4 matches an independent calculation", (scheme, expected) => {
    expect(limit(scheme, "rk4")).toBeCloseTo(expected, 3);
  });

  it.each([
    ["cd2", "euler"],
    ["cd8", "ab2"],
    ["lele6", "rk2"],
    ["fourier", "rk2"],
    ["ud3", "euler"],
    ["ud5", "rk2"],
    ["ud7", "ab2"],
    ["zhong5", "rk2"],
    ["ud1", "leapfrog"],
    ["ccd-a", "leapfrog"],
  ])("of %s with %s is 0", (scheme, integrator) => {
    expect(limit(scheme, integrator)).toBe(0);
  });

  it.each(integrators)("is 0 at an anti-diffusive node with $id", ({ id }) => {
    expect(limit("lele6", id, { node: 2 })).toBe(0);
  });

  it("is positive where the scheme damps long waves as fast as the integrator amplifies them", () => {
    // N_c⁴/8 = N_c/12 at order (kh)⁴. The growth beyond is so weak that the margin shows in the third digit.
    expect(limit("ud3", "rk2")).toBeCloseTo(Math.cbrt(2 / 3), 2);
    expect(limit("oucs3", "ab2")).toBeCloseTo(0.2886, 3);
    expect(limit("cd2", "euler", { diffusionNumber: 0.125 })).toBeCloseTo(0.5, 3);
    expect(limit("fourier", "rk2", { diffusionNumber: 0.01 })).toBeCloseTo(0.327, 3);
  });

  it("is 0 past the limit on the diffusion number", () => {
    expect(limit("nccd", "rk4", { diffusionNumber: 0.2901 })).toBeGreaterThan(0);
    expect(limit("nccd", "rk4", { diffusionNumber: 0.2902 })).toBe(0);
  });

  it.each(["backward-euler", "crank-nicolson"])("does not exist for %s", (integrator) => {
    for (const scheme of ["lele6", "oucs3", "ccd-a", "fourier"]) expect(limit(scheme, integrator)).toBeNull();
    expect(limit("lele6", integrator, { nodes: 101 })).toBeNull();
  });

  it("is the periodic one in the middle of a long line", () => {
    expect(limit("lele6", "rk4", { nodes: 101 })).toBeCloseTo(1.4217, 4);
    expect(limit("lele6", "rk2", { nodes: 101 })).toBe(0);
  });
});

describe("values at the marker", () => {
  it("match an independent calculation of the q-wave packet in Sagaut et al.", () => {
    expect(run({ scheme: harasTaasan, kh: 0.7981 * Math.PI, cfl: 1.2775 }).values).toMatchObject({
      absG: near(0.88558, 4),
      groupVelocity: near(-1.3296, 4),
      semiDiscrete: { groupVelocity: near(-0.6068, 4) },
    });
  });

  it("match the weighted modes of AB2 in Sagaut et al.", () => {
    const { values } = run({ scheme: "kuwahara3", integrator: "ab2", start: "euler", kh: 1, cfl: 2.2 });
    expect(values).toMatchObject({
      absG: near(0.34874, 5),
      physical: { weightedAbsG: near(0.020608, 6), groupVelocity: near(-0.1088, 4) },
      numerical: { weightedAbsG: near(2.99656, 5), groupVelocity: near(0.3711, 4) },
    });
  });

  it.each([
    ["ccd", 0.994695, 0.971063, 0.761032, 2.3657, 1.359],
    ["ccd-b", 0.994344, 0.981762, 0.831613, 2.4077, 1.546],
    ["chiu-sheu", 0.953436, 0.993001, 0.956031, 2.6305, 2.097],
    ["ccd-a", 0.981685, 0.994367, 0.976577, 2.7365, 2.467],
  ])("match Yu et al. and an independent calculation for %s", (scheme, absG, phase, group, onset, drp) => {
    expect(run({ scheme, kh: 2, cfl: 0.5 }).values).toMatchObject({
      absG: near(absG, 5),
      phaseSpeed: near(phase, 5),
      groupVelocity: near(group, 5),
    });
    const { qWaveOnsetAtCfl, drpLimit } = run({ scheme, cfl: 0.01 }).values;
    expect(Math.abs(Number(qWaveOnsetAtCfl) - onset)).toBeLessThan(2e-3);
    expect(Math.abs(Number(drpLimit) - drp)).toBeLessThan(2e-3);
  });

  it("give the two modes of leapfrog opposite group velocities", () => {
    const [cfl, kh] = [0.6, 1];
    const phase = Math.asin(cfl * Math.sin(kh));
    const velocity = Math.cos(kh) / Math.cos(phase);
    expect(run({ scheme: "cd2", integrator: "leapfrog", cfl, kh }).values).toMatchObject({
      physical: { phaseSpeed: near(phase / (cfl * kh), 13), groupVelocity: near(velocity, 13) },
      numerical: { phaseSpeed: near((Math.PI - phase) / (cfl * kh), 13), groupVelocity: near(-velocity, 13) },
    });
  });

  it("include diffusion in the limit N_c → 0", () => {
    const [kh, diffusionNumber] = [1, 0.1];
    const rest = 1 - 2 * diffusionNumber * (1 - Math.cos(kh));
    const { values } = run({ scheme: "cd2", integrator: "euler", cfl: 0, kh, diffusionNumber });
    expect(values).toMatchObject({ absG: near(rest, 14), phaseSpeed: near(Math.sin(kh) / kh / rest, 14) });
  });

  it("unwrap the phase from kh = 0, whatever part is in view", () => {
    // G = 1 - y²/2 + y⁴/24 - i (y - y³/6) has passed the negative real axis at y = 2.7.
    const wave = { scheme: "fourier", cfl: 1, kh: 2.7, khRange: [2.7, 3], cflRange: [1, 2] };
    const principal = Math.atan2(2.7 - 2.7 ** 3 / 6, 1 - 2.7 ** 2 / 2 + 2.7 ** 4 / 24);
    expect(run(wave).values.phaseSpeed).toBeCloseTo(principal / 2.7, 13);
    const { values, data } = run({ ...wave, phase: "unwrapped" });
    expect(values.phaseSpeed).toBeCloseTo((principal + 2 * Math.PI) / 2.7, 13);
    expect(data.phaseSpeed[0]).toBe(values.phaseSpeed);
  });
});

describe("the maps", () => {
  it.each(integrators)("of $id are finite, with the right limits along both axes", ({ id }) => {
    const { data } = run({ scheme: "ud3", integrator: id });
    const fields = [data.absG, data.phaseSpeed, data.groupVelocity];
    for (const field of fields) {
      expect(field.every(Number.isFinite)).toBe(true);
      for (const value of field.subarray(0, 21)) expect(value).toBeCloseTo(1, 12);
    }
    // At kh = π/2 the real part of k_eq h, (8 sin kh - sin 2kh)/6, is 4/3 and has slope 1/3.
    expect(fields.map((field) => field[10 * 21])).toEqual([1, near(8 / 3 / Math.PI, 13), near(1 / 3, 13)]);
  });

  it("have a row for each scheme and mode, under ids of their own", () => {
    const { figures } = run({ integrator: "ab2", mode: "both", compare: ["ud3"], semiDiscrete: true });
    expect(new Set(figures.map(({ id }) => id)).size).toBe(4 * 3 + 3 + 1);
    expect(run({}).figures.map(({ id }) => id)).toEqual(["absG", "phaseSpeed", "groupVelocity"]);
  });

  it("show weighted roots on request, while the values stay unweighted", () => {
    const wave = { scheme: "kuwahara3", integrator: "ab2", start: "euler", kh: 1, cfl: 2.2 };
    const { data, values } = run({
      ...wave,
      mode: "numerical",
      weighted: true,
      cflRange: [2.2, 3],
      khRange: [1, 2],
    });
    expect([data.absG[0], values.absG]).toEqual([near(2.99656, 5), near(0.34874, 5)]);
  });

  it.each([[[0, 0.3]], [[1, 1.01]]])("find finer levels when zoomed to %j", (range) => {
    for (const { values, scale } of run({ cflRange: range, khRange: range }).figures as MapFigure[]) {
      const crossed = scale.levels.filter(
        (level) => level > Math.min(...values) && level < Math.max(...values),
      );
      expect(crossed.length).toBeGreaterThanOrEqual(4);
    }
  });

  it("draw no contours in the round-off of a neutral scheme", () => {
    const [{ values, scale }] = run({ integrator: "crank-nicolson" }).figures as MapFigure[];
    expect(scale.levels.some((level) => level >= Math.min(...values) && level <= Math.max(...values))).toBe(
      false,
    );
  });

  it("cut a range off at the edge of the plane, and refuse one outside it", () => {
    expect(run({ khRange: [-1, 4] }).data.kh.at(-1)).toBe(Math.PI);
    expect(() => run({ cflRange: [-2, -1] })).toThrow('"cflRange" must overlap');
  });
});

it("speaks, and warns once the marker is past the limit", () => {
  expect(run({ cfl: 1 })).toMatchObject({
    summary: "Stable up to $N_c$ = 1.42; waves shorter than 2.8 points run backwards.",
    warnings: [],
  });
  expect(run({ cfl: 1.5 }).warnings).toEqual([expect.stringContaining("$kh$ = 2.27")]);
});
