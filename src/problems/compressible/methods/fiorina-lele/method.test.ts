import { describe, expect, it } from "vitest";
import { extent } from "../../../../figures/range.ts";
import { idealGas } from "../../solver/ideal-gas.ts";
import type { GasCase } from "../../solver/parts.ts";
import { GasSolver } from "../../solver/solver.ts";
import { buildMethod } from "../choose.ts";

async function finalFields(gasCase: GasCase, constants: object): Promise<Record<string, Float64Array>> {
  const solver = new GasSolver(gasCase, await buildMethod("fiorina-lele", gasCase, constants)).run();
  const fields = solver.fields(Object.keys(solver.gas.shown));
  solver.dispose();
  return fields;
}

function periodicSquare(initial: GasCase["initial"], endTime: number): GasCase {
  const side: [number, number] = [0, 2 * Math.PI];
  return {
    nodes: [24, 24],
    domain: [side, side],
    boundaries: ["periodic", "periodic"],
    equationOfState: idealGas(1.4),
    initial,
    endTime,
  };
}

describe("Fiorina and Lele's model in a plane", () => {
  it.each(["twice", "e4"])("finds Δ⁶ |∇⁴S| of a smooth strain, by the sensor %s", async (sensor) => {
    // This strain never vanishes, so its size is smooth.
    const flow = periodicSquare(
      ([x]) => ({ density: 1, velocity: [Math.sin(x), 1.2 * Math.cos(x)], pressure: 1 }),
      0,
    );
    const size = (x: number): number => Math.sqrt(Math.cos(x) ** 2 + 0.72 * Math.sin(x) ** 2);
    const step = 0.02;
    const fourth = (x: number): number =>
      [1, -4, 6, -4, 1].reduce((sum, weight, k) => sum + weight * size(x + (k - 2) * step), 0) / step ** 4;
    const spacing = (2 * Math.PI) / 96;
    const { artificialBulk, artificialShear } = await finalFields(
      {
        ...flow,
        nodes: [96, 12],
        domain: [
          [0, 96 * spacing],
          [0, 12 * spacing],
        ],
      },
      { sensor },
    );
    // The Gaussian takes about 1% off the peak.
    expect(artificialBulk[0] / (spacing ** 6 * Math.abs(fourth(0)))).toBeCloseTo(0.99, 1.7);
    expect(artificialShear[0] / artificialBulk[0]).toBeCloseTo(0.002, 12);
  });

  it("keeps a reacting stream uniform only if the diffused mass carries what it holds", async () => {
    const stream: GasCase = {
      ...periodicSquare(
        ([x, y]) => ({
          density: 2 + Math.tanh(4 * Math.sin(x + y)),
          velocity: [1, 0.5],
          pressure: 1,
          scalars: [0.3],
        }),
        0.1,
      ),
      equationOfState: idealGas(1.4, 1, [25]),
      scalars: [{ name: "reactant" }],
    };
    const spreads = async (consistent: boolean): Promise<number[]> => {
      const { u, pressure, reactant } = await finalFields(stream, { consistent });
      return [u, pressure, reactant].map((field) => extent(field)[1] - extent(field)[0]);
    };
    expect(Math.max(...(await spreads(true)))).toBeLessThan(1e-11);
    expect(Math.min(...(await spreads(false)))).toBeGreaterThan(1e-5);
  });
});
