import { describe, expect, test } from "vitest";
import { createWorkspace } from "../../../numerics/workspace.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { planeFilter } from "../../../schemes/plane-filter.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { type Box, uniformBox } from "../../box.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import { fourthOrderParts } from "../cavity-2d/run.ts";
import { flowFields, VorticityFlow } from "./flow.ts";
import type { FlowMethod, FlowModel } from "./model.ts";
import { filterOf } from "./poisson.ts";

const { PI, sin, cos, exp } = Math;

function flowOf(model: FlowModel, changes: Partial<FlowMethod> = {}, simd = true): VorticityFlow {
  const method = { scheme: resolveScheme("ccd-a"), integrator: resolveIntegrator("rk4"), ...changes };
  return new VorticityFlow(
    model,
    method,
    createWorkspace({ shape: model.box.shape, fields: flowFields(model, method), simd }),
  );
}

function tabulate({ grid: { x, y } }: Box, valueAt: (x: number, y: number) => number): Float64Array {
  return Float64Array.from({ length: x.length * y.length }, (_, node) =>
    valueAt(x[node % x.length], y[Math.floor(node / x.length)]),
  );
}

function march(flow: VorticityFlow, time: number, steps: number): VorticityFlow {
  for (let step = 0; step < steps; step++) flow.step(time / steps);
  return flow;
}

const rectangle = (width: number, height: number, nodes: number[], periodic = false): Box =>
  uniformBox(
    [
      [0, width],
      [0, height],
    ],
    nodes,
    periodic,
  );

/** The error in ψ = f(x) g(y), with f = sin² πx and g = y³ - y², which a source holds steady under a moving lid. */
function manufacturedError(cells: number, changes: Partial<FlowMethod>): number {
  const viscosity = 0.05;
  const box = rectangle(1, 1, [cells + 1, (3 * cells) / 4 + 1]);
  const f = (x: number, rank: number): number =>
    Number(rank === 0) / 2 - ((2 * PI) ** rank * cos(2 * PI * x + (rank * PI) / 2)) / 2;
  const g = (y: number, rank: number): number => [y ** 3 - y ** 2, 3 * y ** 2 - 2 * y, 6 * y - 2, 6, 0][rank];
  const omega = (x: number, y: number, i: number, j: number): number =>
    -f(x, i + 2) * g(y, j) - f(x, i) * g(y, j + 2);
  const source = tabulate(
    box,
    (x, y) =>
      f(x, 0) * g(y, 1) * omega(x, y, 1, 0) -
      f(x, 1) * g(y, 0) * omega(x, y, 0, 1) -
      viscosity * (omega(x, y, 2, 0) + omega(x, y, 0, 2)),
  );
  const flow = flowOf(
    { box, viscosity, source, sides: { kind: "walls", lid: box.grid.x.map((x) => f(x, 0)) } },
    changes,
  );
  flow.vorticity.set(tabulate(box, (x, y) => omega(x, y, 0, 0)));
  march(flow, 1, Math.ceil(cells ** 2 / 3));
  return errorsOf(
    flow.psi,
    tabulate(box, (x, y) => f(x, 0) * g(y, 0)),
  ).maxError;
}

describe("between walls", () => {
  test.each([
    ["five points and Thom's formula", {}, 2],
    ["the fourth-order parts", fourthOrderParts(), 4],
    ["those and Lele's scheme", { ...fourthOrderParts(), scheme: resolveScheme("lele6") }, 4],
  ])("converges with %s", (_, changes, order) => {
    const observed = Math.log2(manufacturedError(24, changes) / manufacturedError(48, changes));
    expect(observed).toBeGreaterThan(order - 0.25);
  });

  const walls = { left: 0.5, right: -0.5, bottom: "insulated", top: "insulated" } as const;
  const heated: FlowModel = {
    box: rectangle(1, 2, [17, 22]),
    viscosity: 0.01,
    sides: { kind: "walls", lid: new Float64Array(17).fill(1) },
    scalars: [{ diffusivity: 0.02, buoyancy: 1, walls }],
  };

  test.each(["ccd-a", "ccd-b", "udc7"])("%s gives the same flow with and without SIMD", (id) => {
    const method = {
      scheme: resolveScheme(id),
      poissonOrder: 4,
      filter: { strength: 0.2, every: 3 },
    } as const;
    const [fast, plain] = [true, false].map((simd) => march(flowOf(heated, method, simd), 0.1, 10));
    expect(maxNorm(fast.psi)).toBeGreaterThan(0.01);
    expect(errorsOf(fast.state, plain.state).maxError).toBeLessThan(1e-11);
  });

  test("a passive scalar diffuses between fixed and insulated walls at the exact rate", () => {
    const flow = flowOf({ ...heated, sides: { kind: "walls" }, scalars: [{ diffusivity: 0.02, walls }] });
    const exact = (time: number): Float64Array =>
      tabulate(
        heated.box,
        (x, y) => 0.5 - x + exp(-0.025 * PI ** 2 * time) * sin(PI * x) * cos((PI * y) / 2),
      );
    flow.scalars[0].set(exact(0));
    expect(errorsOf(march(flow, 1, 50).scalars[0], exact(1)).maxError).toBeLessThan(1e-4);
  });
});

test("a stream carries a periodic Taylor-Green vortex at the order of the scheme", () => {
  const errorOn = (nodes: number): number => {
    const box = rectangle(2 * PI, 2 * PI, [nodes, nodes], true);
    const flow = flowOf(
      { box, viscosity: 0.01, sides: { kind: "periodic", stream: [1, -0.5] } },
      { scheme: resolveScheme("lele6") },
    );
    const exact = (time: number): Float64Array =>
      tabulate(box, (x, y) => exp(-0.02 * time) * sin(x - time) * sin(y + time / 2));
    flow.vorticity.set(exact(0));
    return errorsOf(march(flow, 0.5, 100).vorticity, exact(0.5)).maxError;
  };
  expect(Math.log2(errorOn(12) / errorOn(24))).toBeCloseTo(6, 0);
});

test("a weak vortex leaves through the outflow", () => {
  const box = rectangle(1.5, 1, [49, 33]);
  const flow = flowOf({ box, viscosity: 1e-4, sides: { kind: "open", stream: 1 } });
  const shielded = (squared: number): number => (1 - squared) * exp(-squared);
  flow.vorticity.set(tabulate(box, (x, y) => shielded(((x - 1) ** 2 + (y - 0.5) ** 2) / 0.02)));
  expect(maxNorm(march(flow, 1.2, 120).vorticity)).toBeLessThan(1e-3);
});

test("the filter is that of Sagaut et al.", () => {
  const box = rectangle(1, 1, [12, 10], true);
  const workspace = createWorkspace({ shape: box.shape, fields: 4 });
  const field = workspace.field();
  field.set(tabulate(box, (x, y) => sin(900 * x * x + 70 * y)));
  const expected = field.slice();
  planeFilter(0.24, box.shape)(expected);
  filterOf(box, workspace, 0.24)(field);
  expect(errorsOf(field, expected).maxError).toBeLessThan(1e-12);
});
