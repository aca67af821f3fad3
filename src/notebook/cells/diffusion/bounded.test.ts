import { describe, expect, it } from "vitest";
import { evaluate } from "../../trial-cell.ts";

const cellOf = (params, scheme = "nccd", integrator = "rk4") => ({
  kind: "run",
  problem: "convection-diffusion-1d",
  scheme,
  integrator,
  params: { boundary: "bounded", nodes: 41, ...params },
});
const valuesOf = async (cell) => {
  const { status, message, values } = await evaluate(cell);
  expect([status, message]).toEqual(["ok", ""]);
  return values;
};
const wall = { cfl: 0.1, diffusionNumber: 0.002, kh: 2.4 };

describe("convection and diffusion on a bounded line", () => {
  it.each([
    [2, 1],
    [51, -1],
    [100, -1],
  ])("bears out the analysis of node %i in one click", async (node, sign) => {
    const analysis = await evaluate({ kind: "diffusion", scheme: "nccd", ...wall, node, resolution: 2 });
    const run = await valuesOf(analysis.details.runs[0].cell);
    expect(run.predictedAbsG).toBeCloseTo(analysis.values.absG, 12);
    expect([run.predictedGrowth, run.measuredGrowth].map(Math.sign)).toEqual([sign, sign]);
  });

  it.each(["xi", "sinh(2 xi)"])(
    "has the predicted factor in a one-stage step on the grid %s",
    async (mapping) => {
      for (const method of ["lines", "lax-wendroff"]) {
        for (const node of [2, 3, 20, 40]) {
          const params = { ...wall, damkohler: 0.1, mapping, method, node, steps: 1 };
          const run = await valuesOf(cellOf(params, "nccd", "euler"));
          expect(run.measuredAbsG).toBeCloseTo(run.predictedAbsG, 11);
        }
      }
    },
  );

  it("departs from the local analysis at second order in the step with RK4", async () => {
    const gapAt = async (cfl) => {
      const run = await valuesOf(cellOf({ ...wall, cfl, diffusionNumber: cfl / 50, node: 2, steps: 1 }));
      return run.measuredAbsG - run.predictedAbsG;
    };
    expect(Math.log2((await gapAt(0.01)) / (await gapAt(0.005)))).toBeCloseTo(2, 1);
  });

  it.each([
    ["cd2", 2, "xi"],
    ["cd2", 2, "sinh(xi)"],
    ["cd4", 4, "xi"],
    ["cd4", 4, "sinh(xi)"],
  ])("converges with %s at order %i on the grid %s", async (scheme, order, mapping) => {
    const exact = "exp(-36 alpha t) sin(6 (x - t))";
    const params = { exact, mapping, diffusivity: 0.02, cfl: 0.05, endTime: 0.2 };
    const errorOn = async (nodes) => (await valuesOf(cellOf({ ...params, nodes }, scheme))).rmsError;
    expect(Math.abs(Math.log2((await errorOn(81)) / (await errorOn(161))) - order)).toBeLessThan(0.15);
  });

  it.each([
    [{ node: 41 }, /not between the ends/],
    [{ cutoff: 0.2 }, /cutoff needs a periodic/],
    [{ filter: { id: "f4", alpha: 0.4 } }, /filter needs a periodic/],
    [{ method: "lax-wendroff-full" }, /method needs a periodic/],
    [{ boundary: "periodic", mapping: "sinh(xi)" }, /Only a bounded line/],
  ])("refuses %o", async (params, message) => {
    expect((await evaluate(cellOf(params))).message).toMatch(message);
  });
});
