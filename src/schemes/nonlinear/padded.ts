/** A line with ghost nodes at both ends, so that one loop serves every node. */
import type { Line } from "../operator.ts";

/** Node j of the line is entry j + GHOSTS. */
export const GHOSTS: number = 3;

export function paddedArray({ nodes }: Line): Float64Array {
  return new Float64Array(nodes + 2 * GHOSTS);
}

/** Ghosts wrap around a periodic line, and repeat the end values of a bounded one. */
export function pad({ nodes, boundary }: Line, values: Float64Array, padded: Float64Array): void {
  padded.set(values, GHOSTS);
  const periodic = boundary === "periodic";
  for (let ghost = 0; ghost < GHOSTS; ghost++) {
    padded[GHOSTS - 1 - ghost] = values[periodic ? nodes - 1 - (ghost % nodes) : 0];
    padded[GHOSTS + nodes + ghost] = values[periodic ? ghost % nodes : nodes - 1];
  }
}

/** The undivided fourth difference. */
export function fourthDifference(values: Float64Array, at: number): number {
  return values[at - 2] + values[at + 2] - 4 * (values[at - 1] + values[at + 1]) + 6 * values[at];
}
