import { describe, expect, test } from "vitest";
import type { LineFigure } from "../../../figures/figure.ts";
import { errorsOf } from "../../norms.ts";
import { burgers1d } from "../burgers-1d/problem.ts";
import { convection2d } from "../convection-2d/problem.ts";
import { type Given, run } from "./trial-run.ts";
import { equationsTex } from "./typeset.ts";

const square = [
  [0, 1],
  [0, 1],
];
const acoustics = "p_t + u_x + v_y = 0; u_t + p_x = 0; v_t + p_y = 0";

describe("observed order", () => {
  test.each<[string, Given, string, number]>([
    [
      "a KdV soliton",
      {
        equations: "u_t = -u u_x - u_{xxx}",
        exact: "3 sech((x - t)/2)^2",
        domain: [-24, 24],
        nodes: 96,
        cfl: 0.2,
      },
      "lele6",
      6,
    ],
    [
      "a fourth derivative",
      { equations: "u_t = -0.001 u_xxxx", exact: "exp(-0.001 (2pi)^4 t) sin(2pi x)", nodes: 12 },
      "cd4",
      4,
    ],
    [
      "a mixed derivative",
      {
        equations: "u_t = 0.01 (lap(u) + u_xy)",
        exact: "exp(-0.12 pi^2 t) sin(2pi (x + y))",
        domain: square,
      },
      "pade4",
      4,
    ],
    [
      "a damped string",
      { equations: "u_tt + 2 u_t + u = u_xx", exact: "exp(-t) sin(2pi (x - t))", cfl: 0.2 },
      "lele6",
      6,
    ],
    [
      "a source and a definition",
      {
        equations: "w = sin(2pi (x - t)); 2 u_t + (u^3)_x = 2 w_t + (w^3)_x",
        exact: "u = w",
        endTime: 0.05,
        nodes: 32,
      },
      "cd4",
      4,
    ],
    [
      "an upwinded speed of both signs",
      { equations: "w = sin(2pi x + t); u_t + cos(2pi x) u_x = w_t + cos(2pi x) w_x", exact: "w", nodes: 32 },
      "ud3",
      3,
    ],
    [
      "an upwinded system",
      { equations: "p_t = -4u_x; u_t = -p_x", exact: "u = sin(2pi (x + 2t)); p = -2u", nodes: 32 },
      "ud3",
      3,
    ],
    [
      "Dirichlet and Neumann ends",
      {
        equations: "u_t = u_xx/4",
        exact: "exp(-t) sin(2x + 1)",
        boundary: "left: u = exact; right: u_x = exact",
      },
      "cd4",
      4,
    ],
    [
      "a Robin end",
      {
        equations: "u_t = u_xx/4",
        exact: "exp(-t) sin(2x + 1)",
        boundary: "left: u - u_x = exact\nright: u = exp(-t) sin(3)",
      },
      "cd2",
      2,
    ],
    [
      "a channel",
      {
        equations: "u_t = lap(u)/50",
        exact: "exp(-0.1 pi^2 t) sin(2pi x) cos(pi y)",
        boundary: "x: periodic\nbottom, top: u_y = 0",
        domain: square,
      },
      "cd2",
      2,
    ],
    [
      "an inflow",
      { equations: "u_t = u_x", exact: "sin(3 (x + t))", boundary: "right: u = exact", nodes: 32 },
      "pade4",
      4,
    ],
    [
      "sound between walls",
      {
        equations: "p_t = -u_x; u_t = -p_x",
        exact: "p = cos(pi x) cos(pi t); u = sin(pi x) sin(pi t)",
        boundary: "u = 0",
        nodes: 32,
      },
      "cd2",
      2,
    ],
  ])("%s", async (_, given, scheme, order) => {
    const nodes = Number(given.nodes ?? 16);
    const [coarse, fine] = await Promise.all(
      [1, 2].map((factor) => run({ ...given, initial: "", nodes: factor * nodes }, scheme)),
    );
    expect(fine.warnings).toEqual([]);
    expect(Math.log2(coarse.values.maxError / fine.values.maxError)).toBeGreaterThan(order - 0.3);
  });

  test.each([
    ["rk4", 4],
    ["crank-nicolson", 2],
    ["backward-euler", 1],
    ["ab2", 2],
  ])("in time, with %s", async (integrator, order) => {
    // The scheme is exact for a solution that is linear in x.
    const given = {
      equations: "u_t + u u_x = 0.01 u_xx",
      exact: "x/(1 + t)",
      initial: "",
      boundary: "u = exact",
      nodes: 9,
    };
    const [coarse, fine] = await Promise.all(
      [0.02, 0.01].map((dt) => run({ ...given, dt }, "cd2", integrator)),
    );
    expect(Math.log2(coarse.values.maxError / fine.values.maxError)).toBeCloseTo(order, 0.5);
  });
});

