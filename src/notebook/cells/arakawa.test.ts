import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ARAKAWA_GRIDS } from "../../analysis/arakawa/grids.ts";
import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../cell.ts";
import { evaluateNotebook } from "../evaluate.ts";
import type { Confirmations } from "./confirmation.ts";

const TYPED = [
  {
    kind: "scheme",
    name: "half",
    source: "f'[0] + 0.1 (f'[1] + f'[-1]) = a (f[1/2] - f[-1/2])/h + b (f[3/2] - f[-3/2])/h",
  },
  {
    kind: "scheme",
    name: "whole",
    source: "f'[0] + 0.3 (f'[1] + f'[-1]) = a (f[1] - f[-1])/h + b (f[2] - f[-2])/h",
  },
];
const SCHEMES = ["cd2", "scfdm6", "oscs", "ud5", "nccd", "fourier", "half", "whole"];

async function evaluate(cell: JsonObject): Promise<CellResult> {
  const typed = TYPED.filter(({ name }) => JSON.stringify(cell).includes(`"${name}"`));
  return (await evaluateNotebook({ format: 1, cells: [cell, ...typed] }))[0];
}
const run = (problem: string, params: JsonObject, options: JsonObject = {}) =>
  evaluate({ kind: "run", problem, params, ...options });
const reading = ({ values }: CellResult, group: string, name: string): number | null =>
  (values[group] as Record<string, (number | null)[]>)[name][0];

describe("the arakawa cell", () => {
  test("gives the relations of Arakawa and Lamb at second order", async () => {
    const [a, b, r] = [1.1, 2.3, 0.7];
    const { sin, cos, SQRT2 } = Math;
    const rotation = (cos(a / 2) * cos(b / 2)) ** 2;
    const laplacian = 4 * r * r * (sin(a / 2) ** 2 + sin(b / 2) ** 2);
    const squares = {
      A: 1 + r * r * (sin(a) ** 2 + sin(b) ** 2),
      B: 1 + 2 * r * r * (1 - cos(a) * cos(b)),
      C: rotation + laplacian,
      D: rotation + r * r * ((sin(a) * cos(b / 2)) ** 2 + (sin(b) * cos(a / 2)) ** 2),
      E: 1 + 2 * r * r * (sin(a / SQRT2) ** 2 + sin(b / SQRT2) ** 2),
      Z: 1 + laplacian,
    };
    const result = await evaluate({ kind: "arakawa", scheme: "cd2", radius: r, kxh: a, kyh: b });
    for (const [grid, square] of Object.entries(squares)) {
      expect(reading(result, grid, "frequency")).toBeCloseTo(Math.sqrt(square), 12);
    }
    expect(reading(result, "A", "qWaveOnset")).toBeCloseTo(Math.PI / 2, 6);
    expect(reading(result, "C", "qWaveOnset")).toBeNull();
    expect(reading(result, "C", "criticalCfl")).toBeCloseTo(1, 6);
  });

  test("has the gradient of the frequency as its group velocity", async () => {
    const [x, y, step] = [2.4, 0.6, 1e-5];
    const at = (kxh: number, kyh: number) => evaluate({ kind: "arakawa", radius: 0.8, cfl: 0.5, kxh, kyh });
    const [centre, ...around] = await Promise.all([
      at(x, y),
      at(x + step, y),
      at(x - step, y),
      at(x, y + step),
      at(x, y - step),
    ]);
    for (const grid of [...ARAKAWA_GRIDS, "Z"]) {
      const [east, west, north, south] = around.map((result) => Number(reading(result, grid, "frequency")));
      const [gx, gy] = [(east - west) / (2 * step), (north - south) / (2 * step)];
      const exact = (0.64 * (x * x + y * y)) / Number(centre.values.exactFrequency);
      expect(reading(centre, grid, "groupVelocity")).toBeCloseTo((gx * x + gy * y) / exact, 6);
      expect(reading(centre, grid, "direction")).toBeCloseTo(
        (Math.atan2(gy * x - gx * y, gx * x + gy * y) * 180) / Math.PI,
        4,
      );
    }
  });

  test.each(["D", "E"])("offers a run that measures the marked wave on grid %s", async (grid) => {
    const maps = await evaluate({ kind: "arakawa", scheme: "pade4", grid, kxh: 1.7, kyh: 0.9 });
    const { values } = await evaluate((maps.details as Confirmations).runs[0].cell);
    expect(values.frequencyRatio).toBeCloseTo(Number(reading(maps, grid, "frequencyRatio")), 3);
  });

  test("warns of an unstable step", async () => {
    expect((await evaluate({ kind: "arakawa", cfl: 1 })).warnings[0]).toContain("unstable past");
    expect((await evaluate({ kind: "arakawa", cfl: 0.1, integrator: "rk2" })).warnings[0]).toContain("every");
  });
});

