import fc from "fast-check";
import { expect, test } from "vitest";
import { Stability } from "../../analysis/diffusion/limits.ts";
import { modelOf } from "../../analysis/diffusion/model.ts";
import { UNSTABLE } from "../../analysis/stability.ts";
import { shareOfLimit } from "../../figures/stability-map.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import { FlowStability } from "./stability.ts";

function flowOf(scheme: string, integrator: string, spacings: number[], diffusivity: number): FlowStability {
  return new FlowStability({
    scheme: resolveScheme({ id: scheme, second: "cd2" }),
    integrator: resolveIntegrator(integrator),
    spacings,
    diffusivities: [diffusivity],
  });
}

test.each([1, 2, 3])("meets the exact limits in %i dimensions", (dimensions) => {
  const spacings = [1, 1, 1].slice(0, dimensions);
  const speeds = [-1, 2, 3].slice(0, dimensions);
  const sum = speeds.reduce((total, speed) => total + Math.abs(speed), 0);
  expect(flowOf("cd2", "rk4", spacings, 0).limit(speeds, 9) * sum).toBeCloseTo(Math.sqrt(8), 3);
  expect(flowOf("cd2", "euler", spacings, 1).limit([0], 9) * dimensions).toBeCloseTo(0.5, 4);
  // Upwinding with Euler's method needs N_c + 2 Pe ≤ 1.
  expect(flowOf("ud1", "euler", spacings, 1).limit(speeds, 9) * (sum + 2 * dimensions)).toBeCloseTo(1, 4);
});

test("a step that it allows is stable over the whole plane of waves, in any direction", () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(
    fc.constantFrom("cd2", "lele6", "udc7"),
    share,
    share,
    (id, turn, diffusivity) => {
      const dt = 0.999 * flowOf(id, "rk3", [1, 2], diffusivity).limit([1, 0], 9);
      const method = { scheme: resolveScheme({ id, second: "cd2" }), integrator: resolveIntegrator("rk3") };
      const plane = new Stability(modelOf({ ...method, method: "lines" }, { dimensions: 2 }));
      const numbers = {
        cfls: [turn * dt, (1 - turn) * dt],
        diffusionNumbers: [diffusivity * dt, (diffusivity * dt) / 4],
      };
      expect(plane.worst({ ...numbers, reaction: 0 }).absG).toBeLessThanOrEqual(UNSTABLE);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("warns just past the limit, and never of its own step", () => {
  const flow = flowOf("udc7", "rk3", [0.1, 0.1], 0.01);
  const limit = flow.limit([1, 1], 9);
  expect(flow.judge(1.01 * limit, [1, 1]).warnings[0]).toMatch(/past the stability limit/);
  expect(flow.judge(0.99 * limit, [1, 1]).warnings).toEqual([]);
  expect(flow.automaticStep([1, 1])).toBeLessThan(limit);
  const hopeless = flowOf("cd2", "euler", [1], 0);
  expect(hopeless.judge(hopeless.automaticStep([1]), [1]).warnings[0]).toMatch(/any useful step/);
});

test("the cloud holds the fastest node, on the edge when the step is at the limit", () => {
  const flow = flowOf("udc7", "rk3", [0.1, 0.1], 0.01);
  const [u, v] = [new Float64Array(5000).fill(0.1), new Float64Array(5000)];
  [u[1234], v[1234]] = [-1, 2];
  const dt = flow.limit([1, 2], 9);
  const { stabilityEdge, localCfl, localDiffusion } = flow.cloud(dt, [u, v]);
  expect(Math.max(...localCfl)).toBeCloseTo(30 * dt, 6);
  expect(shareOfLimit(stabilityEdge, 30 * dt, localDiffusion[0])).toBeCloseTo(1, 2);
});
