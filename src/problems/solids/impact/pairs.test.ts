import { expect, it } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { drive } from "../../driver.ts";
import { solidNumerics } from "../options.ts";
import { impact1d } from "./problem.ts";
import { start } from "./solver.ts";

const copper = { density: 8.93, shearModulus: 43.3, yieldStress: 0.45, gamma: 4.22, pInfinity: 30.8 };
const water = { density: 1, shearModulus: 0, yieldStress: 0, gamma: 4.4, pInfinity: 0.6 };

async function copperOn(liquid: typeof water) {
  const given = { left: { ...copper, velocity: 0.1 }, right: { ...liquid, velocity: -0.1 } };
  const setup = {
    params: readOptions(impact1d.params, { ...given, nodes: 201, endTime: 0.08 }),
    variables: {},
    scheme: resolveScheme(solidNumerics.scheme),
    integrator: resolveIntegrator(solidNumerics.integrator),
  };
  const { tracks, warnings } = await drive([{ key: "run", label: "Run", start: () => start(setup) }]);
  return { error: Number(tracks[0].values.plateauError), warnings };
}

it("warns of water's cushion, most of which goes with a liquid as soft that compression hardly warms", async () => {
  const { error, warnings } = await copperOn(water);
  expect(warnings).toEqual([expect.stringMatching(/share one temperature/)]);
  const unwarmed = await copperOn({ ...water, gamma: 1.05, pInfinity: 2.5 });
  expect(unwarmed.error).toBeLessThan(error / water.gamma);
});
