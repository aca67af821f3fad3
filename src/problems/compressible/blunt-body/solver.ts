/** The front of a cylinder of unit radius, on the mesh of Kawai and Lele's eqs. 39-40. */
import { formatNumber } from "../../../figures/notation.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { simulatePlane } from "../plane/simulation.ts";
import { held, outflow, slipWall } from "../solver/boundaries.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { measureAxis, pitot } from "./nose.ts";
import type { Params } from "./problem.ts";

/** The mesh reaches this far round the body on either side. */
const HALF_ANGLE = (5 * Math.PI) / 12;

/** Billig's correlation for a cylinder in air, in radii. */
function billigStandOff(mach: number): number {
  return 0.386 * Math.exp(4.67 / mach ** 2);
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { mach, nodes, reach, gamma, endTime } = setup.params;
  const { shocked, stagnation } = pitot(mach, gamma);
  const gasCase: GasCase = {
    nodes,
    domain: [
      [-HALF_ANGLE, HALF_ANGLE],
      [0, 1],
    ],
    map: ([angle, depth]) => [
      -(reach - (reach - 1) * depth) * Math.cos(angle),
      (2 * reach - (2 * reach - 1) * depth) * Math.sin(angle),
    ],
    boundaries: [
      [outflow, outflow],
      [held, slipWall],
    ],
    equationOfState: idealGas(gamma),
    initial: () => ({ density: gamma, velocity: [mach, 0], pressure: 1 }),
    endTime,
  };
  const expected = billigStandOff(mach);
  const crowded = `The bow shock will stand about ${formatNumber(expected, 2)} radii off the body, and meet the edge of the mesh. Give the mesh more reach.`;
  return simulatePlane(setup, gasCase, {
    measure: ({ gas }) => ({
      ...measureAxis(gas, shocked, [(nodes[0] - 1) >> 1, nodes[0] >> 1]),
      exactStagnationPressure: stagnation,
    }),
    columns: {
      stagnationPressure: "Nose $p/p_∞$",
      exactStagnationPressure: "Exact",
      standOff: "Stand-off",
      shockThickness: "Shock, cells",
    },
    maps: { cut: [-reach, 0, -1, 0] },
    views: [
      {
        kind: "history",
        id: "nose",
        title: "Nose pressure",
        y: { label: "$p/p_∞$" },
        curves: [
          { name: "exactStagnationPressure", label: "Exact", style: "exact" },
          { name: "stagnationPressure" },
        ],
      },
    ],
    warnings: 1.5 * expected > reach - 1 ? [crowded] : [],
    summary: ({ stagnationPressure }) =>
      `The pressure at the nose is ${formatNumber(stagnationPressure, 4)} times the free stream's. ` +
      `Rayleigh's pitot formula gives ${formatNumber(stagnation, 4)}.`,
  });
}
