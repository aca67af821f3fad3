import { describe, expect, test } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import { readOptions } from "../../input/options.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import { maxNorm } from "../norms.ts";
import { impact1d } from "./impact/problem.ts";
import { impactCase } from "./impact/case.ts";
import { start } from "./impact/solver.ts";
import type { Formulation } from "./model/material.ts";
import { type SolidCase, solidSolver } from "./model/solver.ts";

const soft = { density: 1, shearModulus: 1, yieldStress: 0.1, gamma: 2.84, pInfinity: 1 };
const hard = { density: 3, shearModulus: 4, yieldStress: 0.3, gamma: 2, pInfinity: 5 };
const unlike = {
  left: { ...soft, velocity: 0.3 },
  right: { ...hard, velocity: -0.1 },
  nodes: 41,
  endTime: 0.05,
};

function setupOf(params: JsonObject, integrator = "lsrk54") {
  const scheme = resolveScheme({ id: "lele10", closure: "compact4" });
  return {
    params: readOptions(impact1d.params, params),
    variables: {},
    scheme,
    integrator: resolveIntegrator(integrator),
  };
}

function run(params: JsonObject, formulation: Formulation = "mixture", change = (line: SolidCase) => line) {
  const setup = setupOf(params);
  const solver = solidSolver(change(impactCase(setup.params)), setup, formulation).run();
  const fields = solver.fields(["density", "u", "v", "pressure", "stress"]);
  solver.dispose();
  return fields;
}

const gap = (field: Float64Array, other: (node: number) => number) =>
  maxNorm(field.map((value, node) => value - other(node)));

describe.each([
  ["mixture", "temperature"],
  ["per-material", "temperature"],
  ["mixture", "strain"],
] as const)("%s, at one %s", (formulation, mixing) => {
  const impact = { ...unlike, mixing };

  test.each([0, 0.4])("two bodies that both move at %d feel no stress", (velocity) => {
    const { u, stress } = run(
      { ...impact, nodes: 81, left: { ...soft, velocity }, right: { ...hard, velocity } },
      formulation,
    );
    expect(gap(u, () => velocity)).toBeLessThan(1e-11);
    expect(maxNorm(stress)).toBeLessThan(1e-11);
  });

  test("a mirrored impact gives the mirrored answer", () => {
    const forward = run(impact, formulation);
    const mirrored = run(
      { ...impact, left: { ...hard, velocity: 0.1 }, right: { ...soft, velocity: -0.3 } },
      formulation,
    );
    expect(maxNorm(forward.stress)).toBeGreaterThan(0.3);
    expect(gap(mirrored.stress, (node) => forward.stress[40 - node])).toBeLessThan(1e-10);
    expect(gap(mirrored.u, (node) => -forward.u[40 - node])).toBeLessThan(1e-10);
  });

  test.each([0, 1])("a plane impact along axis %d is the one on a line", (axis) => {
    const params = { ...impact, dt: 0.002 };
    const ordered = <T>(along: T, across: T) => (axis === 0 ? [along, across] : [across, along]);
    const line = run(params, formulation);
    const plane = run(params, formulation, (solid) => ({
      pair: solid.pair,
      mixing,
      nodes: ordered(41, 4),
      domain: ordered([0, 1], [0, 1]),
      edges: ordered(solid.edges[0], "periodic"),
      initial(position) {
        const point = solid.initial([position[axis]]);
        return { ...point, velocity: ordered(point.velocity[0], 0) };
      },
    }));
    const place = (node: number) => (axis === 0 ? node % 41 : Math.floor(node / 4));
    const [along, across] = ordered(plane.u, plane.v);
    for (const name of ["density", "pressure"])
      expect(gap(plane[name], (node) => line[name][place(node)])).toBeLessThan(1e-10);
    expect(gap(along, (node) => line.u[place(node)])).toBeLessThan(1e-10);
    expect(maxNorm(across)).toBeLessThan(1e-10);
  });
});

test("planes of symmetry give a quarter of the whole", () => {
  const params = { ...unlike, dt: 0.005 };
  const initial: SolidCase["initial"] = ([x, y]) => ({
    indicator: 0.5 + 0.4 * Math.cos(Math.PI * x) * Math.cos(Math.PI * y),
    velocity: [-0.3 * Math.sin(Math.PI * x) * Math.cos(Math.PI * y), 0.1 * Math.sin(Math.PI * y)],
  });
  const square = (cells: number, edges: SolidCase["edges"][number], from: number, to: number) =>
    run(params, "mixture", ({ pair }) => ({
      pair,
      initial,
      nodes: [cells, cells],
      edges: [edges, edges],
      domain: [
        [from, to],
        [from, to],
      ],
    }));
  const [quarter, whole] = [
    square(12, ["mirror", "mirror"], 0, 1),
    square(24, "periodic", 1 / 24, 2 + 1 / 24),
  ];
  expect(gap(quarter.stress, (node) => whole.stress[(node % 12) + 24 * Math.floor(node / 12)])).toBeLessThan(
    1e-10,
  );
});

test("a cylinder in uniform radial strain follows the elastic law", () => {
  const [rate, endTime] = [0.2, 0.05];
  const body = { ...soft, yieldStress: 1e9 };
  const { density, stress } = run({ left: body, right: body, endTime }, "mixture", ({ pair }) => ({
    pair,
    nodes: [4, 48],
    domain: [
      [0, 1],
      [0, 1],
    ],
    edges: ["periodic", ["mirror", "held"]],
    axisymmetric: true,
    initial: ([, y]) => ({ indicator: 1, velocity: [0, -rate * y] }),
  }));
  const eta = (1 - rate * endTime) ** -2;
  const [axial, radial] = [eta ** (-2 / 3), eta ** (1 / 3)].map((b) => b * (b - 1));
  expect(density[0]).toBeCloseTo(eta, 5);
  expect(stress[0]).toBeCloseTo(1 - eta ** soft.gamma - (2 / 3) * eta * (axial - radial), 4);
});

test.each([0.3, -0.15])("the error against the exact solution at %d falls at first order", async (speed) => {
  const errorOn = async (nodes: number) => {
    const simulation = start(
      setupOf({
        left: { ...soft, velocity: speed },
        right: { ...hard, velocity: -speed },
        nodes,
        endTime: 0.12,
      }),
    );
    while (!simulation.pace.finished) await simulation.step();
    const { values } = await simulation.outcome();
    simulation.dispose?.();
    return Number(values.l1Stress);
  };
  expect(Math.log2((await errorOn(101)) / (await errorOn(201)))).toBeGreaterThan(0.7);
});

test.each([
  [{ density: 0 }, "matter has mass"],
  [{ gamma: 1 }, "heating would not raise"],
  [{ shearModulus: -1 }, "shear would grow"],
  [{ yieldStress: -0.1 }, "negative size"],
  [{ pInfinity: -1 }, "push outward"],
  [{ pInfinity: 0 }, "no speed of sound"],
])("%o is refused", (right, reason) => {
  expect(() => start(setupOf({ right }))).toThrow(new RegExp(`right material is unphysical.*${reason}`));
});

test("an implicit integrator is refused", () => {
  expect(() => start(setupOf({}, "crank-nicolson"))).toThrow("explicit integrator");
});
