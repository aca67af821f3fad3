import { formatNumber } from "../../../figures/notation.ts";
import type { Interval } from "../../../input/options.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { meshMap } from "../plane/meshes.ts";
import { simulatePlane } from "../plane/simulation.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import type { Params } from "./problem.ts";

const STREAM = [1, 0.5];
const SIDE: Interval = [0, 1];

function densityAt(amplitude: number, [x, y]: readonly number[], time: number): number {
  return 1 + amplitude * Math.sin(2 * Math.PI * (x + y - (STREAM[0] + STREAM[1]) * time));
}

export function obliqueWaveCase({
  nodes,
  mesh,
  amplitude,
  pressure,
  endTime,
}: Pick<Params, "nodes" | "mesh" | "amplitude" | "pressure" | "endTime">): GasCase {
  return {
    nodes,
    domain: [SIDE, SIDE],
    map: meshMap(mesh, [SIDE, SIDE]),
    boundaries: ["periodic", "periodic"],
    equationOfState: idealGas(1.4),
    initial: (position) => ({ density: densityAt(amplitude, position, 0), velocity: STREAM, pressure }),
    endTime,
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  return simulatePlane(setup, obliqueWaveCase(params), {
    exact: { field: "density", at: (position, time) => densityAt(params.amplitude, position, time) },
    columns: { rmsError: "RMS error", maxError: "Largest error" },
    summary: ({ maxError }) => `The largest error of the density is ${formatNumber(maxError, 3)}.`,
  });
}