describe("agreement with the built-in problems", () => {
  test.each([
    ["lele6", "conservative", "(u^2/2)_x"],
    ["ud3", "advective", "u u_x"],
    ["ud3", "conservative", "(u^2/2)_x"],
  ])("Burgers with %s in %s form", async (scheme, form, term) => {
    const shared = { initial: "0.2 + sin(2pi x)", nodes: 48, dt: 0.002, endTime: 0.1, boundary: "periodic" };
    const built = await run({ ...shared, form, viscosity: 0 }, scheme, "rk4", burgers1d);
    const typed = await run({ ...shared, equations: `u_t + ${term} = 0` }, scheme);
    expect(errorsOf(typed.data.u, built.data.u).maxError).toBeLessThan(1e-13);
  });

  test("convection in 2D, upwinded both ways", async () => {
    const shared = { initial: "exp(sin(2pi x) + cos(2pi y))", nodes: 24, domain: square, endTime: 0.1 };
    const built = await run({ ...shared, speed: [1, -0.5] }, "oucs3", "rk4", convection2d);
    const typed = await run({ ...shared, equations: "u_t = -u_x + u_y/2", dt: built.values.dt }, "oucs3");
    expect(errorsOf(typed.data.u, built.data.u).maxError).toBeLessThan(1e-13);
  });
});

describe("the stable step", () => {
  test.each<[string, Given, string, number]>([
    ["u_t = u_xx", {}, "euler", 0.5 / 32 ** 2],
    ["u_t = -2 u_x", {}, "rk4", Math.SQRT2 / 32],
    ["u_t = -u_x", {}, "leapfrog", 1 / 32],
    // The largest of 2 sin(kh) (1 - cos(kh)) is 3√3/2.
    ["u_t = u_xxx", {}, "rk3", 2 / 3 / 32 ** 3],
    [acoustics, { domain: square, initial: "p = 0; u = 0; v = 0" }, "rk4", 2 / 32],
  ])("of %s with cd2 is known", async (equations, given, integrator, limit) => {
    const { values } = await run({ equations, nodes: 32, endTime: 0, ...given }, "cd2", integrator);
    expect(values.stableStep / limit).toBeCloseTo(1, 6);
  });

  test.each<[string, Given, string, string]>([
    ["u_t = -u_x + 0.01 u_xx - 0.001 u_xxx", {}, "lele6", "rk4"],
    ["u_t = u_x", {}, "ud3", "rk3"],
    ["u_t = -1e-5 u_xxxx", {}, "pade4", "ab2"],
    ["u_tt = u_xx", { initial: "noise(x); u_t = 0" }, "ccd", "lsrk54"],
    [acoustics, { domain: square, nodes: 16, initial: "p = noise(x, y); u = 0; v = 0" }, "cd2", "rk4"],
  ])("divides bounded from diverging runs of %s", async (equations, given, scheme, integrator) => {
    const base = { equations, nodes: 96, initial: "noise(x)", ...given };
    const limit = (await run({ ...base, endTime: 0 }, scheme, integrator)).values.stableStep;
    const [below, above] = await Promise.all(
      [0.99, 1.01].map((share) =>
        run({ ...base, dt: share * limit, endTime: 2000 * share * limit }, scheme, integrator),
      ),
    );
    expect([below.divergence, below.warnings]).toEqual([undefined, []]);
    expect(below.values.maxAbs).toBeLessThan(3);
    expect(above.divergence).toContain("past the stability limit");
  });

  test("holds between walls, where waves are corrected along their characteristics", async () => {
    const exact = "p = cos(pi x) cos(pi t); u = sin(pi x) sin(pi t)";
    const { values } = await run({
      equations: "p_t = -u_x; u_t = -p_x",
      initial: "",
      exact,
      boundary: "u = 0",
      nodes: 41,
      endTime: 20,
    });
    expect(values.maxError).toBeLessThan(1e-3);
  });

  test("shortens as the solution speeds up", async () => {
    const { values, divergence } = await run({
      equations: "u_t + u u_x = 100",
      initial: "0.01 sin(2pi x)",
      nodes: 64,
      endTime: 1,
    });
    expect(divergence).toBeUndefined();
    expect(values.maxAbs).toBeCloseTo(100.01, 3);
  });

  test.each<[Given, string, string]>([
    [{ equations: "u_t = -u_xx" }, "rk4", "check their signs"],
    [{ equations: "u_t = u_x" }, "euler", "at any useful step"],
    [{ equations: "u_t = u_x", exact: "sin(2pi (x - t))" }, "rk4", "does not meet the equation"],
  ])("warns of %j", async (given, integrator, warning) => {
    expect((await run({ nodes: 32, ...given }, "cd2", integrator)).warnings.join()).toContain(warning);
  });
});

test("the dispersion relations of sound in a stream are the known ones", async () => {
  const equations = "p_t + p_x/2 + u_x = 0; u_t + u_x/2 + p_x = 0; s_t + s_x/2 = 0";
  const { figures } = await run(
    { equations, initial: "p = 0; u = 0; s = 0", nodes: 10, dt: 0.05 },
    "cd2",
    "crank-nicolson",
  );
  const [exact, stepped, semiDiscrete] = (figures?.[0] as LineFigure).series;
  [-0.5, 0.5, 1.5].forEach((speed, branch) => {
    const index = branch * (exact.x.length / 3) + 40;
    const kh = exact.x[index];
    expect(exact.y[index]).toBeCloseTo(10 * speed * kh, 10);
    expect(semiDiscrete.y[index]).toBeCloseTo(10 * speed * Math.sin(kh), 10);
    expect(stepped.y[index]).toBeCloseTo(40 * Math.atan(0.25 * speed * Math.sin(kh)), 10);
  });
});

test("equations are typeset with the brackets that they need", () => {
  expect(equationsTex("u_t = -(u^2)_x - nu (u - 1)").replace(/[{} ]|\\left|\\right|\\,/g, "")).toContain(
    "u_t&=-(u^2)_x-\\nu(u-1)",
  );
});
