/** Every method on every case that they share, in two and three dimensions. */
import { describe, expect, test } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { findProblem } from "../../index.ts";
import { Divergence, type Outcome } from "../../simulation.ts";
import { methods } from "../methods/index.ts";

/** Its outcome after at most so many steps, and why it stopped if it did. All that it would draw must be finite. */
async function advance(id: string, params: object, steps: number): Promise<Outcome & { failure?: string }> {
  const problem = findProblem(id);
  if (!problem) throw new Error(`No problem ${id}`);
  const solver = await problem.load();
  const simulation = await solver.start({ params: readOptions(problem.params, params), variables: {} });
  let failure;
  try {
    while (!simulation.pace.finished && simulation.pace.step < steps) await simulation.step();
  } catch (error) {
    if (!(error instanceof Divergence)) throw error;
    failure = error.message;
  }
  const [{ fields }, outcome] = [await simulation.frame(), await simulation.outcome()];
  simulation.dispose?.();
  const mapped = simulation.views.flatMap((view) => (view.kind === "field" ? [view.field] : []));
  expect(mapped.filter((name) => !fields[name]?.every(Number.isFinite))).toEqual([]);
  expect(outcome.values.minPressure).toBeGreaterThan(0);
  return { ...outcome, failure };
}

const STOPPED = /^(Negative (pressure|density)|The time step keeps shrinking).* at x = .*, y = .*\. .*weno5/;
const ids = methods.map(({ id }) => id);
const refusedOnPlate = ["kawai-lele", "fiorina-lele"];

describe.each([
  ["blunt-body", {}],
  ["gas-vortex", { mesh: "wavy" }],
  ["planar-front", { flow: "interface", mesh: "wavy", aspectRatio: 1 }],
  ["oblique-shock", {}],
  ["double-mach", {}],
  ["blob", { mesh: "stretched" }],
  ["flat-plate", {}],
  ["blunted-cone", {}],
  ["shock-vortex", {}],
  ["unresolved-layer", {}],
  ["oblique-wave", {}],
  ["mixing-layer", {}],
  ["compressible-box", { nodes: 10 }],
])("%s", (id, params) => {
  test.each(ids)("by %s runs, is refused, or says where and why it stops", async (method) => {
    const run = advance(id, { nodes: [14, 12], ...params, method }, 3);
    if (id === "flat-plate" && refusedOnPlate.includes(method))
      return expect(run).rejects.toThrow(/flat cells.*Try the method fico/);
    const { failure, values } = await run;
    // Only the impulsive start at Mach 10.6 may defeat a method this soon.
    if (failure && id === "blunted-cone" && method !== "weno5") expect(failure).toMatch(STOPPED);
    else expect([failure, values.steps]).toEqual([undefined, 3]);
  });
});

test.each(ids)(
  "with %s a wall stops a supersonic stream, or the run says that it does not",
  async (method) => {
    const { failure, values, summary } = await advance(
      "blunt-body",
      { method, nodes: [15, 12], endTime: 4 },
      2000,
    );
    if (failure && method !== "weno5") return expect(failure).toMatch(STOPPED);
    expect(values.time).toBe(4);
    // Its wall nodes copy their neighbours, and its viscosity is too slight on so coarse a mesh to push the shock off them.
    if (method === "fiorina-lele") return expect(summary).toContain("has not formed");
    // The nose must feel at least the pressure behind a normal shock at Mach 3. A wall that leaks feels little.
    expect([failure, Number(values.stagnationPressure) > 31 / 3]).toEqual([undefined, true]);
  },
);

test("a Mach 10 shock keeps its pressure positive at a top that continues it, unlike at one that imposes it", async () => {
  const [continued, imposed] = await Promise.all(
    ["continued", "imposed"].map((top) => advance("double-mach", { top, smoothing: 2 }, 70)),
  );
  expect(continued.failure).toBeUndefined();
  expect(imposed.failure).toMatch(/pressure/);
});
