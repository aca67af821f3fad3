/** Rows of C = A^-1 B on a bounded line, in O(n) and without forming C. */
import { solveBand, UNDERFLOW_GUARD } from "../../numerics/band.ts";
import { factorLeftSide, type Layout } from "./layout.ts";

/** The map w -> w^T C for one of the outputs: it solves A^T y = w and returns y^T B. */
export function rowMultiplier(layout: Layout, component: number): (weights: Float64Array) => Float64Array {
  const { nodes, block } = layout;
  const transposed = factorLeftSide(layout, true);
  return (weights) => {
    const solution = new Float64Array(nodes * block).fill(UNDERFLOW_GUARD);
    for (let node = 0; node < nodes; node++) solution[node * block + component] += weights[node];
    solveBand(transposed, solution);
    const product = new Float64Array(nodes);
    for (let node = 0; node < nodes; node++) {
      const rows = layout.rowsAt(node);
      for (let index = 0; index < block; index++) {
        const factor = solution[node * block + index];
        for (const { offset, weight } of rows[index].inputs) product[node + offset] += factor * weight;
      }
    }
    return product;
  };
}
