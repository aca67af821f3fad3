import { expect, test } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import { readOptions } from "../../input/options.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import { families } from "../index.ts";
import type { Problem } from "../problem.ts";
import type { Simulation } from "../simulation.ts";

async function start(
  problem: Problem,
  changes: JsonObject = {},
  integrator = problem.integrator ?? undefined,
): Promise<Simulation> {
  return (await problem.load()).start({
    params: readOptions(problem.params, { ...problem.presets[0].params, ...changes }),
    variables: {},
    scheme: problem.scheme ? resolveScheme(problem.scheme) : undefined,
    integrator: integrator === undefined ? undefined : resolveIntegrator(integrator),
  });
}

async function advance(simulation: Simulation, steps: number): Promise<void> {
  // A call may do only part of a step.
  const target = simulation.pace.step + steps;
  while (simulation.pace.step < target && !simulation.pace.finished) await simulation.step();
}

/** Compared as bytes: that is exact, and far quicker. */
const bitsOf = (arrays: Record<string, Float64Array> = {}): Record<string, string> =>
  Object.fromEntries(
    Object.entries(arrays).map(([name, array]) => [
      name,
      Buffer.from(array.slice().buffer).toString("base64"),
    ]),
  );

async function expectSameAfterResuming(begin: () => Promise<Simulation>): Promise<void> {
  const [unbroken, resumed] = [await begin(), await begin()];
  await advance(unbroken, 2);
  resumed.restore?.(unbroken.save?.() ?? {});
  expect(resumed.pace.step).toBe(unbroken.pace.step);
  for (const simulation of [unbroken, resumed]) await advance(simulation, 2);
  const [expected, got] = [await unbroken.outcome(), await resumed.outcome()];
  expect(got.values).toEqual(expected.values);
  const [theirs, ours] = [expected, got].map(({ data }) => bitsOf(data));
  expect(Object.keys(theirs).filter((name) => theirs[name] !== ours[name])).toEqual([]);
  for (const simulation of [unbroken, resumed]) simulation.dispose?.();
}

const flows = families["Incompressible flow"];
/** A steady solve by Newton's method keeps no checkpoint and starts again, so this case is followed in time. */
const MARCHING: Record<string, JsonObject> = { "step-2d": { endTime: 1 } };

test.each(flows.map((problem) => [problem.id, problem] as const))("%s resumes bit for bit", (_, problem) =>
  expectSameAfterResuming(() => start(problem, MARCHING[problem.id])),
);

test.each(["ab2", "leapfrog", "lsrk54"])("so does the integrator %s", (integrator) => {
  const [cavity] = flows.filter(({ id }) => id === "double-diffusive");
  return expectSameAfterResuming(() => start(cavity, { nodes: 11 }, integrator));
});
