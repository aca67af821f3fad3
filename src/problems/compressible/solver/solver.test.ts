import { describe, expect, test } from "vitest";
import { InputError } from "../../../input/errors.ts";
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { div, mul, sub } from "../../../numerics/pointwise/terms.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { buildMethod } from "../methods/choose.ts";
import { held } from "./boundaries.ts";
import { laplacian } from "./laplacian.ts";
import { nodeGrid, onNodes } from "./on-nodes.ts";
import type { BoundaryCondition, GasCase, Method } from "./parts.ts";
import { GasSolver } from "./solver.ts";
import { molecular, powerLaw, subgrid, sutherland } from "./transport.ts";
import { periodicCase, sodCase, tangled, wavy } from "./trial-cases.ts";

const TURN = 2 * Math.PI;
const plain: Method = { scheme: resolveScheme("lele6"), integrator: resolveIntegrator("rk4") };
const resting = { density: 1, velocity: [0], pressure: 1 };

function errorOf(
  { gas }: GasSolver,
  field: Float64Array,
  exact: (position: number[], node: number) => number,
): number {
  return Math.max(...field.map((value, node) => Math.abs(value - exact(gas.mesh.positionOf(node), node))));
}

describe.each(["conservative", "expanded"] as const)("%s viscous terms", (viscous) => {
  test("damp an oblique shear wave and a species on a wavy mesh at the exact rates, to sixth order", () => {
    const [viscosity, schmidt, time, amplitude] = [0.01, 0.5, 0.02, 1e-6];
    const wave = ([x, y]: readonly number[], diffusivity: number): number =>
      Math.sin(TURN * (x + y)) * Math.exp(-2 * TURN ** 2 * diffusivity * time);
    const errors = [16, 32].map((nodes) => {
      const shear = periodicCase(
        [nodes, nodes],
        (at) => ({
          ...resting,
          velocity: [amplitude * wave(at, 0), -amplitude * wave(at, 0)],
          scalars: [wave(at, 0)],
        }),
        time,
      );
      const transport = [molecular(viscosity, { prandtl: 0.7, schmidt })];
      const solver = new GasSolver(
        { ...shear, map: wavy, transport, scalars: [{ name: "dye" }] },
        { ...plain, viscous, step: { fixed: 0.002 } },
      ).run();
      return [
        errorOf(solver, solver.field("u"), (at) => amplitude * wave(at, viscosity)),
        errorOf(solver, solver.field("dye"), (at) => wave(at, viscosity / schmidt)),
      ];
    });
    for (const k of [0, 1]) expect(Math.log2(errors[0][k] / errors[1][k])).toBeGreaterThan(5.7);
  });

  test("heat a Couette flow to its exact steady profile", () => {
    // With μ and κ constant, u = y and T = 1 + Pr y (1 - y)/(2 c_p) are steady.
    const initial = ([, y]: readonly number[]): ReturnType<GasCase["initial"]> => ({
      density: 1 / (1 + (0.7 * y * (1 - y)) / 7),
      velocity: [y, 0],
      pressure: 1,
    });
    const couette: GasCase = {
      ...periodicCase([8, 12], initial, 0.05),
      boundaries: ["periodic", [held, held]],
      transport: [molecular(0.05, { prandtl: 0.7 })],
    };
    const solver = new GasSolver(couette, { ...plain, viscous, step: { ramp: false } }).run();
    expect(errorOf(solver, solver.gas.pressure, () => 1)).toBeLessThan(1e-12);
  });
});

test("the Laplacian on a wavy mesh is of sixth order", () => {
  const [coarse, fine] = [16, 32].map((nodes) => {
    const solver = new GasSolver({ ...periodicCase([nodes, nodes], () => resting), map: wavy }, plain);
    const [x, y] = solver.gas.mesh.positions;
    const [field, out] = solver.gas.fields(2);
    field.set(x.map((_, node) => Math.sin(TURN * x[node]) * Math.cos(TURN * y[node])));
    laplacian(solver.gas, field, out)();
    return errorOf(solver, out, (_, node) => -2 * TURN ** 2 * field[node]);
  });
  expect(Math.log2(coarse / fine)).toBeGreaterThan(5.7);
});

test.each([
  ["Sutherland's law", sutherland(1.827e-5, 291.15, 120), 1.87067e-5],
  ["a power law", powerLaw(2, 75, 0.5), 4],
])("%s gives the viscosity at 300 K", (_, law, expected) => {
  const air = {
    ...periodicCase([8], () => ({ ...resting, pressure: 300 })),
    transport: [molecular(law, { prandtl: 0.72 })],
  };
  const { gas } = new GasSolver(air, plain);
  expect(gas.integral(gas.coefficients.shear) / expected).toBeCloseTo(1, 5);
});

test("Smagorinsky's viscosity is (C h)² |du/dy| in a shear flow", () => {
  const shear = periodicCase([32, 32], ([, y]) => ({ ...resting, velocity: [Math.sin(TURN * y)] }));
  const solver = new GasSolver(
    { ...shear, transport: [subgrid("smagorinsky", { prandtl: 0.9 }, { constant: 0.2 })] },
    plain,
  );
  const exact = ([, y]: number[]): number => (0.2 / 32) ** 2 * TURN * Math.abs(Math.cos(TURN * y));
  expect(errorOf(solver, solver.field("eddyViscosity"), exact)).toBeLessThan(1e-10);
});

