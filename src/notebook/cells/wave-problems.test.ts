import { describe, expect, test } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import { evaluate } from "../trial-cell.ts";

const run = (problem: string, params: JsonObject, options: JsonObject = {}) =>
  evaluate({ kind: "run", problem, params, ...options });

async function observedOrder(
  problem: string,
  params: JsonObject,
  nodes: [number, number],
  options: JsonObject = {},
) {
  const [coarse, fine] = await Promise.all(
    nodes.map((count) => run(problem, { ...params, nodes: count }, options)),
  );
  expect(fine.message).toBe("");
  return Math.log2(Number(coarse.values.maxError) / Number(fine.values.maxError));
}

describe("burgers-1d", () => {
  const smooth = {
    initial: "0.3 + 0.5 sin(2pi x)",
    boundary: "periodic",
    viscosity: 0.02,
    endTime: 0.2,
    dt: 2e-4,
  };

  test.each(["conservative", "advective", "skew"])(
    "in %s form meets Cole-Hopf at the scheme's order",
    async (form) => {
      expect(await observedOrder("burgers-1d", { ...smooth, form }, [64, 128])).toBeCloseTo(6, 0);
      const upwind = { scheme: { id: "ud3", second: "cd4" } };
      expect(await observedOrder("burgers-1d", { ...smooth, form }, [64, 128], upwind)).toBeCloseTo(3, 0);
    },
  );

  test("has the travelling front as its exact solution, until that nears an end", async () => {
    const front = { initial: "0.5 - 0.5 tanh(50 (x - 0.3))", viscosity: 0.005 };
    const { data } = await run("burgers-1d", { ...front, endTime: 0.4 });
    data.x.forEach((x, node) =>
      expect(data.exact[node]).toBeCloseTo(0.5 - 0.5 * Math.tanh(50 * (x - 0.5)), 10),
    );
    expect((await run("burgers-1d", { ...front, endTime: 1.4 })).values.maxError).toBeNull();
  });

  test("reflects data between ends at zero", async () => {
    expect(
      (await run("burgers-1d", { initial: "sin(pi x)", viscosity: 0.1, endTime: 0.4, nodes: 101 })).data
        .exact[25],
    ).toBeCloseTo(0.30889, 5);
  });

  test("without viscosity keeps the energy in skew form, and has no exact solution", async () => {
    const inviscid = {
      initial: "sin(2pi x)",
      boundary: "periodic",
      viscosity: 0,
      nodes: 32,
      dt: 2e-4,
      endTime: 0.4,
    };
    const { values } = await run("burgers-1d", { ...inviscid, form: "skew" });
    expect(values.energy).toBeCloseTo(0.5, 8);
    expect(values.maxError).toBeNull();
  });
});

test.each([1, 2])("derivative %i converges on a stretched grid", async (derivative) => {
  const params = { mapping: "ξ + 0.1 sin(2pi ξ)", derivative, function: "sin(pi x)", domain: [1, 3] };
  expect(await observedOrder("derivative-1d", params, [64, 128])).toBeCloseTo(6, 0);
});

test("convection converges on a stretched grid", async () => {
  const params = { mapping: "xi + 0.1 sin(2pi xi)", initial: "sin(2pi x)", endTime: 0.3, speed: -1 };
  expect(await observedOrder("convection-1d", params, [32, 64], { scheme: "pade4" })).toBeCloseTo(4, 0);
});

test("heat converges with moving walls", async () => {
  const params = { initial: "cos(2x + y + 2z) exp(-9 alpha t)", boundary: "dirichlet", endTime: 2 };
  expect(await observedOrder("heat-3d", params, [9, 17], { scheme: "cd2" })).toBeCloseTo(2, 0);
});

test("burgers-2d carries a front against the axes with an upwind scheme", async () => {
  const front = "-0.5 - 0.25 tanh(0.125 (x + y - 1 + t)/nu)";
  const params = { u: front, v: front, boundary: "dirichlet", viscosity: 0.05, endTime: 0.05 };
  expect(
    await observedOrder("burgers-2d", params, [25, 49], { scheme: { id: "ud1", second: "cd2" } }),
  ).toBeCloseTo(1, 0);
});

test.each(["lele10", "oucs3", "cd6"])("NOHAP hides the cuts from %s", async (scheme) => {
  const { values } = await run(
    "subdomains-1d",
    { initial: "exp(-25 (x - 0.4)^2)", nodes: 100, pieces: 3, endTime: 0.4 },
    { scheme },
  );
  expect(values.nohapDifference).toBeLessThan(1e-13);
  expect(values.rivalDifference).toBeGreaterThan(1e-7);
});

test.each([
  // RK4 reaches -2.785, and Lele's second derivative -48/7 along each axis.
  ["heat-3d", { nodes: 9, diffusionNumber: 0.2, endTime: 30 }, {}, "limit, 0.135", "diverged"],
  ["burgers-1d", { dt: 0.02 }, {}, "past the stability limit", "diverged"],
  ["burgers-2d", { nodes: 33, dt: 0.05, endTime: 2 }, {}, "past the stability limit", "diverged"],
  ["burgers-1d", { endTime: 0.01 }, { scheme: "ud3" }, "applied twice", "ok"],
  ["heat-3d", { nodes: 9, boundary: "periodic" }, {}, "with this boundary", "ok"],
  ["heat-3d", { nodes: 9, initial: "x^2 + 2 alpha t" }, {}, "with this boundary", "ok"],
  ["heat-3d", { nodes: 9, initial: "x t" }, {}, "does not solve", "ok"],
])("%s %j is warned of", async (problem, params, options, warning, status) => {
  expect(await run(problem, params, options)).toMatchObject({
    status,
    warnings: [expect.stringContaining(warning)],
  });
});

test.each([
  ["derivative-1d", { mapping: "xi^2", boundary: "bounded" }, {}, "stalls or turns back"],
  ["derivative-1d", { mapping: "exp(xi)" }, {}, "jumps where the periodic line closes"],
  ["heat-3d", { nodes: 1000 }, {}, "Use fewer nodes"],
  ["free-stream", { amplitude: 0.4 }, {}, "folds"],
  ["subdomains-1d", {}, { scheme: "nccd" }, "cannot be cut"],
  ["subdomains-1d", { nodes: 20, pieces: 10 }, {}, "fewer pieces"],
])("%s %j is refused", async (problem, params, options, message) => {
  expect(await run(problem, params, options)).toMatchObject({
    status: "error",
    message: expect.stringContaining(message),
  });
});

test("the filter cell tells of a one-sided row that amplifies", async () => {
  expect(await evaluate({ kind: "filter", orders: [2, 8] })).toMatchObject({
    warnings: [],
    values: { order: [2, 8] },
  });
  expect((await evaluate({ kind: "filter", orders: 8, node: 2 })).warnings[0]).toContain("F8 by up to");
  expect((await evaluate({ kind: "filter", orders: [3] })).message).toContain("a list of orders");
});
