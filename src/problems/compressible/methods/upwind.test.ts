/** What WENO5, Fu and Ma's method and Park's must do beyond what every method must. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { obliqueWaveCase } from "../oblique-wave/solver.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Primitive } from "../solver/parts.ts";
import { GasSolver } from "../solver/solver.ts";
import { periodicCase, sodCase, tangled, tubeCase, wavy } from "../solver/trial-cases.ts";
import { solveRiemann } from "../tube/exact-riemann.ts";
import { COMPONENTS, GasLine } from "../upwind/line.ts";
import { eulerAt, localLaxFriedrichs, vanLeer } from "../upwind/splittings.ts";
import { buildMethod } from "./choose.ts";

async function run(
  id: string,
  gasCase: GasCase,
  constants: unknown = {},
  fixed?: number,
): Promise<GasSolver> {
  const method = await buildMethod(id, gasCase, constants);
  return new GasSolver(gasCase, { ...method, step: { ...method.step, fixed } }).run();
}

function distance(one: Float64Array, other: Float64Array): number {
  return one.reduce((most, value, node) => Math.max(most, Math.abs(value - other[node])), 0);
}

function primitive([density, speed, pressure]: number[]): Primitive {
  return { density, velocity: [speed], pressure };
}

describe("a splitting", () => {
  function split(splitting: typeof vanLeer, mach: number): Float64Array[] {
    const line = new GasLine(1, 1.4);
    [line.density[0], line.pressure[0], line.nx[0], line.ny[0], line.area[0]] = [1.4, 1, 0.6, 0.8, 3];
    [line.u[0], line.v[0], line.w[0]] = [0.6 * mach - 0.4, 0.8 * mach + 0.3, 0.2];
    const [forward, backward, state, whole] = [0, 1, 2, 3].map(() => new Float64Array(COMPONENTS));
    splitting(line, forward, backward);
    eulerAt(line, 0, state, whole);
    return [forward, backward, whole];
  }

  test.each([-2, -0.3, 0.7, 2])("adds up to the flux at Mach %d", (mach) => {
    for (const splitting of [vanLeer, localLaxFriedrichs]) {
      const [forward, backward, whole] = split(splitting, mach);
      expect(
        distance(
          forward.map((part, k) => part + backward[k]),
          whole,
        ),
      ).toBeLessThan(1e-13);
    }
  });

  test("of Van Leer meets the whole flux at Mach 1 without a corner", () => {
    expect(distance(split(vanLeer, 1 - 1e-4)[1], new Float64Array(COMPONENTS))).toBeLessThan(1e-7);
    expect(distance(split(vanLeer, 1e-4 - 1)[0], new Float64Array(COMPONENTS))).toBeLessThan(1e-7);
  });
});

describe("WENO5", () => {
  test.each([{}, { splitting: "global" }, { splitting: "van-leer" }, { variables: "conserved" }])(
    "with %j follows Sod's exact solution",
    async (constants) => {
      const { gas, pace } = await run("weno5", sodCase(101), constants);
      const left = { density: 1, velocity: 0, pressure: 1 };
      const exact = solveRiemann(left, { density: 0.125, velocity: 0, pressure: 0.1 }, 1.4);
      const [x] = gas.mesh.axes;
      const errors = x.map((at, node) =>
        Math.abs(gas.density[node] - exact.at((at - x[50]) / pace.time).density),
      );
      expect(gas.integral(errors)).toBeLessThan(0.01);
      expect(Math.max(...gas.velocity[0])).toBeLessThan(1.01 * 0.92745);
    },
  );

  test("leaves Sod's tube to itself while nothing nears a vacuum", async () => {
    const [limited, free] = [
      await run("weno5", sodCase(41)),
      await run("weno5", sodCase(41), { positivity: false }),
    ];
    expect(limited.gas.density).toEqual(free.gas.density);
  });

  test("gets through any tube, with jumps of up to twelve decades and speeds that open a vacuum", async () => {
    const decades = fc.integer({ min: -6, max: 6 }).map((power) => 10 ** power);
    const side = fc.tuple(decades, fc.integer({ min: -30, max: 30 }), decades);
    const property = fc.asyncProperty(side, side, async (...sides) => {
      const sounds = sides.map(([density, , pressure]) => Math.sqrt((1.4 * pressure) / density));
      const [left, right] = sides.map(([density, mach, pressure], k) => [
        density,
        mach * sounds[k],
        pressure,
      ]);
      const fastest = Math.max(...sides.map(([, mach], k) => (Math.abs(mach) + 1) * sounds[k]));
      const { pace } = await run("weno5", tubeCase(30, primitive(left), primitive(right), 0.3 / fastest));
      expect(pace.step).toBeLessThan(500);
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });

  test("keeps its order on a wavy mesh", async () => {
    const errors = [];
    for (const nodes of [64, 128]) {
      const wave = obliqueWaveCase({
        nodes: [nodes, nodes],
        mesh: "wavy",
        amplitude: 0.2,
        pressure: 1,
        endTime: 1e-5,
      });
      const { gas } = await run("weno5", wave, {}, 1e-5);
      const [x, y] = gas.mesh.positions;
      const exact = x.map((_, node) => wave.initial([x[node] - 1e-5, y[node] - 5e-6], node).density);
      errors.push(gas.integral(exact.map((value, node) => Math.abs(value - gas.density[node]))));
    }
    expect(Math.log2(errors[0] / errors[1])).toBeGreaterThan(4.5);
  });
});

test.each(["weno5", "fu-ma", "park"])(
  "%s is blind to an energy of formation that never changes",
  async (id) => {
    const plain = sodCase(41);
    const laden: GasCase = {
      ...plain,
      equationOfState: idealGas(1.4, 1, [30]),
      scalars: [{ name: "fuel" }],
      initial: (position, node) => ({ ...plain.initial(position, node), scalars: [0.5] }),
    };
    // The diffusion analogy treats each variable by itself, so it would see the larger energy.
    const constants = id === "fu-ma" ? { control: false } : {};
    const [one, other] = [await run(id, plain, constants, 0.002), await run(id, laden, constants, 0.002)];
    expect(distance(one.gas.pressure, other.gas.pressure)).toBeLessThan(1e-11);
    expect(distance(other.gas.scalars[0], new Float64Array(41).fill(0.5))).toBeLessThan(1e-12);
  },
);

describe("factored implicit stepping", () => {
  const implicit = { splitting: "none", stepping: "implicit" };

  const ripples = (position: readonly number[]): Primitive => {
    const { density, velocity, pressure } = tangled(position);
    return {
      density: 1 + 1e-6 * density,
      velocity: velocity.map((speed, j) => 0.3 * (j + 1) + 1e-6 * speed),
      pressure: 1 + 1e-6 * pressure,
    };
  };

  // One subiteration is enough only if the Jacobians are right, and commute with the other axes' weights.
  test.each([
    ["a line", periodicCase([16], tangled, 0.02), 1],
    ["a nearly uniform cube", periodicCase([5, 6, 7], ripples, 0.02), 1],
    ["a wavy mesh", { ...periodicCase([10, 12], tangled, 0.02), map: wavy }, 3],
  ])("on %s conserves, and is of second order", async (_, gasCase, subiterations) => {
    const { gas: fine } = await run("park", gasCase, { splitting: "none" }, 0.001);
    const errors = [];
    for (const dt of [0.004, 0.002]) {
      const { gas } = await run("park", gasCase, { ...implicit, subiterations }, dt);
      errors.push(distance(gas.state, fine.state));
      gas.conserved.forEach((field, k) =>
        expect(gas.integral(field)).toBeCloseTo(fine.integral(fine.conserved[k]), 13),
      );
    }
    expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(2, 1);
  });

  test("is refused on a bounded line", async () => {
    await expect(buildMethod("park", sodCase(20), implicit)).rejects.toThrow("every axis must be periodic");
  });
});
