import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createWorkspace } from "../../numerics/workspace.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import { uniformBox } from "../../problems/box.ts";
import { CubeFlow, cubeFields } from "../../problems/incompressible/cavity-3d/projection.ts";
import { evaluate } from "../trial-cell.ts";

const run = async (problem, params, scheme = "ccd-a") => {
  const result = await evaluate({ kind: "run", problem, params, scheme });
  expect([result.status, result.message]).toEqual(["ok", ""]);
  return result;
};
const gap = (one, other) => one.reduce((most, value, at) => Math.max(most, Math.abs(value - other[at])), 0);

describe("the shielded vortex", () => {
  const smooth = { width: 2, strength: 10, sharpness: 25, reynolds: 1000, endTime: 0.1, dt: 0.005 };
  it.each([
    ["periodic", 0],
    ["open", 1],
  ])("converges at the second order of its velocity, between %s sides", async (boundary, extra) => {
    const errors = [];
    for (const cells of [48, 96])
      errors.push(
        (await run("shielded-vortex", { ...smooth, boundary, nodes: cells + extra })).values.maxError,
      );
    expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(2, 0);
  });

  it("comes back through a periodic side at the scheme's order, if it is too weak to swirl", async () => {
    const errors = [];
    const weak = { ...smooth, strength: 1e-6, endTime: 1.2, dt: 0.008 };
    for (const nodes of [32, 64])
      errors.push((await run("shielded-vortex", { ...weak, nodes }, "lele6")).values.rmsError);
    expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(6, 0);
  });
});

describe("turbulence in a box", () => {
  it("starts at unit rms speed, with a spectrum that holds the row's variance", async () => {
    const property = fc.asyncProperty(fc.nat(1e6), fc.integer({ min: 17, max: 40 }), async (seed, nodes) => {
      const { values, data } = await run("box-turbulence-2d", { seed, nodes, endTime: 0, spectrumY: -1 });
      expect(values.energy).toBeCloseTo(0.5, 12);
      const mean = (row) => row.reduce((sum, value) => sum + value) / row.length;
      const [u, v] = [data.u, data.v].map((field) => field.slice(nodes, 2 * nodes - 1));
      const variance = mean(u.map((value, at) => value ** 2 + v[at] ** 2)) - mean(u) ** 2 - mean(v) ** 2;
      expect(2 * Math.PI * mean(data.spectrum) * data.spectrum.length).toBeCloseTo(variance, 12);
    });
    await fc.assert(property, { seed: 1, numRuns: 4 });
  });

  it("depends on the seed", async () => {
    const starts = [];
    for (const seed of [1, 1, 2, 1e6 - 1, 1e6])
      starts.push((await run("box-turbulence-2d", { seed, nodes: 17, endTime: 0 })).data.psi);
    expect(starts.slice(1).map((psi, index) => gap(psi, starts[index]) > 0)).toEqual([
      false,
      true,
      true,
      true,
    ]);
  });

  it("loses energy at twice the viscosity times the enstrophy, to second order", async () => {
    const misses = [];
    for (const nodes of [49, 97]) {
      const at = async (endTime) =>
        (await run("box-turbulence-2d", { nodes, reynolds: 100, endTime, dt: 0.002 })).values;
      const [before, after] = [await at(0.2), await at(0.204)];
      misses.push((100 * (before.energy - after.energy)) / 0.004 / (before.enstrophy + after.enstrophy) - 1);
    }
    expect(Math.abs(misses[1])).toBeLessThan(0.03);
    expect(Math.log2(misses[0] / misses[1])).toBeCloseTo(2, 0);
  });
});

describe("the cubic cavity", () => {
  /** u on the nodes of the coarsest grid, under a smooth lid. */
  function smoothFlow(cells, scheme = "ccd-a") {
    const nodes = cells + 1;
    const box = uniformBox(
      [
        [0, 1],
        [0, 1],
        [0, 1],
      ],
      [nodes, nodes, nodes],
      false,
    );
    const method = { scheme: resolveScheme(scheme), integrator: resolveIntegrator("rk4") };
    const flow = new CubeFlow(
      box,
      0.05,
      method,
      createWorkspace({ shape: box.shape, fields: cubeFields(method) }),
    );
    const bump = box.grid.x.map((x) => Math.sin(Math.PI * x) ** 2);
    const [u] = flow.velocity;
    for (let at = 0; at < nodes ** 2; at++)
      u[cells * nodes ** 2 + at] = bump[at % nodes] * bump[Math.floor(at / nodes)];
    const steps = cells ** 2 / 8;
    for (let step = 0; step < steps; step++) flow.step(0.2 / steps);
    return u.filter((_, at) =>
      [1, nodes, nodes ** 2].every((stride) => (Math.floor(at / stride) % nodes) % (cells / 8) === 0),
    );
  }

  it("converges at second order", () => {
    const [coarse, middle, fine] = [8, 16, 32].map((cells) => smoothFlow(cells));
    expect(Math.log2(gap(coarse, middle) / gap(middle, fine))).toBeCloseTo(2, 0);
  });

  it("gives nearly one flow with a combined scheme and with separate derivatives", () => {
    expect(gap(smoothFlow(16), smoothFlow(16, "lele6"))).toBeLessThan(0.01);
  });

  it("is symmetric about y = 1/2 with a symmetric scheme, and finds the centre between nodes", async () => {
    const { data } = await run("cavity-3d", { nodes: 10, endTime: 0.5 }, "cd2");
    const mirrored = data.v.map((_, at) => -data.v[at + 10 * (9 - 2 * (Math.floor(at / 10) % 10))]);
    expect(gap(data.v, mirrored)).toBeLessThan(1e-12);
    expect(data.uCentreline[9]).toBeCloseTo(1, 12);
  });
});

it.each(["shielded-vortex", "box-turbulence-2d", "cavity-3d"])(
  "%s warns of a long step, diverges, and refuses a huge grid",
  async (problem) => {
    const wild = await evaluate({ kind: "run", problem, params: { nodes: 17, dt: 1, endTime: 200 } });
    expect(wild.status).toBe("diverged");
    expect(wild.warnings[0]).toMatch(/past the stability limit/);
    expect((await evaluate({ kind: "run", problem, params: { nodes: 5000 } })).message).toMatch(/at most/);
  },
);

it("offers a cavity for the row under the lid alone", async () => {
  const lid = { kind: "gsa-2d", scheme: "nccd", cfl: 1.4, diffusionNumber: 0.0786, angle: 0, resolution: 2 };
  const [{ cell }] = (await evaluate({ ...lid, nodeY: 100 })).details.runs;
  const { values } = await evaluate({ ...cell, params: { ...cell.params, endTime: 0.041 } });
  expect(values.cfl).toBeCloseTo(1.75, 2);
  expect(values.diffusionNumber).toBeCloseTo(0.0786, 3);
  expect((await evaluate({ ...lid, nodeY: 2 })).details.runs).toEqual([]);
});
