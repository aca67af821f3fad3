import { expect, test } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import type { Simulation } from "../../simulation.ts";
import { build } from "../methods/nicoud/method.ts";
import { specOf } from "../open/face.ts";
import { facesOf } from "../solver/faces.ts";
import { Gas } from "../solver/gas.ts";
import { type End, jetCase, profileOf } from "./case.ts";
import { inflowNoise } from "./noise.ts";
import { freeJet, impingingJet, type Jet, planeJet } from "./problems.ts";

const SMALL = { nodes: [10, 10, 10], length: 2, width: 2, endTime: 0.3 };

async function begin(jet: Jet, params: object): Promise<Simulation> {
  const numerics = { scheme: resolveScheme("cd4"), integrator: resolveIntegrator("rk3") };
  return (await jet.load()).start({ params: readOptions(jet.params, params), variables: {}, ...numerics });
}

async function finish(simulation: Simulation): Promise<Record<string, unknown>> {
  while (!simulation.pace.finished) await simulation.step();
  const { values } = await simulation.outcome();
  simulation.dispose?.();
  return values;
}

/** The kinds of face that meet, for every sort of edge and corner. */
function junctionsOf(jet: Jet, end: End): string[] {
  const params = readOptions(jet.params, SMALL);
  const gas = new Gas(jetCase(params, end), build(params.dissipation));
  const meeting = new Map<number, unknown[]>();
  for (const { nodes, condition } of facesOf(gas))
    for (const node of nodes) meeting.set(node, [...(meeting.get(node) ?? []), specOf(condition)?.kind]);
  gas.workspace.dispose();
  return [...meeting.values()].filter((kinds) => kinds.length > 1).map((kinds) => kinds.join(" "));
}

test("the round jets have between them every edge and corner that Lodato et al. derive", () => {
  expect(new Set([...junctionsOf(freeJet, "outflow"), ...junctionsOf(impingingJet, "no-slip-wall")])).toEqual(
    new Set([
      "outflow outflow",
      "inflow outflow",
      "no-slip-wall outflow",
      "outflow outflow outflow",
      "inflow outflow outflow",
      "no-slip-wall outflow outflow",
    ]),
  );
});

test.each([freeJet, impingingJet])(
  "$id keeps the symmetries of its box until there is noise",
  async (jet) => {
    expect((await finish(await begin(jet, { ...SMALL, noise: 0 }))).asymmetry).toBeLessThan(1e-13);
    expect((await finish(await begin(jet, SMALL))).asymmetry).toBeGreaterThan(1e-4);
  },
);

test("a noisy run follows from its seed, and resumes to the same bits", async () => {
  const params = { nodes: [12, 13], width: 3, length: 3, noise: 0.05, endTime: 1 };
  const [first, second] = [await begin(planeJet, params), await begin(planeJet, params)];
  for (let step = 0; step < 4; step++) await first.step();
  second.restore?.(first.save?.() ?? {});
  expect(second.pace.step).toBe(4);
  const values = await finish(first);
  expect(await finish(second)).toEqual(values);
  expect(await finish(await begin(planeJet, { ...params, seed: 2 }))).not.toEqual(values);
});

test("the noise has zero mean and unit rms", () => {
  for (const signal of inflowNoise(1, 3)) {
    const samples = Array.from({ length: 10_000 }, (_, k) => signal(0.2, -0.1, 0.37 * k));
    expect(samples.reduce((sum, value) => sum + value) / samples.length).toBeCloseTo(0, 2);
    expect(samples.reduce((sum, value) => sum + value ** 2, 0) / samples.length).toBeCloseTo(1, 1);
  }
});

test.each([2, 3])("the pipe's profile has unit mean in %i dimensions", (dimensions) => {
  const profile = profileOf({ profile: "pipe", nodes: Array<number>(dimensions).fill(10) }, "outflow");
  const shares = Array.from({ length: 20_000 }, (_, k) => (k + 0.5) / 20_000);
  const speeds = shares.map((share) => profile(0.5 * share ** (1 / (dimensions - 1))));
  expect(speeds.reduce((sum, speed) => sum + speed) / speeds.length).toBeCloseTo(1, 4);
});

test("a grid that misses the nozzle, or is too large, is refused", async () => {
  await expect(begin(freeJet, { width: 20 })).rejects.toThrow(/at least 41 nodes across/);
  await expect(begin(freeJet, { nodes: [200, 200, 200] })).rejects.toThrow(/product of at most/);
});
