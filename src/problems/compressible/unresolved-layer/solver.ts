import { formatNumber } from "../../../figures/notation.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { simulatePlane, type Moment } from "../plane/simulation.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { rightShare } from "../tube/line-case.ts";
import { measureFront } from "../tube/measures.ts";
import type { Params } from "./problem.ts";

const GAMMA = 1.4;

/** Of the stripe's lower edge, in the means along x. */
function measure({ gas }: Moment, { mach, temperatureRatio }: Params): Record<string, number> {
  const { shape, axes } = gas.mesh;
  const edge = (field: Float64Array, outside: number, inside: number): ReturnType<typeof measureFront> => {
    const means = axes[1].map(
      (_, row) =>
        field.subarray(row * shape[0], (row + 1) * shape[0]).reduce((sum, value) => sum + value) / shape[0],
    );
    return measureFront(axes[1], means, [outside, inside], [0, 0.5]);
  };
  const shear = edge(gas.velocity[0], -mach, mach);
  const thermal = edge(gas.temperature, 1 / GAMMA, temperatureRatio / GAMMA);
  return {
    velocityThickness: mach > 0 ? shear.thickness : NaN,
    velocityWiggle: mach > 0 ? shear.wiggle : NaN,
    temperatureThickness: thermal.thickness,
    temperatureWiggle: thermal.wiggle,
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  const { nodes, mach, temperatureRatio, disturbance, smoothing, endTime } = params;
  const gasCase: GasCase = {
    nodes,
    domain: [
      [0, 1],
      [0, 1],
    ],
    boundaries: ["periodic", "periodic"],
    equationOfState: idealGas(GAMMA),
    initial([x, y]) {
      const inside = rightShare(0.25 - Math.abs(y - 0.5), 1 / nodes[1], smoothing);
      return {
        density: 1 / (1 + inside * (temperatureRatio - 1)),
        velocity: [mach * (2 * inside - 1), disturbance * Math.sin(2 * Math.PI * x)],
        pressure: 1 / GAMMA,
      };
    },
    endTime,
  };
  const [name, symbol] = mach > 0 ? ["velocity", "$u$"] : ["temperature", "$T$"];
  return simulatePlane(setup, gasCase, {
    leading: mach > 0 ? ["u", "temperature"] : ["temperature"],
    maps: { cut: [0.5, 0, 0.5, 1] },
    measure: (moment) => measure(moment, params),
    columns: { [`${name}Thickness`]: `Thickness of ${symbol}`, [`${name}Wiggle`]: "Wiggle, %" },
    summary: ({ [`${name}Thickness`]: thickness }) =>
      Number.isNaN(thickness) ? "" : `The jump in ${name} is ${formatNumber(thickness, 3)} cells thick.`,
  });
}
