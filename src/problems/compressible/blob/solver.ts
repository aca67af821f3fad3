/** Kawai and Lele's advection of a circular blob. */
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import type { Interval } from "../../../input/options.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { meshMap, nearestImage } from "../plane/meshes.ts";
import { type Moment, simulatePlane } from "../plane/simulation.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import type { Params } from "./problem.ts";

const GAMMA = 1.4;
const MACH = 0.1;
const DOMAIN: Interval[] = [
  [-3, 9],
  [-3, 3],
];

/** A node on the rim is outside, whatever its round-off. */
function fractionAt([x, y]: readonly number[], time: number): number {
  return Math.hypot(nearestImage(x - time, DOMAIN[0]), y) < 1 - 1e-9 ? 1 : 0;
}

function measure({ gas }: Moment): Record<string, number> {
  const [x, y] = gas.mesh.positions;
  const initialMass = gas.integral(x.map((_, node) => fractionAt([x[node], y[node]], 0)));
  const [least, greatest] = extent(gas.scalars[0]);
  return {
    speciesMassError: Math.abs(gas.integral(gas.conserved[4]) / initialMass - 1),
    boundsExcess: Math.max(0, -least, greatest - 1),
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { mesh, nodes, endTime } = setup.params;
  const gasCase: GasCase = {
    nodes,
    domain: DOMAIN,
    map: meshMap(mesh, DOMAIN),
    boundaries: ["periodic", "periodic"],
    equationOfState: idealGas(GAMMA),
    scalars: [{ name: "species" }],
    initial: (position) => ({
      density: 1,
      velocity: [1, 0],
      pressure: 1 / (GAMMA * MACH ** 2),
      scalars: [fractionAt(position, 0)],
    }),
    endTime,
  };
  return simulatePlane(setup, gasCase, {
    leading: ["species"],
    exact: { field: "species", at: fractionAt },
    maps: { cut: [DOMAIN[0][0], 0, DOMAIN[0][1], 0] },
    measure,
    columns: {
      speciesMassError: "Error of its mass",
      boundsExcess: "$Y$ beyond [0, 1]",
      rmsError: "RMS error",
    },
    summary: ({ speciesMassError, boundsExcess }) =>
      `The blob's mass has changed by ${formatNumber(speciesMassError, 2)} of itself, and $Y$ leaves its bounds by ${formatNumber(boundsExcess, 2)}.`,
  });
}
