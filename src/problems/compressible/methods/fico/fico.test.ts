import { describe, expect, test } from "vitest";
import { axisymmetric } from "../../solver/axisymmetric.ts";
import { given, held, noSlipWall, slipWall } from "../../solver/boundaries.ts";
import { idealGas } from "../../solver/ideal-gas.ts";
import type { GasCase, Primitive } from "../../solver/parts.ts";
import { GasSolver } from "../../solver/solver.ts";
import { molecular } from "../../solver/transport.ts";
import { buildMethod } from "../choose.ts";

const TURN = 2 * Math.PI;

function box(nodes: number[], changes: Partial<GasCase>): GasCase {
  return {
    nodes,
    domain: nodes.map(() => [0, 1]),
    boundaries: nodes.map(() => "periodic"),
    equationOfState: idealGas(1.4),
    initial: () => ({ density: 1, velocity: [], pressure: 1 }),
    endTime: 0.1,
    ...changes,
  };
}

async function solve(gasCase: GasCase, constants: object = {}): Promise<GasSolver> {
  return new GasSolver(gasCase, await buildMethod("fico", gasCase, constants)).run();
}

const furthest = (field: Float64Array, value: number): number =>
  Math.max(...field.map((each) => Math.abs(each - value)));

test("curved walls let neither mass nor energy through", async () => {
  const bend = box([14, 12], {
    boundaries: [
      [slipWall, slipWall],
      [slipWall, slipWall],
    ],
    map: ([angle, depth]) => [(1 + depth) * Math.cos(angle), (1 + depth) * Math.sin(angle)],
    initial: ([x]) => ({ density: 1, velocity: [0.5, 0.2], pressure: x > 1.2 ? 3 : 1 }),
  });
  const [before, after] = [await solve({ ...bend, endTime: 0 }), await solve({ ...bend, endTime: 0.5 })];
  for (const k of [0, 3]) {
    expect(after.gas.integral(after.gas.conserved[k])).toBeCloseTo(
      before.gas.integral(before.gas.conserved[k]),
      12,
    );
  }
});

describe.each(["kinetic", "conservative", "expanded"])("viscous terms: %s", (viscous) => {
  const SMALL = 1e-7;
  const transport = [molecular(0.02, { prandtl: 0.7 })];
  const constants = { viscous, limiter: "none" };

  test("an oblique shear wave decays at the exact rate, to fifth order", async () => {
    const wave = (x: number, y: number): number => SMALL * Math.sin(TURN * (x + y));
    const errorOn = async (nodes: number): Promise<number> => {
      const initial = ([x, y]: readonly number[]): Primitive => ({
        density: 1,
        velocity: [wave(x, y), -wave(x, y)],
        pressure: 1,
      });
      const { gas } = await solve(box([nodes, nodes], { transport, initial }), constants);
      const [x, y] = gas.mesh.positions;
      const decay = Math.exp(-0.02 * 2 * TURN ** 2 * 0.1);
      return furthest(
        gas.velocity[0].map((u, node) => u - decay * wave(x[node], y[node])),
        0,
      );
    };
    expect(Math.log2((await errorOn(12)) / (await errorOn(24)))).toBeGreaterThan(4.6);
  });

  test("a flow between a fixed wall and one that slips decays at the exact rate", async () => {
    const initial = ([, y]: readonly number[]): Primitive => ({
      density: 1,
      velocity: [SMALL * Math.sin((TURN * y) / 4)],
      pressure: 1,
    });
    const channel = box([4, 16], {
      transport,
      initial,
      boundaries: ["periodic", [noSlipWall(), slipWall]],
      endTime: 4,
    });
    const { gas } = await solve(channel, constants);
    const remaining = gas.integral(gas.velocity[0]) / ((4 * SMALL) / TURN);
    expect(remaining).toBeCloseTo(Math.exp(-0.02 * (TURN / 4) ** 2 * 4), 2);
  });

  test("adiabatic walls keep the heat in", async () => {
    const initial = ([x]: readonly number[]): Primitive => ({
      density: 1 + 0.1 * Math.cos(Math.PI * x) + 0.1 * Math.cos(TURN * x),
      velocity: [],
      pressure: 1,
    });
    const { gas } = await solve(
      box([24], { transport, initial, boundaries: [[noSlipWall(), noSlipWall()]], endTime: 20 }),
      constants,
    );
    expect(furthest(gas.temperature, 1)).toBeLessThan(2e-3);
  });
});

test("a gas that spreads from an axis thins as the square of its radius", async () => {
  const spreading = ([, r]: readonly number[], time: number): Primitive => ({
    density: (1 + time) ** -2,
    velocity: [0, r / (1 + time)],
    pressure: (1 + time) ** -2.8,
  });
  const { gas } = await solve(
    box([4, 32], {
      boundaries: ["periodic", [slipWall, given(spreading)]],
      sources: [axisymmetric],
      initial: (at) => spreading(at, 0),
      endTime: 0.5,
    }),
    { limiter: "none" },
  );
  expect(furthest(gas.density, 1 / 2.25)).toBeLessThan(1e-4);
});

test("two fans leave a vacuum, but only with the positivity limiter", async () => {
  const fans = box([60], {
    boundaries: [[held, held]],
    initial: ([x]) => ({ density: 1, velocity: [x < 0.5 ? -6 : 6], pressure: 0.4 }),
    endTime: 0.05,
  });
  expect((await solve(fans)).gas.density[30]).toBeLessThan(0.02);
  await expect(solve(fans, { positivity: false })).rejects.toThrow(/Negative/);
});

test("it refuses what it cannot split, and says what to do", async () => {
  const viscous = box([16], { transport: [molecular(1, { prandtl: 1 })] });
  await expect(solve(viscous, { splitting: "steger-warming" })).rejects.toThrow(/conservative or expanded/);
  await expect(solve(box([16], { equationOfState: idealGas(1.4, 1, [1]) }))).rejects.toThrow(
    /one perfect gas/,
  );
});
