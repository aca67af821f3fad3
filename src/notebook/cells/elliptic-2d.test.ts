import { describe, expect, it } from "vitest";
import { ellipticBox } from "../../problems/elliptic/grid.ts";
import { present } from "../../problems/elliptic/present.ts";
import { drive } from "../../problems/driver.ts";
import { evaluate } from "../trial-cell.ts";

const helmholtz = (params) =>
  evaluate({ kind: "run", problem: "helmholtz-2d", params: { nodes: 17, ...params } });
const poisson = (params) =>
  evaluate({ kind: "run", problem: "poisson-2d", params: { nodes: 16, ...params } });

const exact = "exp(x - y/2) sin(2x + 3y + 1) + 1/(3 + x + y^2)";
const domain = [
  [-0.5, 1],
  [0.25, 1.25],
];

/** From a grid of `cells` to one twice as fine. `ends` is nodes less cells along each axis. */
async function orderOf(solve, params, cells, value = "maxError", ends = [1, 1]) {
  const errors = [];
  for (const times of [1, 2]) {
    const result = await solve({
      exact,
      domain,
      ...params,
      nodes: cells.map((count, axis) => times * count + ends[axis]),
    });
    expect(result.message).toBe("");
    errors.push(result.values[value]);
  }
  return Math.log2(errors[0] / errors[1]);
}

describe("orders, with no symmetry and data on every side of an oblong", () => {
  const sides = [[], ["left"], ["right"], ["bottom"], ["top"], ["left", "right"], ["bottom", "top"]];
  const methods = [
    ["five-point", 2, [22, 20]],
    ["nine-point", 4, [22, 20]],
    ["nabavi6", 6, [27, 18]],
  ];
  it.each(methods)("%s has order %i with any Neumann sides", async (method, order, cells) => {
    for (const neumann of sides) {
      const params = { method, k: 1.7, sides: Object.fromEntries(neumann.map((side) => [side, "neumann"])) };
      expect(Math.abs((await orderOf(helmholtz, params, cells)) - order), neumann.join()).toBeLessThan(0.15);
    }
  });

  it.each([
    [
      {
        method: "five-point",
        sides: { left: "neumann", right: "neumann", top: "neumann", bottom: "neumann" },
      },
      2,
    ],
    [{ derivatives: "differences" }, 6],
    [{ closure: "published", sides: { top: "neumann" } }, 4],
    [{ method: "biazar6" }, 2],
    [
      { method: "biazar4", exact: "sin(pi (x + 0.5)/1.5) exp(cos(pi (x + 0.5)/1.5)) sin(2 pi (y - 0.25))" },
      4,
    ],
  ])("%j has order %i", async (params, order) => {
    expect(Math.abs((await orderOf(helmholtz, { k: 1.7, ...params }, [36, 24])) - order)).toBeLessThan(0.15);
  });

  it.each([
    [{ method: "five-point" }, "maxError", 2],
    [{ method: "nine-point" }, "maxError", 4],
    [{ method: "nine-point-analytic" }, "maxError", 4],
    [{ gradient: "central" }, "uxError", 2],
    [{}, "uxError", 4],
    [{}, "uyError", 4],
  ])("Poisson %j: %s has order %i", async (params, value, order) => {
    expect(Math.abs((await orderOf(poisson, params, [40, 32], value)) - order)).toBeLessThan(0.15);
  });

  it.each([
    ["x", "exp(sin(4 pi x/3 + y))", [0, 1]],
    ["y", "exp(sin(2 pi y + x))", [1, 0]],
    ["both", "exp(sin(4 pi x/3 + 1) + cos(2 pi y + 4 pi x/3))", [0, 0]],
  ])("Poisson periodic in %s keeps fourth order", async (periodic, solution, ends) => {
    for (const value of ["maxError", "uxError"]) {
      const order = await orderOf(poisson, { periodic, exact: solution }, [90, 64], value, ends);
      expect(Math.abs(order - 4)).toBeLessThan(0.15);
    }
  });
});

