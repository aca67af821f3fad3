import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { phasePerStep, stiffnessOf } from "../../../analysis/shear-waves.ts";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { drive, type TrackResult } from "../../driver.ts";
import { maxNorm } from "../../norms.ts";
import { type LineParams, type PlaneParams, shearWave1d, shearWave2d } from "./problems.ts";
import { startLine, startPlane } from "./solver.ts";
import { ricker } from "./source.ts";

const SECOND_ONLY = "1/10 f''[-1] + f''[0] + 1/10 f''[1] = 6/5 (f[1] - 2 f[0] + f[-1])/h^2";
const schemeOf = (id: string): Scheme => resolveScheme(id, { typed: SECOND_ONLY });

async function line(id: string, given: Partial<LineParams>): Promise<TrackResult> {
  const setup = { params: readOptions(shearWave1d.params, given), variables: {}, scheme: schemeOf(id) };
  return (await drive([{ key: id, label: id, start: () => startLine(setup) }])).tracks[0];
}

async function plane(id: string, given: Partial<PlaneParams>): Promise<TrackResult & { warnings: string[] }> {
  const setup = { params: readOptions(shearWave2d.params, given), variables: {}, scheme: schemeOf(id) };
  const { tracks, warnings } = await drive([{ key: id, label: id, start: () => startPlane(setup) }]);
  return { ...tracks[0], warnings };
}

const square = (side: number): PlaneParams["domain"] => [
  [0, side],
  [0, side],
];
const orderOf = (coarse: TrackResult, fine: TrackResult): number =>
  Math.log2(Number(coarse.values.maxError) / Number(fine.values.maxError));

describe("observed order", () => {
  it.each([2, 4] as const)("is %i in time for a pulse and for a plane wave", async (timeOrder) => {
    const pulse = { domain: [-320, 320] as [number, number], nodes: 128, endTime: 0.2, timeOrder };
    const [a, b] = [
      await line("fourier", { ...pulse, dt: 0.002 }),
      await line("fourier", { ...pulse, dt: 0.001 }),
    ];
    expect(orderOf(a, b)).toBeCloseTo(timeOrder, 1);
    const wave = { wave: "plane", boundary: "periodic", anisotropy: 0.3, timeOrder, endTime: 0.4 } as const;
    const grid = { ...wave, nodes: [16, 8], waves: [2, -1] };
    const [c, d] = [
      await plane("fourier", { ...grid, dt: 0.002 }),
      await plane("fourier", { ...grid, dt: 0.001 }),
    ];
    expect(orderOf(c, d)).toBeCloseTo(timeOrder, 1);
  });

  it.each([2, 4] as const)("is %i in time with a source", async (timeOrder) => {
    const given = {
      wave: "source",
      domain: [-500, 500] as [number, number],
      nodes: 50,
      endTime: 0.3,
      timeOrder,
    } as const;
    const runs = await Promise.all(
      [0.002, 0.001, 0.0005].map((dt) => line("cd4", { ...given, dt, frequency: 10 })),
    );
    const change = (at: number): number =>
      maxNorm(runs[at].data.u.map((u, node) => u - runs[at + 1].data.u[node]));
    expect(Math.log2(change(0) / change(1))).toBeCloseTo(timeOrder, 0);
  });

  it.each([
    ["cd2", 2],
    ["typed", 4],
    ["ud3", 4],
    ["ccd", 6],
    ["cscd", 10],
  ])("in space is that of %s", async (id, order) => {
    const given = {
      wave: "plane",
      domain: [0, 1000] as [number, number],
      waves: 1,
      dt: 2e-4,
      endTime: 0.2,
    } as const;
    const nodes = order > 6 ? 6 : 12;
    expect(
      orderOf(await line(id, { ...given, nodes }), await line(id, { ...given, nodes: 2 * nodes })),
    ).toBeCloseTo(order, 0);
  });
});

