/** The start of an impact, and what its materials share where they are mixed. */
import { bisect } from "../../../numerics/bisection.ts";
import { longitudinalSpeed, massShare, type Mixing, type Pair, pairOf } from "../model/material.ts";
import { smoothStep, type SolidCase } from "../model/solver.ts";
import type { Params } from "./problem.ts";

export const CONTACT = 0.5;
export const SIDES = ["left", "right"] as const;

/** Within these ratios of p + p∞ and of impedance, one temperature gives the plateaus as well as equal strains do. */
const [ALIKE_PRESSURES, ALIKE_IMPEDANCES] = [2, 3];
/** Found by trial on metals against water. At 1 the stiffer's front overshoots by 95 %, and at 2 it comes late. */
const IMPEDANCE_POWER = 1.5;
/** In widths of the interface. Beyond it there is only a trace of the other material. */
const REACH = 3.5;

export function impedanceRatio({ materials, pressure }: Pair): number {
  const [left, right] = materials.map((material) => material.density * longitudinalSpeed(material, pressure));
  return left / right;
}

export function mixingFor(pair: Pair): Mixing {
  const [left, right] = pair.materials.map(({ pInfinity }) => pair.pressure + pInfinity);
  const within = (ratio: number, limit: number): boolean => Math.max(ratio, 1 / ratio) <= limit;
  const alike = within(left / right, ALIKE_PRESSURES) && within(impedanceRatio(pair), ALIKE_IMPEDANCES);
  return alike ? "temperature" : "strain";
}

/**
 * Where the velocity changes, in widths to the right of the contact. A little of the stiffer material makes a mixture
 * stiff, and a change of velocity in that would strike as hard as stiff on stiff. So it lies on the softer side.
 */
function velocityOffset(pair: Pair): number {
  const stifferShare = 1 / (1 + impedanceRatio(pair) ** -IMPEDANCE_POWER);
  return bisect((offset) => smoothStep(offset, 1) >= stifferShare, -REACH, REACH);
}

export function impactCase(params: Params): SolidCase {
  const { left, right, pressure, nodes, thickness } = params;
  const pair = pairOf([left, right], pressure, SIDES);
  const mixing = params.mixing === "auto" ? mixingFor(pair) : params.mixing;
  const width = thickness / (nodes - 1);
  const jump = CONTACT + width * velocityOffset(pair);
  return {
    pair,
    mixing,
    nodes: [nodes],
    domain: [[0, 1]],
    edges: [["held", "held"]],
    initial([x]) {
      const indicator = smoothStep(CONTACT - x, width);
      const share = mixing === "strain" ? smoothStep(jump - x, width) : massShare(pair, indicator);
      return { indicator, velocity: [right.velocity + share * (left.velocity - right.velocity)] };
    },
  };
}