describe("typed data", () => {
  it("solves from a source and boundary values, and compares with nothing", async () => {
    const { values, data, warnings } = await helmholtz({ k: 3, source: "2y + 9 x^2 y", boundary: "x^2 y" });
    expect(values.maxError).toBeNull();
    expect(warnings).toEqual([]);
    expect(data.u[4 + 17 * 12]).toBeCloseTo(data.x[4] ** 2 * data.y[12], 9);
  });

  it("takes a typed slope as u_x, on the left side too", async () => {
    const { data } = await helmholtz({
      k: 0,
      boundary: "3 (x - 1) y (1 - y)",
      source: "6 (1 - x)",
      slopeX: "3 y (1 - y)",
      sides: { left: "neumann" },
    });
    expect(data.u[17 * 8]).toBeCloseTo(-0.75, 12);
  });

  it("gives the gradient on the sides too", async () => {
    const { data } = await poisson({ exact: "x^3 y + y^4" });
    expect(Math.max(...data.uxError.map(Math.abs), ...data.uyError.map(Math.abs))).toBeLessThan(1e-10);
  });

  it("offers the wide cross, which is exact for a quintic", async () => {
    expect((await poisson({ method: "wide-cross", exact: "x^3 y^2 + x" })).values.maxError).toBeLessThan(
      1e-12,
    );
  });

  it("accepts a source that averages to zero although its nodes do not", async () => {
    expect((await poisson({ periodic: "both", source: "x - 0.5" })).status).toBe("ok");
  });
});

describe("messages", () => {
  it.each([
    [helmholtz, { k: Math.PI * Math.SQRT2, source: "1" }, /resonant: the mode \(1, 1\)/],
    [helmholtz, { sides: { left: "neumann", top: "neumann" } }, /corner between two Neumann sides/],
    [helmholtz, { method: "biazar6", sides: { left: "neumann" } }, /only Dirichlet/],
    [helmholtz, { nodes: [17, 9] }, /square cells.*\[17, 17\]/],
    [helmholtz, { source: "1/(x - 0.5)" }, /source .* infinite at the node x = 0.5/],
    [helmholtz, { nodes: 2000 }, /fewer nodes/],
    [poisson, { periodic: "both", source: "1 + sin(2 pi x)" }, /average to zero, but its mean is 1\./],
  ])("refuses case %#", async (solve, params, message) => {
    expect(await solve(params)).toMatchObject({ status: "error", message: expect.stringMatching(message) });
  });

  it.each([
    [helmholtz, { k: 4.4429 }, /close to the resonance at 4.442883/],
    [helmholtz, { k: Math.PI * Math.sqrt(5), exact: "sin(pi x) sin(pi y)" }, /is resonant/],
    [helmholtz, { method: "biazar6" }, /vanish on the boundary/],
    [helmholtz, { exact: "x", source: "1" }, /misses this source/],
    [helmholtz, { exact: "x", boundary: "y" }, /misses the boundary values/],
    [poisson, { periodic: "x" }, /misses being periodic/],
  ])("warns of case %#", async (solve, params, warning) => {
    expect((await solve(params)).warnings.join()).toMatch(warning);
  });

  it("shows no field from an iteration that has stalled", async () => {
    const iteration = {
      name: "Multigrid",
      residuals: [1, 0.5, 0.5],
      converged: false,
      remedy: "Use more nodes.",
    };
    const box = ellipticBox([[0, 1]], [3], { most: 3 });
    const start = () =>
      present({ box, u: new Float64Array(3), equation: { warnings: [] }, summary: "", iteration });
    const [result] = (await drive([{ key: "a", label: "a", start }], { wantsFrames: true })).tracks;
    expect(result.divergence).toMatch(/stalled at a relative residual of 0.5/);
    expect(result.data).toEqual({});
    expect(result.figures.map(({ id }) => id)).toEqual(["residual"]);
  });
});

it("the convergence cell plots several methods, and the published points", async () => {
  const published = { nodes: [9, 17], errors: [1e-3, 1e-5] };
  const { values, figures } = await evaluate({
    kind: "convergence",
    problem: "helmholtz-2d",
    grids: [17, 33, 65],
    published,
  });
  expect(values.order.map(Math.round)).toEqual([6, 2, 4]);
  expect(figures[0].series).toHaveLength(4);
});
