import { describe, expect, test } from "vitest";
import { predict } from "../../analysis/gsa.ts";
import type { Report } from "../cell.ts";
import { problems } from "../../problems/index.ts";
import { catalogue } from "../../schemes/catalogue/index.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { integrators, resolveIntegrator } from "../../time/catalogue.ts";
import { evaluateNotebook } from "../evaluate.ts";

async function run(params: object, options: object = {}, variables: object = {}) {
  const reports: Report[] = [];
  const host = { wantsFrames: "view" in options, report: (report: Report) => reports.push(report) };
  const cells = [JSON.parse(JSON.stringify({ kind: "run", problem: "convection-1d", params, ...options }))];
  const [result] = await evaluateNotebook({ format: 1, variables, cells }, host);
  return { ...result, values: result.values as Record<string, number>, reports };
}

const packet = problems[0].presets[0].params;

type Complex = [number, number];
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

describe("a periodic run equals the analysis", () => {
  const [nodes, cfl, steps, kh] = [24, 0.4, 5, (2 * Math.PI * 7) / 24];
  test.each(catalogue.map(({ id }) => id))("%s, with every integrator", async (id) => {
    const factor = (integrator: string, mode = 0): Complex => {
      const { absG, phaseSpeed } = predict(resolveScheme(id), resolveIntegrator(integrator), {
        cfl,
        kh,
        mode,
      });
      return [absG * Math.cos(phaseSpeed * cfl * kh), -absG * Math.sin(phaseSpeed * cfl * kh)];
    };
    for (const { id: integrator, method } of integrators) {
      // With two roots, a[n+1] = (G1 + G2) a[n] - G1 G2 a[n-1] from one RK4 step. With one, G2 is 0.
      const threeLevel = method.form === "three-level";
      const [first, second]: Complex[] = [factor(integrator), threeLevel ? factor(integrator, 1) : [0, 0]];
      let [older, newer]: Complex[] = [[1, 0], threeLevel ? factor("rk4") : first];
      for (let step = 1; step < steps; step++) {
        const lead = times([first[0] + second[0], first[1] + second[1]], newer);
        const lag = times(times(first, second), older);
        [older, newer] = [newer, [lead[0] - lag[0], lead[1] - lag[1]]];
      }
      const { data } = await run(
        { initial: "cos(kh x/h)", nodes, cfl, steps },
        { scheme: id, integrator },
        { kh },
      );
      const gaps = data.u.map((u, j) =>
        Math.abs(u - newer[0] * Math.cos(kh * j) + newer[1] * Math.sin(kh * j)),
      );
      expect(Math.max(...gaps), integrator).toBeLessThan(1e-10);
    }
  });
});

describe("with inflow", () => {
  const inflow = { initial: "sin(5x + 1)", boundary: "inflow", endTime: 0.7 };
  test.each([
    ["cd2", "rk4", 2],
    ["pade4", "rk4", 4],
    ["lele6", "rk4", 4],
    ["lele6", "lsrk54", 4],
    ["lele6", "rk3", 3],
    ["lele6", "crank-nicolson", 2],
    ["lele6", "backward-euler", 1],
  ])("%s and %s converge at order %i or better", async (scheme, integrator, order) => {
    const errorOn = async (nodes: number) =>
      (await run({ ...inflow, nodes }, { scheme, integrator })).values.maxError;
    expect(Math.log2((await errorOn(81)) / (await errorOn(161)))).toBeGreaterThan(order - 0.15);
  });

  test("a negative speed gives the mirror image", async () => {
    const right = await run({ ...inflow, nodes: 31 }, { scheme: "oucs3" });
    const left = await run(
      { ...inflow, nodes: 31, speed: -1, initial: "sin(5(1 - x) + 1)" },
      { scheme: "oucs3" },
    );
    left.data.u.toReversed().forEach((u, node) => expect(u).toBeCloseTo(right.data.u[node], 12));
    expect(right.data.u[0]).toBeCloseTo(Math.sin(1 - 3.5), 14);
  });

  test("what flows into an empty line is not taken for a blow-up", async () => {
    const { status, values } = await run({ ...inflow, nodes: 101, initial: "if(x < 0, sin(4x)^4, 0)" });
    expect(status).toBe("ok");
    expect(values.maxError).toBeLessThan(1e-3);
  });
});

