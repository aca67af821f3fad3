/** What must hold for every method, present or to come. */
import { describe, expect, test } from "vitest";
import { Divergence } from "../../simulation.ts";
import { buildMethod } from "../methods/choose.ts";
import { methods } from "../methods/index.ts";
import { slipWall } from "./boundaries.ts";
import type { GasCase, Primitive } from "./parts.ts";
import { GasSolver } from "./solver.ts";
import { molecular } from "./transport.ts";
import { periodicCase, sodCase, tangled, tubeCase, wavy } from "./trial-cases.ts";

const viscous: Partial<GasCase> = { transport: [molecular(0.002, { prandtl: 0.7 })] };
const laden: Partial<GasCase> = { scalars: [{ name: "fraction" }] };

function advance(solver: GasSolver, steps: number): GasSolver {
  for (let step = 0; step < steps; step++) solver.step();
  return solver;
}

function largestDifference(values: Float64Array, expected: (node: number) => number): number {
  return values.reduce((most, value, node) => Math.max(most, Math.abs(value - expected(node))), 0);
}

describe.each(methods.map((entry) => [entry.id, entry] as const))("%s", (id, { order, smooth }) => {
  async function start(
    gasCase: GasCase,
    fixed?: number,
    { conservative, constants }: { conservative?: boolean; constants?: unknown } = {},
  ): Promise<GasSolver> {
    const method = await buildMethod(id, gasCase, constants);
    const form = conservative && method.viscous === "expanded" ? "conservative" : method.viscous;
    return new GasSolver(gasCase, { ...method, viscous: form, step: { ...method.step, fixed } });
  }

  test.each([
    [[32], viscous],
    [[32], laden],
    [[12, 14], viscous],
    [[6, 7, 8], laden],
  ])("conserves mass, momentum, energy and species on %j (%#)", async (nodes, physics) => {
    const solver = await start({ ...periodicCase(nodes, tangled), ...physics }, 0.0005, {
      conservative: true,
    });
    const totals = (): number[] => solver.gas.conserved.map((field) => solver.gas.integral(field));
    const [before, density] = [totals(), solver.field("density")];
    advance(solver, 3);
    expect(largestDifference(solver.gas.density, (node) => density[node])).toBeGreaterThan(1e-4);
    totals().forEach((total, k) => expect(Math.abs(total - before[k])).toBeLessThan(2e-14));
  });

  test("gives a mirrored tube the mirrored answer", async () => {
    const states = (sign: number): [Primitive, Primitive] => [
      { density: 1, velocity: [0.4 * sign], pressure: 1 },
      { density: 0.3, velocity: [-0.1 * sign], pressure: 0.2 },
    ];
    const [right, left] = states(-1);
    const { gas } = (await start(tubeCase(40, ...states(1), 0.1))).run();
    const { gas: image } = (await start(tubeCase(40, left, right, 0.1))).run();
    gas.conserved.forEach((field, k) => {
      expect(
        largestDifference(field, (node) => (k === 1 ? -1 : 1) * image.conserved[k][39 - node]),
      ).toBeLessThan(1e-9);
    });
  });

  test.each([2, 3])("gives a plane problem the same answer along each of %i axes", async (dimensions) => {
    const tube = sodCase(20);
    const lines = [];
    for (let axis = 0; axis < dimensions; axis++) {
      const pick = <T>(along: T, across: T): T[] =>
        Array.from({ length: dimensions }, (_, j) => (j === axis ? along : across));
      const plane: GasCase = {
        ...tube,
        nodes: pick(20, 4),
        domain: pick(tube.domain[0], [0, 0.2]),
        boundaries: pick(tube.boundaries[0], "periodic"),
        initial: (position, node) => tube.initial([position[axis]], node),
      };
      const { gas } = advance(await start(plane, 0.0005), 4);
      const along = (field: Float64Array): Float64Array =>
        Float64Array.from({ length: 20 }, (_, i) => field[i * gas.mesh.strides[axis]]);
      lines.push([gas.density, gas.velocity[axis], gas.pressure].map(along));
      expect(largestDifference(gas.velocity[(axis + 1) % dimensions], () => 0)).toBeLessThan(1e-12);
    }
    const [first, ...others] = lines;
    expect(Math.max(...first[1])).toBeGreaterThan(0.01);
    for (const line of others)
      line.forEach((field, k) => expect(largestDifference(field, (i) => first[k][i])).toBeLessThan(1e-11));
  });

  test.each([[[12, 14]], [[8, 8, 8]]])("keeps a free stream on a wavy mesh of %j", async (nodes) => {
    const stream = { density: 1.2, velocity: [0.7, -0.4, 0.3], pressure: 0.9 };
    const { gas } = advance(await start({ ...periodicCase(nodes, () => stream), map: wavy }, 0.005), 2);
    expect(largestDifference(gas.pressure, () => stream.pressure)).toBeLessThan(1e-13);
    gas.velocity.forEach((field, j) =>
      expect(largestDifference(field, () => stream.velocity[j])).toBeLessThan(1e-13),
    );
  });

  test("lets a stream slide along a wall", async () => {
    const channel = periodicCase([12, 14], () => ({ density: 1, velocity: [0.7, 0], pressure: 1 }));
    const { gas } = advance(
      await start({ ...channel, boundaries: ["periodic", [slipWall, slipWall]] }, 0.005),
      2,
    );
    expect(largestDifference(gas.velocity[0], () => 0.7)).toBeLessThan(1e-12);
    expect(largestDifference(gas.velocity[1], () => 0)).toBeLessThan(1e-12);
  });

  test(`has order ${order} on a smooth wave`, async () => {
    const density = (x: number): number => 1 + 0.2 * Math.sin(2 * Math.PI * x);
    const errors = [];
    // Artificial diffusivity reaches its order late, so the grids are as fine as round-off allows.
    for (const nodes of order > 5 ? [48, 96] : [96, 192]) {
      const wave = periodicCase(
        [nodes],
        ([x]) => ({ density: density(x), velocity: [1], pressure: 1 }),
        0.05,
      );
      const { gas } = (await start(wave, 0.032 / nodes, { constants: smooth })).run();
      errors.push(
        gas.integral(gas.mesh.axes[0].map((x, node) => Math.abs(gas.density[node] - density(x - 0.05)))),
      );
    }
    expect(Math.log2(errors[0] / errors[1])).toBeGreaterThan(order - 0.3);
  });

  test("resumes bit for bit", async () => {
    const [unbroken, resumed] = [advance(await start(sodCase(40)), 5), await start(sodCase(40))];
    resumed.restore(unbroken.save());
    expect(advance(resumed, 5).save()).toEqual(advance(unbroken, 5).save());
  });

  test.each([
    [
      "near vacuum",
      { density: 1, velocity: [-2], pressure: 0.4 },
      { density: 1, velocity: [2], pressure: 0.4 },
      0.15,
    ],
    [
      "vacuum",
      { density: 1, velocity: [-8], pressure: 0.4 },
      { density: 1, velocity: [8], pressure: 0.4 },
      0.04,
    ],
    [
      "a blast",
      { density: 1, velocity: [0], pressure: 1000 },
      { density: 1, velocity: [0], pressure: 0.01 },
      0.012,
    ],
  ])("finishes %s, or says where and why not", async (_, left, right, endTime) => {
    const solver = await start(tubeCase(40, left, right, endTime));
    try {
      solver.run();
    } catch (error) {
      if (!(error instanceof Divergence)) throw error;
      expect(error.message).toMatch(
        /^(Negative (pressure|density)|The time step keeps shrinking).* at x = .*\. .*(weno5|[Tt]ry )/,
      );
    }
    const shown = Object.values(solver.fields(Object.keys(solver.gas.shown)));
    expect(shown.every((field) => field.every(Number.isFinite))).toBe(true);
    expect(Math.min(...solver.gas.pressure, ...solver.gas.density)).toBeGreaterThan(0);
    expect(solver.pace.step).toBeLessThan(20_000);
  });
});
