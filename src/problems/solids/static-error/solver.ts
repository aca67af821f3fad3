import { formatNumber } from "../../../figures/notation.ts";
import { uniformLine } from "../../line.ts";
import { maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { type Simulation, solved } from "../../simulation.ts";
import type { Params } from "./problem.ts";

/** Ghaisas et al., eq. 3.5, over one denominator, which spares it the cancellation in an almost pure material. */
function energyError(
  { volumeFraction: first, densityRatio, modulusRatio }: Params,
  x: number,
  y: number,
): number {
  const second = 1 - first;
  const densities = (first + second * densityRatio) * (first * (1 + x) + second * densityRatio * (1 + y));
  return (first * second * (modulusRatio - densityRatio) * (x - y)) / densities;
}

export function start({ params }: Setup<Params>): Simulation {
  const { nodes, largestError } = params;
  const { x } = uniformLine([0, largestError], nodes, false);
  const error = Float64Array.from({ length: nodes ** 2 }, (_, node) =>
    energyError(params, x[node % nodes], x[Math.floor(node / nodes)]),
  );
  const maxEnergyError = maxNorm(error);
  return solved(
    { x, y: x.slice() },
    [
      {
        kind: "field",
        id: "error",
        field: "error",
        title: "Energy error",
        label: "$e_{err}$",
        coordinates: ["x", "y"],
        axisLabels: ["$ε_1/|g|$", "$ε_2/|g|$"],
        scale: { type: "diverging", contours: true },
      },
    ],
    {
      values: { maxEnergyError },
      data: { x: x.slice(), y: x.slice(), error },
      summary: `The error reaches ${formatNumber(maxEnergyError, 3)}, and is 0 where the materials stray alike. The stress has none.`,
    },
  );
}
