/** The node map, the N-mode map and the split of the error, each against the run that should confirm it. */
import { describe, expect, it } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../cell.ts";
import { evaluate } from "../trial-cell.ts";
import type { Confirmations } from "./confirmation.ts";

function offered({ details }: CellResult, changes: JsonObject = {}): Promise<CellResult> {
  const { cell } = (details as Confirmations).runs[0];
  return evaluate({ ...cell, params: { ...(cell.params as JsonObject), ...changes } });
}

describe("the split of the error", () => {
  const run = (params: JsonObject): JsonObject => ({
    kind: "run",
    scheme: "oucs3",
    params: { sources: "carrier", ...params },
  });

  it.each<JsonObject>([
    { speed: -2 },
    { nodes: 75 },
    { symmetrised: true },
    { sources: "nyquist", cfl: 1.2 },
  ])("sums to the error of the run with %j", async (params) => {
    const { values } = await evaluate(
      run({ initial: "exp(-((x - 0.5)/0.08)^2) cos(1.5 x/h)", nodes: 96, steps: 50, ...params }),
    );
    expect(values.maxError).toBeGreaterThan(1e-2);
    expect(values.remainder).toBeLessThan(1e-11);
  });

  it("needs a periodic line", async () => {
    expect((await evaluate(run({ boundary: "inflow" }))).message).toMatch(/uniform periodic/);
  });
});

describe("the node map", () => {
  it.each([2, 9, 51, 100])("agrees with the analysis of node %i alone", async (node) => {
    const options = { scheme: "nccd", cfl: 0.7, kh: 1.9, nodes: 101, node };
    const map = await evaluate({ kind: "node-map", ...options });
    const alone = await evaluate({ kind: "gsa", resolution: 2, ...options });
    for (const name of ["absG", "phaseSpeed", "groupVelocity"]) {
      expect(map.values[name]).toBeCloseTo(alone.values[name] as number, 10);
    }
  });

  it("gives the first step of a run at each node, in the solver's symmetrised form", async () => {
    const method = { scheme: "oucs3", integrator: "euler" };
    const { data } = await evaluate({ kind: "node-map", ...method, symmetry: "solver", nodes: 41, cfl: 0.3 });
    const [re, im] = await Promise.all(
      ["cos", "sin"].map((part) => {
        const params = {
          initial: `${part}(pi x/(2h))`,
          boundary: "inflow",
          nodes: 41,
          cfl: 0.3,
          steps: 1,
          symmetrised: true,
        };
        return evaluate({ kind: "run", ...method, params });
      }),
    );
    const row = data.absG.subarray(100 * 41);
    for (let j = 1; j < 41; j++) expect(row[j]).toBeCloseTo(Math.hypot(re.data.u[j], im.data.u[j]), 12);
  });

  it("finds where a packet turns back on a stretched grid", async () => {
    // With CD2, sin(kh)/h is kept, so kh = π/6 turns where the cells have doubled: 1 + 2ξ = 2(1 + 2 × 0.2).
    const map = await evaluate({
      kind: "node-map",
      scheme: "cd2",
      mapping: "xi + xi^2",
      nodes: 501,
      node: 101,
      kh: Math.PI / 6,
    });
    expect(map.values.turningNode).toBeCloseTo(451, 6);
    expect(map.values.turningPoint).toBeCloseTo(0.855, 6);
  });

  it("is borne out by a run, which leaves the cells past the turning point at rest", async () => {
    const map = await evaluate({
      kind: "node-map",
      scheme: "cd2",
      mapping: "xi + 2xi^2",
      nodes: 601,
      node: 91,
      kh: 0.6,
      cfl: 1.5,
    });
    const turn = Math.round(map.values.turningNode as number);
    const initial = "exp(-((x - 0.065)/0.025)^2) cos(675x)";
    let [before, beyond] = [0, 0];
    for (const steps of [300, 400, 500, 600, 700]) {
      const u = (await offered(map, { initial, steps })).data.u.map(Math.abs);
      before = Math.max(before, ...u.subarray(turn - 15, turn));
      beyond = Math.max(beyond, ...u.subarray(turn + 80));
    }
    expect(before).toBeGreaterThan(0.5);
    expect(beyond).toBeLessThan(0.02);
  });

  it.each([
    [{ node: 200 }, /no node 200/],
    [{ scheme: "fourier" }, /periodic/],
  ])("refuses %j", async (options, message) => {
    expect((await evaluate({ kind: "node-map", ...options })).message).toMatch(message);
  });
});

describe("nonlinear stability", () => {
  const map = (options: JsonObject): Promise<CellResult> =>
    evaluate({ kind: "n-mode", resolution: 2, steps: 300, ...options });

  it.each<JsonObject>([
    { modes: 1, amplitude: -0.55 },
    { modes: 2, amplitude: 1.5, theta: 1, phase: 0.4, scheme: "lele6" },
    { modes: 3, amplitude: -0.9, theta: 0.2, viscosity: 0.01, integrator: "leapfrog" },
  ])("foresees the step at which the run of %j is unbounded", async (options) => {
    const result = await map(options);
    expect(result.values.unboundedStep).toBeGreaterThan(1);
    expect((await offered(result)).values.unboundedStep).toBe(result.values.unboundedStep);
  });

  it("finds one mode linear at θ = 2/3", async () => {
    expect((await map({ theta: 2 / 3 })).values).toMatchObject({ lowerLimit: null, upperLimit: null });
  });

  it("refuses an implicit integrator", async () => {
    expect((await map({ integrator: "backward-euler" })).message).toMatch(/explicit/);
  });

  const run = (params: JsonObject): Promise<CellResult> =>
    evaluate({ kind: "run", problem: "nonlinear-1d", params });

  it("finds side-bands that grow at the rate of their resonance", async () => {
    const { values } = await run({
      initial: "0.01 cos(14pi x/40) + 1e-9 cos(26pi x/40)",
      nodes: 40,
      theta: 0.25,
      cfl: 0.7,
      steps: 5000,
    });
    expect((values.measuredRate as number) / (values.predictedRate as number)).toBeCloseTo(1, 2);
  });

  it("finds none that grow for θ between 1/2 and 1", async () => {
    const { values } = await run({ theta: 0.75 });
    expect(values).toMatchObject({ predictedRate: 0, measuredRate: null });
    expect(values.sawtooth).toBeLessThan(1e-7);
  });

  it("converges at the order of its method", async () => {
    const at = async (scale: number): Promise<number> => {
      const params = {
        initial: `0.1 sin(2pi x/${16 * scale})`,
        nodes: 16 * scale,
        steps: 16 * scale,
        theta: 0.4,
        viscosity: 0.02 * scale,
      };
      const { data } = await evaluate({
        kind: "run",
        problem: "nonlinear-1d",
        scheme: "cd4",
        integrator: "rk4",
        params,
      });
      return data.u[7 * scale];
    };
    const [coarse, middle, fine] = await Promise.all([4, 8, 16].map(at));
    expect(Math.log2((coarse - middle) / (middle - fine))).toBeCloseTo(4, 0);
  });
});
