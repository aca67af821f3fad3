import { describe, expect, it } from "vitest";
import { held, slipWall } from "../../solver/boundaries.ts";
import { idealGas } from "../../solver/ideal-gas.ts";
import type { GasCase, Primitive } from "../../solver/parts.ts";
import { GasSolver } from "../../solver/solver.ts";
import { buildMethod } from "../choose.ts";

const NODES = 21;
const CENTRE = (NODES * NODES - 1) / 2;
const AT_REST = { density: 1, velocity: [0, 0], pressure: 1 };
/** At rest, with R T = 1. */
const CRITICAL_SOUND = Math.sqrt(2.8 / 2.4);

/** What the method finds at the middle of a square, whose cells are 0.1 by 0.05 before any map. */
async function atCentre(
  state: (x: number, y: number) => Partial<Primitive>,
  changes: Partial<GasCase> = {},
  constants: object = {},
): Promise<(name: string, node?: number) => number> {
  const gasCase: GasCase = {
    nodes: [NODES, NODES],
    domain: [
      [-1, 1],
      [-0.5, 0.5],
    ],
    boundaries: [
      [held, held],
      [held, held],
    ],
    equationOfState: idealGas(1.4),
    initial: ([x, y]) => ({ ...AT_REST, ...state(x, y) }),
    endTime: 0,
    ...changes,
  };
  const solver = new GasSolver(
    gasCase,
    await buildMethod("fernandez", gasCase, { resolution: 2, limiter: "hard", ...constants }),
  );
  const fields = solver.fields(Object.keys(solver.gas.shown));
  solver.dispose();
  return (name, node = CENTRE) => fields[name][node];
}

const turned = ([x, y]: readonly number[]): number[] => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y];

describe("Fernandez's sensors", () => {
  it("measure a compression by the cell's size along the gradient of density", async () => {
    const alongX = await atCentre((x) => ({ density: 1 + 0.1 * x, velocity: [-x, 0] }));
    const alongY = await atCentre((_, y) => ({ density: 1 + 0.1 * y, velocity: [0, -y] }));
    expect(alongX("shockSensor")).toBeCloseTo(0.2 / CRITICAL_SOUND, 11);
    expect(alongY("shockSensor")).toBeCloseTo(0.1 / CRITICAL_SOUND, 11);
  });

  it("find the same on a mesh that is turned with the flow", async () => {
    const found = await atCentre(
      (x, y) => {
        const along = 0.6 * x + 0.8 * y;
        return {
          density: 1 + 0.1 * along,
          pressure: (1 + 0.1 * along) * (1 + 0.3 * along),
          velocity: turned([-along, 0]),
        };
      },
      { map: turned },
    );
    expect(found("shockSensor")).toBeCloseTo(0.2 / CRITICAL_SOUND, 10);
    expect(found("thermalSensor")).toBeCloseTo(0.2 * 0.3, 10);
  });

  it("scale shear by the spacing across it, whichever way the mesh is numbered", async () => {
    const flow = (_: number, y: number): Partial<Primitive> => ({ velocity: [3 * y, 0] });
    const plain = await atCentre(flow);
    const swapped = await atCentre(flow, {
      domain: [
        [-0.5, 0.5],
        [-1, 1],
      ],
      map: ([y, x]) => [x, y],
    });
    for (const found of [plain, swapped]) expect(found("shearSensor")).toBeCloseTo(0.3 / Math.sqrt(7), 11);
  });

  it("leave no viscosity in an expansion with the hard limiter, and a trace at rest with the smooth one", async () => {
    expect((await atCentre((x) => ({ velocity: [x, 0] })))("artificialBulk")).toBe(0);
    const trace = (await atCentre(() => ({}), {}, { limiter: "smooth" }))("artificialBulk");
    expect(trace).toBeCloseTo(1.5 * 0.1 * CRITICAL_SOUND * 6.83073e-4, 9);
  });

  it("can spare slip walls", async () => {
    const boundaries = [
      [held, held],
      [slipWall, slipWall],
    ] as const;
    const found = await atCentre((x) => ({ velocity: [-x, 0] }), { boundaries }, { atSlipWalls: false });
    const column = [0, 1, 2].map((row) => found("artificialBulk", 10 + row * NODES) > 0);
    expect(column).toEqual([false, false, true]);
  });
});
