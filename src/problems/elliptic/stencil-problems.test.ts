import { describe, expect, it } from "vitest";
import { readOptions } from "../../input/options.ts";
import { drive, type RunResult, type TrackResult } from "../driver.ts";
import type { Problem } from "../problem.ts";
import { biharmonic2d, biharmonic3d } from "./biharmonic/problems.ts";
import { steadyConvection2d, steadyConvection3d } from "./convection-diffusion/problems.ts";
import { poisson3d } from "./poisson-3d/problem.ts";

type Given = Record<string, unknown>;

async function race(problem: Problem, ...cases: Given[]): Promise<RunResult> {
  const solver = await problem.load();
  const tracks = cases.map((given, index) => ({
    key: String(index),
    label: String(index),
    start: () => solver.start({ params: readOptions(problem.params, given), variables: {} }),
  }));
  return drive(tracks, { wantsFrames: true });
}

const run = async (problem: Problem, given: Given): Promise<TrackResult> =>
  (await race(problem, given)).tracks[0];
const gap = (a: TrackResult, b: TrackResult): number =>
  Math.max(...a.data.u.map((value, node) => Math.abs(value - b.data.u[node])));

const plane = {
  exact: "exp(x/2) sin(x + 2y) + x y^2",
  domain: [
    [-0.5, 1],
    [1, 2],
  ],
};
const space = {
  exact: "exp(x/2 - z) sin(x + 2y + z/3)",
  domain: [
    [-0.5, 0.25],
    [1, 1.5],
    [0.25, 0.75],
  ],
};
const planeFlow = { ...plane, p: "2 + sin(x y)", q: "x - y^2" };
const spaceFlow = { ...space, p: "2 + sin(x y) + z", q: "x z - y^2", r: "exp(x - y) + z^2" };

describe("observed order, with no symmetry and off the unit box", () => {
  it.each<[string, string, number, Problem, Given]>([
    ["convection in 2D", "compact", 4, steadyConvection2d, planeFlow],
    ["convection in 2D", "central", 2, steadyConvection2d, planeFlow],
    ["convection in 2D", "upwind", 1, steadyConvection2d, planeFlow],
    ["convection in 3D", "compact", 4, steadyConvection3d, spaceFlow],
    ["convection in 3D", "central", 2, steadyConvection3d, spaceFlow],
    ["convection in 3D", "upwind", 1, steadyConvection3d, spaceFlow],
    ["Poisson", "seven-point", 2, poisson3d, space],
    ["Poisson", "nineteen-point", 4, poisson3d, space],
    ["Poisson", "nineteen-point-analytic", 4, poisson3d, space],
    ["biharmonic in 2D", "second", 2, biharmonic2d, plane],
    ["biharmonic in 2D", "fourth", 4, biharmonic2d, plane],
    ["biharmonic in 3D", "second", 2, biharmonic3d, space],
    ["biharmonic in 3D", "fourth", 4, biharmonic3d, space],
  ])("%s, %s: %i", async (_, method, order, problem, given) => {
    const grids =
      given.domain === plane.domain
        ? [
            [25, 17],
            [49, 33],
          ]
        : [
            [13, 9, 9],
            [25, 17, 17],
          ];
    const [coarse, fine] = await Promise.all(grids.map((nodes) => run(problem, { ...given, method, nodes })));
    const orderOf = (name: string): number =>
      Math.log2(Number(coarse.values[name]) / Number(fine.values[name]));
    expect(Math.abs(orderOf("maxError") - order)).toBeLessThan(0.2);
    // The gradient errs most beside the sides, and a finer grid has nodes nearer to them.
    if ("gradientError" in fine.values) expect(orderOf("gradientError")).toBeGreaterThan(order - 0.5);
  });
});

