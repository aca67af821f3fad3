import fc from "fast-check";
import { expect, it } from "vitest";
import { type Options, readOptions } from "../../../input/options.ts";
import { maxNorm } from "../../norms.ts";
import type { Problem } from "../../problem.ts";
import { Divergence, type Simulation } from "../../simulation.ts";
import { block2d } from "../block-2d/problem.ts";
import { sheddingOf } from "../block-2d/shedding.ts";
import { step2d } from "../step-2d/problem.ts";
import { longestEddy } from "../step-2d/separation.ts";
import { startCavity } from "./cavity.ts";
import { differentiate, evaluate } from "./equations.ts";
import { blankFields, Region } from "./region.ts";
import { SteadyRun } from "./steady.ts";

function finish<T extends Pick<Simulation, "pace" | "step">>(run: T): T {
  while (!run.pace.finished) void run.step();
  return run;
}

async function begin<O extends Options>(problem: Problem<O>, params: object): Promise<Simulation> {
  return (await problem.load()).start({ params: readOptions(problem.params, params), variables: {} });
}

const gap = (a: Float64Array, b: Float64Array): number => maxNorm(a.map((value, at) => value - b[at]));

it("has the exact Jacobian, with a body and an outlet", () => {
  const region = new Region({
    nx: 9,
    ny: 7,
    spacing: 0.3,
    outflow: true,
    solid: (i, j) => i === 3 && j === 3,
  });
  const { length } = region.free;
  const vector = fc.array(fc.double({ min: -1, max: 1, noNaN: true }), {
    minLength: length,
    maxLength: length,
  });
  const balance = { reynolds: 50, inertia: 3 };
  fc.assert(
    fc.property(vector, vector, (psi, change) => {
      const [flow, direction, ahead, behind] = [
        [1, 0],
        [0, 1],
        [1, 1],
        [1, -1],
      ].map(([a, b]) => {
        const fields = blankFields(region.size);
        region.free.forEach((node, row) => (fields.psi[node] = a * psi[row] + b * change[row]));
        region.complete(fields);
        return fields;
      });
      const [slope, high, low] = Array.from({ length: 3 }, () => new Float64Array(length));
      differentiate(region, balance, flow, direction, slope);
      evaluate(region, balance, ahead, high);
      evaluate(region, balance, behind, low);
      // The equations are quadratic, so a central difference is exact.
      expect(
        gap(
          slope,
          high.map((value, row) => (value - low[row]) / 2),
        ),
      ).toBeLessThan(1e-10);
    }),
    { seed: 1, numRuns: 20 },
  );
});

it("converges to Kovasznay's steady flow at second order", () => {
  const reynolds = 20;
  const decay = reynolds / 2 - Math.hypot(reynolds / 2, 2 * Math.PI);
  const [coarse, fine] = [21, 41].map((nodes) => {
    const region = new Region({ nx: nodes, ny: nodes, spacing: 1 / (nodes - 1) });
    const fields = blankFields(region.size);
    for (let node = 0; node < region.size; node++) {
      const [x, y] = [node % nodes, Math.floor(node / nodes)].map((index) => index * region.spacing);
      const wave = (Math.exp(decay * x) * Math.sin(2 * Math.PI * y)) / (2 * Math.PI);
      fields.psi[node] = y - wave;
      fields.u[node] = 1 - Math.exp(decay * x) * Math.cos(2 * Math.PI * y);
      fields.v[node] = decay * wave;
    }
    const exact = fields.psi.slice();
    return gap(finish(new SteadyRun({ region, fields, reynolds })).fields.psi, exact);
  });
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0.7);
});

it("keeps second order in time after a sudden start", () => {
  // The lid's layer grows as √t, so the order nears 2 slowly and needs short steps.
  const [a, b, c] = [0.0125, 0.00625, 0.003125].map(
    (dt) => finish(startCavity({ reynolds: 100, nodes: 17, endTime: 1, dt })).fields.psi,
  );
  expect(Math.log2(gap(a, b) / gap(b, c))).toBeCloseTo(2, 0.7);
});

