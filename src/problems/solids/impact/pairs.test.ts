import { expect, it } from "vitest";
import type { JsonObject } from "../../../input/json.ts";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { drive } from "../../driver.ts";
import { maxNorm } from "../../norms.ts";
import { solidNumerics } from "../options.ts";
import { impactCase } from "./case.ts";
import { impact1d } from "./problem.ts";
import { start } from "./solver.ts";

const MATERIALS = {
  copper: { density: 8.93, shearModulus: 43.3, yieldStress: 0.45, gamma: 4.22, pInfinity: 30.8 },
  aluminium: { density: 2.712, shearModulus: 27.09, yieldStress: 0.297, gamma: 2.088, pInfinity: 32.98 },
  water: { density: 1, shearModulus: 0, yieldStress: 0, gamma: 4.4, pInfinity: 0.6 },
};
type Name = keyof typeof MATERIALS;

function paramsOf(left: Name, right: Name, speed: number, changes: JsonObject = {}) {
  return readOptions(impact1d.params, {
    left: { ...MATERIALS[left], velocity: speed / 2 },
    right: { ...MATERIALS[right], velocity: -speed / 2 },
    endTime: 0.07,
    ...changes,
  });
}

async function strike(...impact: Parameters<typeof paramsOf>) {
  const setup = {
    params: paramsOf(...impact),
    variables: {},
    scheme: resolveScheme(solidNumerics.scheme),
    integrator: resolveIntegrator(solidNumerics.integrator),
  };
  const { tracks, warnings } = await drive([{ key: "run", label: "Run", start: () => start(setup) }]);
  expect(tracks[0].divergence).toBeUndefined();
  return { values: tracks[0].values as Record<string, number>, data: tracks[0].data, warnings };
}

it.each([
  ["copper", "water", 0.2, "mixture"],
  ["water", "copper", 1, "per-material"],
  ["aluminium", "water", 0.78, "mixture"],
  ["water", "aluminium", -0.1, "per-material"],
] as const)("%s on %s at %d km/s has the exact plateaus (%s)", async (left, right, speed, formulation) => {
  const { values, warnings } = await strike(left, right, speed, { nodes: 201, formulation });
  expect(values.plateauError).toBeLessThan(0.02);
  for (const side of ["Left", "Right"])
    expect(values[`${side.toLowerCase()}Density`] / values[`exact${side}Density`]).toBeCloseTo(1, 2);
  expect(warnings).toEqual([]);
});

it("converges at first order between a metal and water, and the metal's front hardly overshoots", async () => {
  const coarse = await strike("aluminium", "water", 0.2);
  const { values, data } = await strike("aluminium", "water", 0.2, { nodes: 201 });
  expect(Math.log2(coarse.values.l1Stress / values.l1Stress)).toBeGreaterThan(0.9);
  expect(maxNorm(data.stress) / -values.exactContactStress).toBeLessThan(1.4);
});

it("warns that one temperature cushions the blow", async () => {
  const { values, warnings } = await strike("copper", "water", 0.2, { mixing: "temperature" });
  expect(values.plateauError).toBeGreaterThan(0.1);
  expect(warnings).toEqual([expect.stringMatching(/share one temperature.*"strain"/)]);
});

it("keeps the paper's model for like materials", () => {
  expect(impactCase(readOptions(impact1d.params, {})).mixing).toBe("temperature");
  expect(impactCase(paramsOf("copper", "aluminium", 0.2)).mixing).toBe("temperature");
  expect(impactCase(paramsOf("water", "copper", 0.2)).mixing).toBe("strain");
});
