/**
 * One implicit sweep of Radwan's scheme along a line, eqs. 2.6-2.11. The unknowns are u and its slope F at every node.
 * With S = α (u - u_old) - g, where g holds the terms of the other direction, each cell obeys the two-point formula
 * [Q] - (h/2){Q'} + (h²/12)[Q''] = 0 twice: for (Q, Q', Q'') = (νF - u²/2, S, S') and for (νu, νF, S + uF).
 */
import { BandMatrix, factorBand, solveBand } from "../../../numerics/band.ts";
import { maxNorm } from "../../norms.ts";

const MOST_ITERATIONS = 30;
/** Relative to the largest value. Convergence is quadratic, so what remains is round-off. */
const TOLERANCE = 1e-9;

export interface Sweep {
  /** The old level on entry, and the new one on return. */
  u: Float64Array;
  slope: Float64Array;
  /** g and its derivative along the line. */
  cross: Float64Array;
  crossSlope: Float64Array;
}

/** Null on success, and otherwise the node at which Newton's method first stalled or strayed most. */
export type LineSolver = (sweep: Sweep, ends: readonly [number, number], alpha: number) => number | null;

export function twoPointSolver(nodes: number, h: number, nu: number): LineSolver {
  const matrix = new BandMatrix(2 * nodes, 2, 2);
  const change = new Float64Array(2 * nodes);
  const [oldU, oldSlope] = [new Float64Array(nodes), new Float64Array(nodes)];
  const [half, twelfth] = [h / 2, (h * h) / 12];

  /** The unknowns are the changes of u and hF, and rows are divided by `speed`, so that entries are of order 1. */
  function assemble({ u, slope, cross, crossSlope }: Sweep, alpha: number, speed: number): void {
    matrix.entries.fill(0);
    change.fill(0);
    for (let node = 0; node < nodes; node++) {
      const value = u[node];
      const F = slope[node];
      const S = alpha * (value - oldU[node]) - cross[node];
      const bend = alpha * (F - oldSlope[node]) - crossSlope[node];
      // A node is the right end of the cell before it, with side 1, and the left end of the next.
      for (let side = node > 0 ? 1 : -1; side >= (node < nodes - 1 ? -1 : 1); side -= 2) {
        const row = 2 * node - side;
        change[row] -= (side * (nu * F - (value * value) / 2 + twelfth * bend) - half * S) / speed;
        matrix.set(row, 2 * node, (-side * value - half * alpha) / speed);
        matrix.set(row, 2 * node + 1, (side * (nu + twelfth * alpha)) / (h * speed));
        change[row + 1] -= (side * (nu * value + twelfth * (S + value * F)) - half * nu * F) / (h * speed);
        matrix.set(row + 1, 2 * node, (side * (nu + twelfth * (alpha + F))) / (h * speed));
        matrix.set(row + 1, 2 * node + 1, (side * twelfth * value - half * nu) / (h * h * speed));
      }
    }
    matrix.set(0, 0, 1);
    matrix.set(2 * nodes - 1, 2 * nodes - 2, 1);
  }

  return (sweep, [left, right], alpha) => {
    const { u, slope } = sweep;
    oldU.set(u);
    oldSlope.set(slope);
    const size = Math.max(maxNorm(u), Math.abs(left), Math.abs(right), maxNorm(sweep.cross) / alpha);
    let trouble: number | null = null;
    for (let iteration = 0, worst = 0; iteration < MOST_ITERATIONS; iteration++) {
      assemble(sweep, alpha, size + alpha * h + nu / h);
      change[0] = left - u[0];
      change[2 * nodes - 1] = right - u[nodes - 1];
      const factors = factorBand(matrix);
      if (!factors) return trouble ?? worst;
      solveBand(factors, change);
      let largest = 0;
      for (let node = 0; node < nodes; node++) {
        u[node] += change[2 * node];
        slope[node] += change[2 * node + 1] / h;
        if (Math.abs(change[2 * node]) > largest) [largest, worst] = [Math.abs(change[2 * node]), node];
      }
      if (maxNorm(change) <= TOLERANCE * size) return null;
      // Later iterates may wander anywhere, so the place to report is where they first went astray.
      if (largest > 2 * size || iteration === MOST_ITERATIONS - 1) trouble ??= worst;
    }
    return trouble;
  };
}