test.each(["rk3", "rk4", "lsrk54", "ab2"])("%s follows a body force and a reaction", (id) => {
  const forced: GasCase = {
    ...periodicCase([8], () => ({ ...resting, scalars: [1, 0] }), 0.5),
    scalars: [{ name: "fuel" }, { name: "age", bare: true }],
    sources: [
      (gas) => gas.adding([0, mul(2, gas.density), mul(2, gas.conserved[1]), mul(-1, gas.conserved[3]), 1]),
    ],
  };
  const solver = new GasSolver(forced, {
    ...plain,
    integrator: resolveIntegrator(id),
    step: { fixed: 0.005 },
  }).run();
  const exact = { u: 1, pressure: 1, fuel: Math.exp(-0.5), age: 0.5 };
  for (const [name, value] of Object.entries(exact)) expect(solver.field(name)[3]).toBeCloseTo(value, 4);
});

test.each([
  ["step", 3],
  ["stage", 15],
] as const)("a filter after every %s is applied %i times in three steps", (filterEvery, times) => {
  let calls = 0;
  const filter = () => (): void => void calls++;
  const method = {
    ...plain,
    integrator: resolveIntegrator("lsrk54"),
    filter,
    filterEvery,
    step: { fixed: 0.01 },
  };
  new GasSolver(
    periodicCase([8], () => resting, 0.03),
    method,
  ).run();
  expect(calls).toBe(3 * times);
});

test("a boundary can take one axis's share out of the rate at its nodes", () => {
  const frozen: BoundaryCondition = {
    ghost: () => {},
    rewrite:
      (gas, { axis, nodes }) =>
      () =>
        gas.rate.forEach((rate, k) => nodes.forEach((node) => (rate[node] -= gas.convection[axis][k][node]))),
  };
  const sloped = periodicCase(
    [12, 32],
    ([x, y]) => ({ density: 2 + x + 0.1 * Math.sin(TURN * y), velocity: [1, 0.5], pressure: 1 }),
    0.001,
  );
  const solver = new GasSolver(
    { ...sloped, boundaries: [[frozen, frozen], "periodic"] },
    { ...plain, step: { fixed: 0.001 } },
  ).run();
  const carried = (x: number, y: number): number => 2 + x + 0.1 * Math.sin(TURN * (y - 0.0005));
  expect(solver.gas.density[3 * 12]).toBeCloseTo(carried(0, 3 / 32), 9);
  expect(solver.gas.density[3 * 12 + 6]).toBeCloseTo(carried(6 / 11 - 0.001, 3 / 32), 6);
});

test.each([[[33]], [[12, 13]]])("the SIMD and the plain path agree on %j", async (nodes) => {
  const flow = { ...periodicCase(nodes, tangled, 0.01), scalars: [{ name: "dye" }] };
  const method = await buildMethod("kawai-lele", flow);
  const [fast, reference] = [true, false].map((simd) => new GasSolver(flow, method, simd).run());
  expect([fast, reference].map(({ gas }) => gas.workspace.simd)).toEqual([true, false]);
  expect(errorOf(fast, fast.gas.pressure, (_, node) => reference.gas.pressure[node])).toBeLessThan(1e-12);
});

test("cell values are shown on the nodes", () => {
  const solver = new GasSolver(
    { ...sodCase(10), initial: ([x]) => ({ ...resting, density: 2 + x }) },
    { ...plain, centring: "cell" },
  );
  const { density } = onNodes(solver, solver.fields(["density"]));
  nodeGrid(solver).x.forEach((x, node) =>
    expect(density[node]).toBeCloseTo(2 + Math.max(-0.45, Math.min(0.45, x)), 14),
  );
});

describe("failure", () => {
  test("at a constant CFL number Sod's tube blows up, and the last good state is kept", async () => {
    const sod = sodCase(201);
    const solver = new GasSolver(sod, {
      ...(await buildMethod("kawai-lele", sod)),
      step: { fixed: 0.5 / 200 / 1.2 },
    });
    let last = solver.save();
    expect(() => {
      for (; !solver.pace.finished; last = solver.save()) solver.step();
    }).toThrow(/^Negative (pressure|density) \(.*\) at x = .*weno5/);
    expect(solver.gas.state).toEqual(last.state);
  });

  test("a step that keeps shrinking stops the run", () => {
    const diffusivity: Method["diffusivity"] = (gas) => {
      const [stiffness, time] = gas.fields(2);
      gas.onStep(() => time.fill(gas.time));
      gas.onStep(pointwise([stiffness, div(0.001, sub(0.5, time))]));
      return { stiffness };
    };
    const solver = new GasSolver(
      periodicCase([64], () => resting),
      { ...plain, diffusivity },
    );
    expect(() => solver.run()).toThrow(/^The time step keeps shrinking.* because of the diffusivity at x = /);
    expect(solver.pace.time).toBeCloseTo(0.5, 3);
  });

  test.each([
    [{ ...sodCase(20), initial: () => ({ ...resting, pressure: -1 }) }, /initial state .* Negative pressure/],
    [{ ...sodCase(20), endTime: 1e9 }, /steps, and the limit/],
    [periodicCase([400, 400, 400], () => resting), /Use fewer nodes/],
  ])("what cannot be run is refused at once", (gasCase, message) => {
    expect(() => new GasSolver(gasCase, plain)).toThrow(InputError);
    expect(() => new GasSolver(gasCase, plain)).toThrow(message);
  });
});
