/** The ends of a solid's mesh: held, absorbing, or planes of symmetry. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { mul, sub } from "../../../numerics/pointwise/terms.ts";
import { facesOf } from "../../compressible/solver/faces.ts";
import type { Gas } from "../../compressible/solver/gas.ts";
import type { Task } from "../../compressible/solver/parts.ts";

export type Edge = "held" | "mirror";
export type Edges = "periodic" | readonly [Edge, Edge];

/** The task restores the held end nodes. */
export function holdEnds(gas: Gas, edges: readonly Edges[]): Task {
  const { conserved } = gas;
  const nodes = facesOf(gas).flatMap((face) =>
    edges[face.axis][face.side] === "held" ? [...face.nodes] : [],
  );
  const initial = conserved.map((field) => Float64Array.from(nodes, (node) => field[node]));
  return () => {
    for (let k = 0; k < conserved.length; k++)
      for (let end = 0; end < nodes.length; end++) conserved[k][nodes[end]] = initial[k][end];
  };
}

/** Draws every variable to its initial value. `depth` runs from 0, where the sponge begins, to 1. */
export function sponge(gas: Gas, depth: (position: readonly number[]) => number): Task {
  const { positionOf, steps } = gas.mesh;
  const spacing = Math.min(...steps);
  const rate = gas.field();
  // Half the rate at which sound crosses a cell: quick, and yet no limit on the step.
  for (let node = 0; node < gas.size; node++)
    rate[node] = (0.5 * Math.max(0, depth(positionOf(node))) ** 2 * gas.soundSpeed[node]) / spacing;
  const initial = gas.fields(gas.conserved.length);
  pointwise(...initial.map((field, k) => [field, gas.conserved[k]] as const))();
  return gas.adding(initial.map((field, k) => mul(rate, sub(field, gas.conserved[k]))));
}
