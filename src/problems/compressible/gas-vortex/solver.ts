import { formatNumber } from "../../../figures/notation.ts";
import type { Interval } from "../../../input/options.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { meshMap, nearestImage } from "../plane/meshes.ts";
import { simulatePlane } from "../plane/simulation.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Primitive } from "../solver/parts.ts";
import { type Params, PERIOD } from "./problem.ts";

const GAMMA = 1.4;

/** Its swirl is `swirl` r exp(-r²/2), with r in core radii. */
interface Vortex {
  domain: Interval[];
  stream: [number, number];
  period: number;
  swirl: number;
  /** Where the gas turns at this angular speed. */
  thermodynamics(spin: number): Pick<Primitive, "density" | "pressure">;
  /** The field whose error is measured. */
  judged: "density" | "v";
}

const VORTICES: Record<Params["vortex"], Vortex> = {
  // Shu's vortex, as Nazir and Poggie scale it: the stream is at Mach √(2/γ).
  isentropic: {
    domain: [
      [-5, 5],
      [-5, 5],
    ],
    stream: [10 / PERIOD, 10 / PERIOD],
    period: PERIOD,
    swirl: (5 * Math.sqrt(Math.E / GAMMA)) / (2 * Math.PI),
    thermodynamics(spin) {
      const temperature = 1 - ((GAMMA - 1) * spin ** 2) / 2;
      const density = temperature ** (1 / (GAMMA - 1));
      return { density, pressure: (density * temperature) / GAMMA };
    },
    judged: "density",
  },
  // Kawai and Lele, eqs. 29-32.
  weak: {
    domain: [
      [-6, 18],
      [-6, 6],
    ],
    stream: [1, 0],
    period: 24,
    swirl: 0.02,
    thermodynamics: (spin) => ({ density: 1, pressure: 100 / GAMMA - spin ** 2 / 2 }),
    judged: "v",
  },
};

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { vortex, mesh, nodes, strength, radius, endTime } = setup.params;
  const { domain, stream, period, swirl, thermodynamics, judged } = VORTICES[vortex];
  const stateAt = (position: readonly number[], time: number): Primitive => {
    const [x, y] = position.map(
      (place, axis) => nearestImage(place - stream[axis] * time, domain[axis]) / radius,
    );
    const spin = strength * swirl * Math.exp(-(x * x + y * y) / 2);
    return { ...thermodynamics(spin), velocity: [stream[0] - y * spin, stream[1] + x * spin] };
  };
  const gasCase: GasCase = {
    nodes,
    domain,
    map: meshMap(mesh, domain),
    boundaries: ["periodic", "periodic"],
    equationOfState: idealGas(GAMMA),
    initial: (position) => stateAt(position, 0),
    endTime: endTime ?? period,
  };
  return simulatePlane(setup, gasCase, {
    leading: [judged],
    exact: {
      field: judged,
      at: (position, time) =>
        judged === "v" ? stateAt(position, time).velocity[1] : stateAt(position, time).density,
    },
    maps: { cut: [domain[0][0], 0, domain[0][1], 0] },
    measure: ({ time }) => ({ periods: time / period }),
    columns: { periods: "Periods", rmsError: "RMS error", maxError: "Largest error" },
    summary: ({ periods, rmsError }) =>
      `After ${formatNumber(periods, 3)} ${formatNumber(periods, 3) === "1" ? "period" : "periods"} the vortex has an RMS error of ${formatNumber(rmsError, 3)} in ${judged === "v" ? "$v$" : "density"}.`,
  });
}