it("moves any mode as the analysis says, with central, biased and typed schemes", async () => {
  const ids = fc.constantFrom("cscd", "lele6", "ud3", "ccd-a", "oucs3", "typed");
  const count = fc.integer({ min: 0, max: 7 });
  const anisotropies = fc.double({ min: -0.3, max: 1, noNaN: true });
  const property = fc.asyncProperty(ids, count, count, anisotropies, async (id, across, down, anisotropy) => {
    const [kx, kz] = [across, down + 1].map((waves) => (2 * Math.PI * waves) / 16);
    const initial = `cos(${kx / 10} x) cos(${kz / 10} z)`;
    const given = {
      wave: "pulse",
      boundary: "periodic",
      initial,
      anisotropy,
      dt: 0.004,
      endTime: 0.08,
    } as const;
    const { data } = await plane(id, { ...given, domain: square(160), nodes: [16, 16] });
    const stiffness = stiffnessOf(schemeOf(id));
    const z = 0.4 ** 2 * ((1 + 2 * anisotropy) * stiffness(kx) + stiffness(kz));
    expect(data.u[0]).toBeCloseTo(Math.cos(20 * phasePerStep(z, 4)), 9);
  });
  await fc.assert(property, { seed: 22, numRuns: 20 });
});

describe("a point source", () => {
  it("gives the anisotropic Green's function in the plane", async () => {
    const given = {
      anisotropy: 0.3,
      domain: square(400),
      nodes: [51, 51],
      source: [200, 200],
      endTime: 0.22,
    };
    const { data } = await plane("ccd", given);
    const root = Math.sqrt(1.6);
    for (const [column, row] of [
      [46, 25],
      [25, 42],
      [40, 37],
    ]) {
      const lag = Math.hypot((data.x[column] - 200) / root, data.z[row] - 200) / 1000;
      // The convolution with 1/sqrt(t² - lag²), after putting t = lag cosh(s).
      let integral = 0;
      for (let s = 0.0005; s < 3; s += 0.001) integral += 0.001 * ricker(15, 0.22 - lag * Math.cosh(s));
      expect(data.u[column + 51 * row] / (integral / (2 * Math.PI * root))).toBeCloseTo(1, 1);
    }
  });

  it("gives the integral of its wavelet on a line", async () => {
    const given = { wave: "source", boundary: "absorbing", nodes: 201, endTime: 0.4 } as const;
    const { values } = await line("cscd", { ...given, domain: [-500, 500] });
    expect(Number(values.maxError) / Number(values.maxAbs)).toBeLessThan(1e-3);
  });
});

describe("stability", () => {
  const noisy = {
    wave: "pulse" as const,
    initial: "noise(x, z)",
    domain: square(110),
    nodes: [12, 12],
    layer: 6,
  };

  it.each(["ccd", "ud3", "ccd-a", "drp7", "typed"])(
    "holds in the layer up to the limit with %s",
    async (id) => {
      const { maxStep } = (await plane(id, { ...noisy, endTime: 0.001 })).values;
      const dt = 0.98 * Number(maxStep);
      const { values, warnings } = await plane(id, { ...noisy, dt, endTime: 1500 * dt });
      expect(warnings).toEqual([]);
      expect(values.maxAbs).toBeLessThan(0.2);
    },
  );

  it("holds for standing waves in the layer of a line", async () => {
    const given = { wave: "source", boundary: "absorbing", nodes: 71, dt: 0.007, endTime: 14 } as const;
    const { values } = await line("cscd", { ...given, domain: [-350, 350] });
    expect(Number(values.maxAbs) / Number(values.peak)).toBeLessThan(1e-3);
  });

  it("is lost just past the limit, which is foreseen", async () => {
    const given = { ...noisy, boundary: "periodic" as const, anisotropy: 0.5, domain: square(120) };
    const dt = (1.01 * 0.01 * Math.sqrt(12 / 9.6)) / Math.sqrt(3);
    const { warnings, divergence } = await plane("ccd", { ...given, dt, endTime: 500 * dt });
    expect(warnings[0]).toMatch(/past the stability limit, 0\.006455 s/);
    expect(divergence).toMatch(/Shorten the step/);
  });
});

it.each<[Partial<PlaneParams>, RegExp]>([
  [{ velocity: "1000 - 2z" }, /is 0 at x = 0, z = 500/],
  [{ wave: "plane" }, /needs a periodic boundary/],
  [{ wave: "plane", boundary: "periodic", waves: [1.5, 1] }, /must be whole/],
  [{ source: [350, 900] }, /z = 900 lies outside/],
  [{ nodes: [5000, 5000] }, /the limit is 1,536 MiB/],
])("refuses %j", async (given, message) => {
  await expect(plane("ccd", given)).rejects.toThrow(message);
});