it.each<[string, Problem, Given, string[]]>([
  ["convection", steadyConvection2d, { ...planeFlow, nodes: [22, 15] }, ["auto", "multigrid", "direct"]],
  [
    "no convection, on oblong cells",
    steadyConvection2d,
    { ...plane, peclet: 0, method: "central", nodes: [12, 30] },
    ["auto", "direct"],
  ],
  [
    "strong central convection",
    steadyConvection2d,
    { peclet: 1000, method: "central", nodes: 17 },
    ["auto", "direct"],
  ],
  ["Poisson", poisson3d, { ...space, nodes: [10, 7, 7] }, ["sine", "multigrid"]],
])("has solvers that agree on %s", async (_, problem, given, solvers) => {
  const [first, ...others] = (await race(problem, ...solvers.map((solver) => ({ ...given, solver })))).tracks;
  for (const other of others) expect(gap(first, other)).toBeLessThan(1e-9);
});

it("differentiates a quartic exactly, on the sides too", async () => {
  const { data } = await run(poisson3d, {
    exact: "x^4 + x y z",
    nodes: 6,
    method: "nineteen-point-analytic",
  });
  const slopeAt = (node: number): number =>
    4 * data.x[node % 6] ** 3 + data.y[Math.floor(node / 6) % 6] * data.z[Math.floor(node / 36)];
  expect(Math.max(...data.ux.map((value, node) => Math.abs(value - slopeAt(node))))).toBeLessThan(1e-12);
});

it("deflects a clamped square plate by the classical 0.00126532", async () => {
  const { data, values } = await run(biharmonic2d, { source: "1" });
  expect(data.u[16 * 33 + 16]).toBeCloseTo(0.00126532, 7);
  expect(values.maxError).toBeNull();
});

it("takes a typed slope as the outward one", async () => {
  const typed = await run(biharmonic2d, { source: "8", slope: "-x (1 - x) - y (1 - y)", nodes: 9 });
  expect(gap(typed, await run(biharmonic2d, { exact: "x (1 - x) y (1 - y)", nodes: 9 }))).toBeLessThan(1e-13);
});

it("shows no solution where multigrid fails, even beside one that converged", async () => {
  const given = { peclet: 1e4, solver: "multigrid", nodes: 17 };
  const [upwind, central] = (
    await race(steadyConvection2d, { ...given, method: "upwind" }, { ...given, method: "central" })
  ).tracks;
  expect(upwind.divergence).toBeUndefined();
  expect(central.divergence).toMatch(/no solution is shown. Strong convection needs the automatic solver/);
  expect(central.data).toEqual({});
});

it("lets a stop in while it iterates", async () => {
  const tick = (): Promise<void> => Promise.reject(new Error("Stopped"));
  const setup = { params: readOptions(biharmonic2d.params, { nodes: 129 }), variables: {}, tick };
  await expect((await biharmonic2d.load()).start(setup)).rejects.toThrow("Stopped");
});

const sink = { p: "-Pe (x - 0.5)", q: "-Pe (y - 0.5)" };

it("warns of a flow that traps errors, and of no other", async () => {
  expect((await race(steadyConvection2d, { ...sink, peclet: 100 })).warnings).toEqual([
    expect.stringMatching(/magnify errors/),
  ]);
  expect((await race(steadyConvection2d, { ...sink, peclet: -100 })).warnings).toEqual([]);
});

it.each<[Problem, Given, RegExp]>([
  [steadyConvection2d, { ...sink, peclet: 300, nodes: 49 }, /singular/],
  [steadyConvection2d, { nodes: [17, 33] }, /square cells/],
  [steadyConvection2d, { p: "1/(x - 0.5)" }, /coefficient p/],
  [steadyConvection2d, { source: "log(x)" }, /source/],
  [steadyConvection2d, { peclet: 1e30 }, /round-off/],
  [steadyConvection3d, { nodes: 100 }, /fewer nodes/],
  [steadyConvection3d, { nodes: 28, solver: "direct", method: "upwind" }, /Banded LU has room/],
  [biharmonic3d, { nodes: [9, 9, 11] }, /cubic cells/],
  [poisson3d, { nodes: 4 }, /at least 5/],
])("refuses bad input %#", async (problem, given, message) => {
  await expect(run(problem, given)).rejects.toThrow(message);
});
