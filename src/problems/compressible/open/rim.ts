/** The nodes on a run's characteristic faces, each with all the faces that meet there. */
import type { Gas } from "../solver/gas.ts";
import type { Side } from "./junction.ts";
import type { Local, Vector } from "./local.ts";
import type { Patch } from "./patch.ts";

export interface RimSide extends Side {
  patch: Patch;
  /** Among the face's nodes. */
  index: number;
}

export interface RimNode {
  node: number;
  sides: RimSide[];
  /** Orthonormal directions in which walls allow no motion. */
  blocked: Vector[];
}

function blockedBy(sides: readonly Side[], dimensions: number): Vector[] {
  const walls = sides.filter(({ law }) => law.role === "wall");
  if (walls.some(({ law }) => law.kind === "no-slip-wall"))
    return Array.from({ length: dimensions }, (_, i) =>
      Array.from({ length: dimensions }, (_, j) => +(i === j)),
    );
  const basis: number[][] = [];
  for (const { normal } of walls) {
    const rest = basis.reduce((vector, known) => {
      const overlap = known.reduce((sum, value, j) => sum + value * vector[j], 0);
      return vector.map((value, j) => value - overlap * known[j]);
    }, Array.from(normal));
    basis.push(rest.map((value) => value / Math.hypot(...rest)));
  }
  return basis;
}

export function rimOf(gas: Gas, patches: readonly Patch[], local: Local): RimNode[] {
  const meeting = new Map<number, RimSide[]>();
  for (const patch of patches) {
    const share = local.vector();
    patch.sites.forEach(({ node, normal }, index) => {
      const { law, demands } = patch;
      const side = {
        law,
        normal,
        share,
        demand: demands[index],
        divergence: 0,
        steadyTransverse: 0,
        patch,
        index,
      };
      meeting.set(node, [...(meeting.get(node) ?? []), side]);
    });
  }
  return Array.from(meeting, ([node, sides]) => ({ node, sides, blocked: blockedBy(sides, gas.dimensions) }));
}
