import { expect, test } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { drive, type TrackResult } from "../../driver.ts";
import { uniformLine } from "../../line.ts";
import { errorsOf } from "../../norms.ts";
import type { Simulation } from "../../simulation.ts";
import { findEddy } from "./eddies.ts";
import { params } from "./params.ts";
import { start } from "./solver.ts";

const SMALL = { reynolds: 100, nodes: 25 };

function cavity(given: object, scheme = resolveScheme("ccd-a")): Simulation {
  const integrator = resolveIntegrator("rk4");
  return start({ params: readOptions(params, { ...SMALL, ...given }), variables: {}, scheme, integrator });
}

async function finish(run: Simulation): Promise<TrackResult> {
  return (await drive([{ key: "", label: "", start: () => run }], { wantsFrames: true })).tracks[0];
}

test.each(["vorticity", "vorticity4", "psi-v"])(
  "%s finds the flow of Ghia et al. at Re = 100",
  async (method) => {
    const { values, data } = await finish(cavity({ method, nodes: 33 }));
    expect(values.ghiaDifference).toBeLessThan(0.015);
    expect(values.primaryPsi).toBeCloseTo(-0.1034, 2);
    expect(data.u[33 * 32 + 16]).toBe(1);
  },
);

test("a typed scheme drives it", async () => {
  const typed = resolveScheme("mine", { mine: "f'[0] = (f[-2] - 6 f[-1] + 3 f[0] + 2 f[1])/(6h)" });
  const { values } = await finish(cavity({ method: "vorticity4" }, typed));
  expect(values.ghiaDifference).toBeLessThan(0.02);
});

test("acceleration reaches the same state in fewer steps", async () => {
  const [quick, plain] = await Promise.all(
    [true, false].map((accelerate) => finish(cavity({ accelerate, tolerance: 1e-9 }))),
  );
  expect(quick.values.converged).toBe(true);
  expect(errorsOf(quick.data.psi, plain.data.psi).maxError).toBeLessThan(1e-9);
  expect(quick.values.steps).toBeLessThan(0.5 * Number(plain.values.steps));
});

test("a search that cannot meet its tolerance ends, and says so", async () => {
  const { values, summary } = await finish(cavity({ nodes: 13, tolerance: 1e-30 }));
  expect(values.converged).toBe(false);
  expect(summary).toContain("No steady state");
});

test("a saved search goes on to the same bits", async () => {
  const [first, second] = [0, 1].map(() => cavity({ method: "vorticity4" }));
  while (first.pace.time < 3) await first.step();
  second.restore?.(first.save?.() ?? {});
  expect(second.pace.step).toBe(first.pace.step);
  expect((await finish(second)).data).toEqual((await finish(first)).data);
});

test("a step past the limit is warned of, and diverges with finite fields", async () => {
  const run = cavity({ diffusionNumber: 0.2, endTime: 20 });
  expect(run.warnings[0]).toContain("past the stability limit");
  const { divergence, data } = await finish(run);
  expect(divergence).toContain("Pe = 0.2");
  expect(data.psi.every(Number.isFinite)).toBe(true);
});

test("a step that is too long only at the lid's speed is not said to fail, and holds", async () => {
  const run = cavity({ reynolds: 1000, nodes: 33, dt: 0.04, endTime: 10 });
  expect(run.warnings).toEqual([expect.stringContaining("may hold")]);
  expect((await finish(run)).divergence).toBeUndefined();
});

test.each([
  [{ dt: 0.01, diffusionNumber: 0.1 }, "Give only one"],
  [{ filter: 0.2 }, "no steady state"],
  [{ method: "psi-v", lid: "smooth" }, "uniform lid"],
  [{ nodes: 1025, reynolds: 1000, endTime: 1000 }, "steps"],
  [{ nodes: 5000 }, "at most 1,025"],
])("refuses %j", (given, message) => {
  expect(() => cavity(given)).toThrow(message);
});

test("an eddy's centre is found between the nodes", () => {
  const { x } = uniformLine([0, 1], 33, false);
  const psi = Float64Array.from({ length: 33 * 33 }, (_, node) => {
    const [across, up] = [x[node % 33] - 0.54, x[Math.floor(node / 33)] - 0.61];
    return -Math.exp(-8 * (across ** 2 + across * up + up ** 2));
  });
  const eddy = findEddy(psi, psi, x, "primary");
  expect(Math.hypot(eddy.x - 0.54, eddy.y - 0.61, eddy.psi + 1)).toBeLessThan(1e-5);
  expect(findEddy(psi, psi, x, "bottomLeft").psi).toBeNaN();
});
