import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate } from "../../trial-cell.ts";

const valuesOf = async (cell) => {
  const { status, message, values } = await evaluate({
    ...(cell.kind !== "run" && { resolution: 2 }),
    ...cell,
  });
  expect([status, message]).toEqual(["ok", ""]);
  return values;
};
const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);
const methods = ["lines", "lax-wendroff", "lax-wendroff-full"];

describe("the analysis", () => {
  it("gives Lax-Wendroff on a plane its closed form, (208)", async () => {
    const property = fc.asyncProperty(between(0, 3), between(-3, 3), between(0, 90), async (x, y, angle) => {
      const [cfl, pe, aspectRatio] = [0.4, 0.05, 1.5];
      const slant = Math.atan(Math.tan((angle * Math.PI) / 180) / aspectRatio);
      const [nx, ny] = [cfl * Math.cos(slant), cfl * Math.sin(slant)];
      const re =
        1 -
        (2 * pe + nx ** 2) * (1 - Math.cos(x)) -
        ((2 * pe) / aspectRatio ** 2 + ny ** 2) * (1 - Math.cos(y)) -
        nx * ny * Math.sin(x) * Math.sin(y);
      const options = { scheme: "cd2", method: "lax-wendroff", cfl, diffusionNumber: pe, angle, aspectRatio };
      const { absG } = await valuesOf({ kind: "gsa-2d", ...options, kxh: x, kyh: y });
      expect(absG).toBeCloseTo(Math.hypot(re, nx * Math.sin(x) + ny * Math.sin(y)), 6);
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it.each(methods)("finds the group velocities of %s as slopes of the phase", async (method) => {
    const cell = { kind: "gsa-2d", scheme: { id: "ud3", second: "cd4" }, method, cfl: 0.5, angle: 30 };
    const [nx, ny, step] = [0.5 * Math.cos(Math.PI / 6), 0.25, 1e-5];
    const phase = async (kxh, kyh) =>
      (await valuesOf({ ...cell, kxh, kyh })).phaseSpeed * (nx * kxh + ny * kyh);
    const { groupVelocity, groupVelocityY } = await valuesOf({ ...cell, kxh: 1.2, kyh: 0.7 });
    expect(groupVelocity).toBeCloseTo(
      ((await phase(1.2 + step, 0.7)) - (await phase(1.2 - step, 0.7))) / (2 * step * nx),
      7,
    );
    expect(groupVelocityY).toBeCloseTo(
      ((await phase(1.2, 0.7 + step)) - (await phase(1.2, 0.7 - step))) / (2 * step * ny),
      7,
    );
  });

  it("counts the source's slope in the group velocity", async () => {
    const cell = { kind: "diffusion", method: "lax-wendroff", damkohler: 0.5, cutoff: 0.4 };
    const phase = async (kh) => (await valuesOf({ ...cell, kh })).phaseSpeed * kh;
    const slope = ((await phase(0.50001)) - (await phase(0.49999))) / 2e-5;
    expect((await valuesOf({ ...cell, kh: 0.5 })).groupVelocity).toBeCloseTo(slope, 7);
  });

  it.each([
    // N_c² ≤ 2 Pe ≤ 1 for Euler, and N_c² + 2 Pe ≤ 1 for Lax-Wendroff.
    [{ integrator: "euler" }, Math.sqrt(0.2), 0.5],
    [{ method: "lax-wendroff" }, Math.sqrt(0.8), 0.42],
  ])("finds the textbook limits of CD2 with %o", async (method, cfl, pe) => {
    const cell = { kind: "diffusion", show: "stability", scheme: "cd2", cfl: 0.4, diffusionNumber: 0.1 };
    const values = await valuesOf({ ...cell, ...method });
    expect(values.criticalCfl).toBeCloseTo(cfl, 3);
    expect(values.criticalDiffusionNumber).toBeCloseTo(pe, 7);
  });

  it("reports no limit as null, and growth at any N_c as 0", async () => {
    const cell = { kind: "gsa-2d", show: "stability" };
    expect(await valuesOf({ ...cell, integrator: "pade-2-2" })).toMatchObject({
      criticalCfl: null,
      criticalDiffusionNumber: null,
    });
    expect((await valuesOf({ ...cell, integrator: "rk2", diffusionNumber: 0 })).criticalCfl).toBe(0);
  });

  it("finds the Padé integrators stable as Ehle's theorem says", async () => {
    const limits = [];
    for (const degrees of ["2-2", "4-4", "1-2", "3-4", "2-4", "2-1", "3-2", "4-3"])
      limits.push(
        (await valuesOf({ kind: "gsa", scheme: "cd2", integrator: `pade-${degrees}` })).criticalCfl,
      );
    expect(limits).toEqual([null, null, null, null, null, 0, 0, 0]);
  });

  it("keeps a stable region while the marker moves, and no longer", async () => {
    const cell = { kind: "diffusion", show: "stability", resolution: 14 };
    const drafts = [];
    const host = { wantsFrames: true, report: ({ figures }) => figures && drafts.push(figures) };
    const [first, moved] = [await evaluate(cell, host), await evaluate({ ...cell, cfl: 1 }, host)];
    expect([drafts.length, moved.data]).toEqual([1, first.data]);
    expect((await evaluate({ ...cell, scheme: "cd2" })).data).not.toEqual(first.data);
  });

  it("hatches the triangle of RK4-UD3-CD2, in drafts first", async () => {
    const drafts = [];
    const host = { wantsFrames: true, report: ({ figures }) => figures && drafts.push(figures[0].xs.length) };
    const scheme = { id: "kuwahara3", second: "cd2" };
    const { data } = await evaluate(
      { kind: "gsa-2d", show: "stability", scheme, angle: 0, resolution: 15, cflRange: [0, 1] },
      host,
    );
    expect(drafts).toEqual([13]);
    data.leastDiffusivityRatio.forEach((least, at) => {
      expect(least < 0).toBe(4 * data.cfl[at % 15] + 8 * data.diffusionNumber[Math.floor(at / 15)] > 2.7853);
    });
  });

  it("finds CD2 alike along both axes, and true to the diagonal", async () => {
    const cell = {
      kind: "gsa-2d",
      show: "anisotropy",
      scheme: "cd2",
      cfl: 0,
      diffusionNumber: 0,
      resolution: 3,
    };
    const { data } = await evaluate(cell);
    const ratio = (kh) => expect.closeTo(Math.sin(kh) / kh, 6);
    expect([...data["phaseSpeed.4"]]).toEqual(
      [Math.PI / 2, Math.PI / 2 / Math.SQRT2, Math.PI / 2].map(ratio),
    );
    expect(data["veer.4"][1]).toBeCloseTo(0, 9);
  });

  it.each([
    [{ kind: "gsa-2d", nodes: 11, nodeY: 12 }, "no node 12"],
    [{ kind: "gsa-2d", kxRange: [4, 5] }, '"kxRange" must overlap'],
    [{ kind: "diffusion", node: 2, method: "lax-wendroff-full" }, "periodic grids only"],
    [
      { kind: "run", problem: "convection-diffusion-1d", params: { cfl: 0, diffusionNumber: 0 } },
      "nothing sets the step",
    ],
  ])("refuses %o", async (cell, words) => {
    expect((await evaluate(cell)).message).toContain(words);
  });
});

describe("runs", () => {
  const line = { initial: "sin(10pi x)", nodes: 30, cfl: 0.3, diffusionNumber: 0.02, steps: 48 };
  const plane = { ...line, initial: "sin(4pi x - 6pi y)", nodes: [12, 18], angle: 30 };
  const filter = { filter: { id: "f4", alpha: 0.4 }, filterEvery: 3 };

  it.each([
    ...methods.flatMap((method) => [
      ["1d", "rk3", { ...line, method, damkohler: 0.2, cutoff: 0.5 }],
      ["2d", "rk3", { ...plane, method }],
    ]),
    ["1d", "ab2", { ...line, ...filter }],
    ["1d", "pade-2-3", { ...line, cfl: 2, steps: 10 }],
    ["1d", "rk4", { ...line, damkohler: 2, steps: 40 }],
    ["2d", "ab2", { ...plane, planeFilter: 0.2 }],
    ["2d", "lsrk54", { ...plane, ...filter }],
  ])("in %s with %s measure what is predicted: %o", async (where, integrator, params) => {
    const scheme = { id: "oucs3", second: "lele6" };
    const values = await valuesOf({
      kind: "run",
      problem: `convection-diffusion-${where}`,
      scheme,
      integrator,
      params,
    });
    expect(values.measuredAbsG).toBeCloseTo(values.predictedAbsG, 9);
    expect(values.measuredSpeed).toBeCloseTo(values.predictedSpeed, 9);
  });

  it.each(["diffusion", "gsa-2d"])("that %s offers bear it out", async (kind) => {
    const wave =
      kind === "diffusion" ? { kh: Math.PI / 4 } : { kxh: Math.PI / 4, kyh: -Math.PI / 2, aspectRatio: 2 };
    const analysis = await evaluate({ kind, ...wave, resolution: 2 });
    const run = await valuesOf(analysis.details.runs[0].cell);
    expect(run.measuredDiffusivity).toBeCloseTo(analysis.values.diffusivityRatio, 6);
    const { details } = await evaluate({ kind, show: "stability", resolution: 2 });
    const sides = [];
    for (const { cell } of details.runs)
      sides.push(await valuesOf({ ...cell, params: { ...cell.params, steps: 40 } }));
    expect(sides.map(({ measuredGrowth }) => Math.sign(measuredGrowth))).toEqual([-1, 1]);
  });

  const smooth = { initial: "exp(sin(2pi x))", diffusivity: 0.002, endTime: 0.1 };
  it.each([
    ["convection-diffusion-1d", "lele6", 6, 32, { ...smooth, cfl: 0.02 }],
    ["convection-diffusion-1d", "cd2", 2, 64, { ...smooth, method: "lax-wendroff-full" }],
    ["convection-diffusion-2d", "cd4", 4, 32, { ...smooth, initial: "sin(2pi x) cos(2pi y)", cfl: 0.2 }],
    ["flame-1d", "cd4", 4, 257, { velocity: 0.5, endTime: 0.5, dt: 0.002 }],
    ["flame-1d", "cd2", 2, 129, { endTime: 1, method: "lax-wendroff", exponent: 0.5 }],
  ])("%s with %s converges at order %i", async (problem, scheme, order, coarse, params) => {
    const errorOn = async (nodes) =>
      (await valuesOf({ kind: "run", problem, scheme, params: { ...params, nodes } })).maxError;
    const fine = 2 * coarse - (coarse % 2);
    expect(Math.abs(Math.log2((await errorOn(coarse)) / (await errorOn(fine))) - order)).toBeLessThan(0.15);
  });
});