describe("shallow water", () => {
  test("oscillates as predicted, for any scheme, grid and shape of cell", async () => {
    const cases = fc.record({
      scheme: fc.constantFrom(...SCHEMES),
      grid: fc.constantFrom(...ARAKAWA_GRIDS),
      integrator: fc.constantFrom("rk4", "rk3", "lsrk54"),
      waves: fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: -4, max: 4 })),
      coriolis: fc.integer({ min: -9, max: 9 }),
    });
    const property = fc.asyncProperty(cases, async ({ scheme, integrator, waves, ...params }) => {
      const initial = `cos(2pi (${waves[0]} x + (${waves[1]}) y/2))`;
      const shape = {
        domain: [
          [0, 1],
          [0, 2],
        ],
        nodes: [14, 16],
        gravity: 3,
        depth: 2,
        cfl: 0.3,
        steps: 12,
      };
      const { values } = await run("shallow-water", { ...params, ...shape, initial }, { scheme, integrator });
      expect(values.frequencyRatio).toBeCloseTo(Number(values.predictedRatio), 9);
    });
    await fc.assert(property, { seed: 13, numRuns: 16 });
  });

  test.each(ARAKAWA_GRIDS)("converges at sixth order on grid %s", async (grid) => {
    const params = { grid, initial: "cos(pi x/16 + pi y/8)", coriolis: 0.3, cfl: 0.02, endTime: 2 };
    const [coarse, fine] = await Promise.all(
      [17, 34].map((nodes) => run("shallow-water", { ...params, nodes })),
    );
    expect(Math.log2(Number(coarse.values.rmsError) / Number(fine.values.rmsError))).toBeCloseTo(6, 0);
  });

  test.each(ARAKAWA_GRIDS)("stays bounded between held edges on grid %s", async (grid) => {
    const params = {
      grid,
      boundary: "held",
      nodes: 21,
      initial: "exp(-((x - 3)^2 + y^2)/9)",
      coriolis: 0.2,
      steps: 400,
    };
    expect((await run("shallow-water", params, { scheme: "oscs" })).values.maxAbs).toBeLessThan(1);
  });

  test("names the cause of a blow-up", async () => {
    const steep = await run("shallow-water", { nodes: 24, cfl: 1.2, steps: 200 });
    expect(steep.warnings[0]).toContain("past the stability limit");
    expect(steep.status).toBe("diverged");
    const printed = await run("shallow-water", { nodes: 21, boundary: "held", ends: "printed", steps: 400 });
    expect(printed.message).toContain("edges");
  });
});

test.each(SCHEMES)("the Jacobians of %s are on a grid what its symbols say", async (scheme) => {
  const result = await evaluate({ kind: "jacobian", scheme, nodes: 24, n: 3, m1: 9, m2: 7 });
  for (const form of ["arakawa", "velocity"]) {
    expect(reading(result, form, "measured")).toBeCloseTo(Number(reading(result, form, "ratio")), 10);
  }
});

test("the Jacobian cell refuses a new wave that the grid cannot hold", async () => {
  expect((await evaluate({ kind: "jacobian", n: 16 })).message).toContain('Lower "n"');
});

test.each(Object.entries({ scfdm6: 6, half: 4, whole: 4, ud3: 4 }))(
  "a flow over the pole converges with %s at order %i",
  async (scheme, order) => {
    const streamFunction = "exp(sin(lat) + cos(lat) sin(lon))";
    const [coarse, fine] = await Promise.all(
      [15, 30].map((nodes) => run("rossby-haurwitz", { streamFunction, nodes }, { scheme })),
    );
    expect(Math.log2(Number(coarse.values.rmsError) / Number(fine.values.rmsError))).toBeCloseTo(order, 0);
  },
);