test("after a whole lap the exact solution is the initial one, and the end point is not counted twice", async () => {
  const { data, values } = await run({ initial: "x", nodes: 10, domain: [0.1, 0.8], speed: -0.7, cfl: 0.3 });
  expect(values).toMatchObject({ time: 1, steps: 34 });
  expect(data.x[9]).toBeCloseTo(0.73, 14);
  data.exact.forEach((value, node) => expect(value).toBeCloseTo(data.x[node], 14));
});

describe("prediction and experiment", () => {
  test.each([
    ["lele6", 0, 1],
    ["lele6", 1, -2],
    ["lele6", 2.6, 1],
    ["cd2", 2.6, 1],
    ["oucs3", 2.6, 1],
    ["ud3", 1, -1],
    ["ud3", 2.6, 1],
  ])("agree for %s at kh = %d and speed %d", async (scheme, kh, speed) => {
    const { values, warnings } = await run({ ...packet, speed }, { scheme }, { kh });
    expect(Math.abs(values.measuredSpeed - values.predictedSpeed)).toBeLessThan(0.08);
    expect(Math.abs(values.measuredAbsG - values.predictedAbsG)).toBeLessThan(0.01);
    expect(warnings).toEqual([]);
  });

  test("the carrier is found from the spectrum when no variable names it", async () => {
    expect((await run({ initial: "exp(-((x - 0.5)/0.06)^2) sin(2x/h)", steps: 1 })).values.kh).toBeCloseTo(
      2,
      9,
    );
  });

  test("a blow-up is foretold, and round-off does not spoil the measurement before it", async () => {
    const { status, message, values, reports, data } = await run({ ...packet, cfl: 1.5 }, {}, { kh: 0.5 });
    expect(reports[0].warnings?.[0]).toMatch(/past the stability limit, 1.422.*= 2.27 grows.*blow up near/);
    expect(status).toBe("diverged");
    expect(message).toContain("Lower N_c");
    expect(Math.abs(values.steps / values.predictedBlowUpStep - 1)).toBeLessThan(0.15);
    expect(values.measuredSpeed).toBeCloseTo(values.predictedSpeed, 2);
    expect(data.u.every(Number.isFinite)).toBe(true);
  });

  test.each(["exp(-((x - 0.5)/0.06)^2) sin(pi x/h)", "0", "sin(6pi x)"])(
    "%s has no speed",
    async (initial) => {
      expect((await run({ initial, steps: 5 })).values.measuredSpeed).toBeNull();
    },
  );
});

test("compared schemes run as they would alone, whether or not anyone watches", async () => {
  const alone = await run({ steps: 9 }, { scheme: "cd2" });
  const { data, reports } = await run({ steps: 9 }, { compare: ["cd2", "cd2"], view: "error" });
  expect(reports[0].head?.tracks.map(({ key }) => key)).toEqual(["lele6", "cd2", "cd2#2"]);
  expect(data["u.cd2#2"]).toEqual(alone.data.u);
});

test.each([
  [{ nodes: 1e9 }, {}, "at most 2,097,152"],
  [{ endTime: 1e9 }, {}, "steps"],
  [{ speed: 0 }, {}, "must not be 0"],
  [{ nodes: 3, boundary: "inflow" }, {}, "nodes"],
  [{ initial: "1/x" }, {}, "infinite at x = 0"],
  [{}, { problem: "convektion-1d" }, 'Did you mean "convection-1d"?'],
])("%j %j is refused", async (params, options, phrase) => {
  expect(await run(params, options)).toMatchObject({
    status: "error",
    message: expect.stringContaining(phrase),
  });
});

test.each([1, 2])("derivative %i of a formula converges at the scheme's order", async (derivative) => {
  const errorOn = async (nodes: number) =>
    (await run({ nodes, derivative }, { problem: "derivative-1d" })).values.maxError;
  expect(Math.log2((await errorOn(64)) / (await errorOn(128)))).toBeCloseTo(6, 1);
});
