/** A cylinder of unit radius. The mesh of its front is that of Kawai and Lele's eqs. 39-40. */
import { formatNumber } from "../../../figures/notation.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { simulatePlane } from "../plane/simulation.ts";
import { either, held, outflow, slipWall } from "../solver/boundaries.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { Mesh } from "../solver/mesh.ts";
import type { GasCase } from "../solver/parts.ts";
import { measureAxis, pitot } from "./nose.ts";
import type { Params } from "./problem.ts";

/** The mesh reaches this far round the body on either side. */
const HALF_ANGLE = (5 * Math.PI) / 12;

/** Billig's correlation for a cylinder in air, in radii. */
function billigStandOff(mach: number): number {
  return 0.386 * Math.exp(4.67 / mach ** 2);
}

type Region = Pick<GasCase, "domain" | "map" | "boundaries">;

function front(reach: number): Region {
  return {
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
  };
}

/** Fico, Emerson and Reese's polar mesh. The stream enters by its front half and leaves by the other. */
function ring(reach: number): Region {
  return {
    domain: [
      [-Math.PI, Math.PI],
      [-reach, -1],
    ],
    map: ([angle, inward]) => [inward * Math.cos(angle), -inward * Math.sin(angle)],
    boundaries: ["periodic", [either(([x]) => x < 0, held, outflow), slipWall]],
  };
}

/** The mesh lines nearest the axis. The nodes of a ring start at its back, and do not come round to it again. */
function besideAxis({ shape: [around], periodic, cellCentred }: Mesh): number[] {
  const middle = (periodic[0] && !cellCentred ? around : around - 1) / 2;
  return [Math.floor(middle), Math.ceil(middle)];
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { mach, nodes, mesh, reach, gamma, endTime } = setup.params;
  const { shocked, stagnation } = pitot(mach, gamma);
  const gasCase: GasCase = {
    nodes,
    ...(mesh === "ring" ? ring(reach) : front(reach)),
    equationOfState: idealGas(gamma),
    initial: () => ({ density: gamma, velocity: [mach, 0], pressure: 1 }),
    endTime,
  };
  const expected = billigStandOff(mach);
  const crowded = `The bow shock will stand about ${formatNumber(expected, 2)} radii off the body, and meet the edge of the mesh. Give the mesh more reach.`;
  return simulatePlane(setup, gasCase, {
    measure: ({ gas }) => ({
      ...measureAxis(gas, shocked, besideAxis(gas.mesh)),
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
      `Rayleigh's pitot formula gives ${formatNumber(stagnation, 4)}.` +
      (stagnationPressure < shocked
        ? " The bow shock has not formed. Run for longer, use more nodes, or try the method weno5."
        : ""),
  });
}
