import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { maxNorm } from "../../norms.ts";
import type { Simulation } from "../../simulation.ts";
import { pairOf } from "../model/material.ts";
import { smoothStep, type SolidCase, type SolidSetup } from "../model/solver.ts";
import { simulateSolid } from "../simulation.ts";
import type { Params } from "./problem.ts";

export function start(setup: SolidSetup<Params>): Simulation {
  const { nodes, thickness, distortion, slab, surround } = setup.params;
  const width = thickness / nodes;
  const solid: SolidCase = {
    pair: pairOf([slab, surround], 0, ["slab's", "surrounding"]),
    nodes: [nodes],
    domain: [[0, 1]],
    edges: ["periodic"],
    initial([x]) {
      const stretch = 1 + distortion * Math.exp(-128 * (x - 0.4) ** 2);
      return {
        indicator: smoothStep(x - 0.5, width) - smoothStep(x - 0.9, width),
        velocity: [0],
        stretches: [1.1, 1.1 * stretch, 1.1 / stretch],
      };
    },
  };
  return simulateSolid(setup, solid, {
    leading: "stress",
    columns: { maxYieldShare: "Largest $|s|$ over its limit", firstMassChange: "Change of the slab's mass" },
    measure({ field }) {
      const [[minVelocity, maxVelocity], [minStress, maxStress]] = [
        extent(field("velocity")),
        extent(field("stress")),
      ];
      return {
        values: {
          ...{ minVelocity, maxVelocity, minStress, maxStress },
          meanDensity: field("density").reduce((sum, value) => sum + value) / nodes,
          maxDeviator: maxNorm(field("deviator")),
          maxYieldShare: maxNorm(field("yieldShare")),
        },
      };
    },
    summary: ({ minStress, maxStress }) =>
      `$σ_{11}$ lies between ${formatNumber(minStress, 3)} and ${formatNumber(maxStress, 3)}.`,
  });
}