it("finds the same flow from a coarse grid's solution as by stages", () => {
  const [coarse, fine] = [12, 21].map((nodes) => startCavity({ reynolds: 100, nodes, endTime: null }));
  const flows = [coarse, fine].map(({ region, fields }) => ({
    region,
    fields: structuredClone(fields),
    reynolds: 100,
  }));
  const sequenced = finish(new SteadyRun(flows[1], { coarse: flows[0] }));
  expect(gap(sequenced.fields.psi, finish(fine).fields.psi)).toBeLessThan(1e-10);
});

it("says how far Newton's method got, and what to do", () => {
  const run = startCavity({ reynolds: 1e5, nodes: 13, endTime: null });
  expect(() => finish(run)).toThrow(
    expect.toSatisfy(
      (error) => error instanceof Divergence && /beyond Re = .*more nodes/.test(error.message),
    ),
  );
  expect(run.reynolds).toBeGreaterThan(100);
  expect(run.fields.psi.every(Number.isFinite)).toBe(true);
  expect(() => finish(startCavity({ reynolds: 1e5, nodes: 17, endTime: 1e5, dt: 1e4 }))).toThrow(
    /shorter time step/,
  );
});

it("refuses grids and runs that cannot be", async () => {
  expect(() => startCavity({ reynolds: 100, nodes: 257, endTime: null })).toThrow(/too large/);
  await expect(begin(step2d, { nodes: 20 })).rejects.toThrow(/Use 21/);
  await expect(begin(block2d, { cells: 7 })).rejects.toThrow(/Use 8/);
  await expect(begin(block2d, { endTime: 1e6 })).rejects.toThrow(/End it sooner/);
});

const small = { reynolds: 60, cells: 4, length: 10, height: 4, dt: 0.25, endTime: 5 };

it.each([0, 1, 9])("resumes after %i steps with the same result", async (steps) => {
  const [whole, twin] = [await begin(block2d, small), await begin(block2d, small)];
  while (whole.pace.step < steps) await whole.step();
  twin.restore?.(whole.save?.() ?? {});
  expect(twin.pace.step).toBe(steps);
  expect(await finish(twin).outcome()).toEqual(await finish(whole).outcome());
});

it("mirrors the wake with the kick, and carries the flux better on a finer grid", async () => {
  const outcomeOf = async (changes: object) =>
    finish(await begin(block2d, { ...small, reynolds: 20, endTime: 1, ...changes })).outcome();
  const [up, down, fine] = [
    await outcomeOf({}),
    await outcomeOf({ kick: -0.5 }),
    await outcomeOf({ cells: 8 }),
  ];
  expect(maxNorm(up.data.probe)).toBeGreaterThan(0.01);
  expect(
    gap(
      up.data.probe,
      down.data.probe.map((v) => -v),
    ),
  ).toBeLessThan(1e-4);
  expect(Number(fine.values.fluxError)).toBeLessThan(Number(up.values.fluxError) / 1.5);
});

it("measures a lasting oscillation and no other", () => {
  const wave = (damping: number): number[] =>
    Array.from({ length: 400 }, (_, n) => Math.exp(-damping * n) * Math.sin(2 * Math.PI * 0.017 * n));
  expect(sheddingOf(wave(0), 0.1).strouhal).toBeCloseTo(0.17, 5);
  expect(sheddingOf(wave(0.005), 0.1).strouhal).toBeNaN();
  expect(sheddingOf(wave(0).slice(0, 150), 0.1).strouhal).toBeNaN();
});

it("takes the main eddy and not the one in the corner", () => {
  expect(longestEddy(Float64Array.of(0, -1, 1, -1, -2, -1, 3), 2)).toEqual([5, 10.5]);
  expect(longestEddy(Float64Array.of(1, -1, -1), 1)).toEqual([0.5, NaN]);
  expect(longestEddy(Float64Array.of(0, 1, 1), 1)).toEqual([NaN, NaN]);
});
