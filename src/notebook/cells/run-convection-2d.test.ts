import { expect, test } from "vitest";
import { readNotebook } from "../document.ts";
import { evaluateNotebook } from "../evaluate.ts";
import { integrators } from "../../time/catalogue.ts";

async function run(params: object, options: object = {}) {
  const cell = { kind: "run", problem: "convection-2d", params, ...options };
  const [result] = await evaluateNotebook(readNotebook({ cells: [cell] }));
  return { ...result, values: result.values as Record<string, number> };
}

const difference = (a: Float64Array, b: ArrayLike<number>) =>
  Math.max(...a.map((value, node) => Math.abs(value - b[node])));

async function orderOf(params: object, options: object, nodes: number[][]) {
  const [coarse, fine] = await Promise.all(nodes.map((count) => run({ ...params, nodes: count }, options)));
  return Math.log2(coarse.values.maxError / fine.values.maxError);
}

test.each([
  ["cd2", 2, 0],
  ["ud3", 3, 0],
  ["pade4", 4, 1],
  ["lele6", 6, 0],
  ["ccd", 6, 1],
])("%s converges at order %i on a periodic oblong of skew %i", async (scheme, order, skew) => {
  const params = {
    initial: `sin(pi (x - ${skew}y) + 0.3) exp(0.3 cos(2pi y))`,
    domain: [
      [0, 2],
      [-0.5, 0.5],
    ],
    speed: [0.7, -1],
    skew,
    cfl: 0.05,
    endTime: 0.05,
  };
  expect(
    Math.abs(
      (await orderOf(params, { scheme }, [
        [24, 32],
        [48, 64],
      ])) - order,
    ),
  ).toBeLessThan(0.15);
});

test.each([
  [[1, 0.6], 0],
  [[-1, 0.6], 0.5],
  [[0, -1], 0],
])("inflow at speed %j and skew %d keeps the fourth order of lele6's closure", async (speed, skew) => {
  const params = { initial: "sin(2x + 3y) + x y", boundary: "inflow", speed, skew, cfl: 0.4, endTime: 0.8 };
  expect(
    await orderOf(params, { scheme: "lele6" }, [
      [33, 25],
      [65, 49],
    ]),
  ).toBeGreaterThan(3.7);
});

test.each(integrators.map(({ id }) => id))(
  "a plane wave along either axis is the 1D run, with %s",
  async (integrator) => {
    const common = { boundary: "inflow", cfl: 0.3, steps: 12 };
    const method = { scheme: "ud3", integrator };
    const line = await run(
      { ...common, initial: "sin(5x)", nodes: 21, speed: -2 },
      { ...method, problem: "convection-1d" },
    );
    const alongX = await run({ ...common, initial: "sin(5x)", nodes: [21, 3], speed: [-2, 0] }, method);
    const alongY = await run({ ...common, initial: "sin(5y)", nodes: [3, 21], speed: [0, -2] }, method);
    expect(difference(line.data.u, alongX.data.u.slice(21))).toBeLessThan(1e-9);
    expect(
      difference(
        line.data.u,
        alongY.data.u.filter((_, node) => node % 3 === 1),
      ),
    ).toBeLessThan(1e-9);
  },
);

test("a reversed flow gives the mirrored answer with an upwind scheme", async () => {
  const params = {
    domain: [
      [-1, 1],
      [-1, 1],
    ],
    nodes: [25, 21],
    boundary: "inflow",
    steps: 20,
  };
  const forward = await run(
    { ...params, initial: "exp(x) sin(6x + 4y)", speed: [1, 0.4] },
    { scheme: "ccd-a" },
  );
  const backward = await run(
    { ...params, initial: "exp(-x) sin(-6x - 4y)", speed: [-1, -0.4] },
    { scheme: "ccd-a" },
  );
  expect(difference(forward.data.u, backward.data.u.toReversed())).toBeLessThan(1e-12);
});

test("cfl is the larger of the two directions', and the data are x-fastest on the two axes", async () => {
  const { values, data } = await run({
    initial: "x + 100y",
    nodes: [10, 40],
    speed: [2, 1],
    cfl: 0.4,
    steps: 0,
  });
  expect(values.dt).toBeCloseTo(0.4 / 40, 15);
  expect([data.x.length, data.y.length, data.u[1], data.u[10]]).toEqual([10, 40, 0.1, 2.5]);
});

test("the warning names the limit of cd2 and RK4, 2√2/(1 + N_y/N_x), and the run bears it out", async () => {
  const at = (cfl: number) =>
    run({ initial: "noise(x, 99y)", nodes: 16, speed: [1, -0.5], cfl, steps: 600 }, { scheme: "cd2" });
  expect(await at(1.88)).toMatchObject({ status: "ok", warnings: [] });
  const { status, warnings, message, data } = await at(1.92);
  expect(warnings[0]).toMatch(/stability limit, 1\.886: the wave at \$kh\$ = \(1\.57, 1\.57\)/);
  expect([status, message]).toEqual(["diverged", expect.stringContaining("Lower N_c")]);
  expect(data.u.every(Number.isFinite)).toBe(true);
});

test.each([
  [{ speed: [0, 0] }, /must not be \[0, 0\]/],
  [{ speed: 1 }, /"speed" must be 2 numbers/],
  [{ domain: [0, 1] }, /\[\[a, b\], \[c, d\]\]/],
  [{ nodes: [16, 1] }, /at least 2/],
  [{ nodes: 100_000 }, /limit is 1,536 MiB/],
  [{ initial: "1/y" }, /infinite at x = 0, y = 0/],
])("%j is refused", async (params, message) => {
  expect(await run(params)).toMatchObject({ status: "error", message: expect.stringMatching(message) });
});
