/** The start of the flow. Yu et al. give the number, radius and signs of the vortices, but not their places. */
import { readFormula } from "../../../numerics/expression/formula.ts";

const ROWS = 4;
const PITCH = 0.4;
const JITTER = 0.06;
const RADIUS = 0.1;

/** Gaussians of unit height on a jittered checkerboard in [-1, 1]², faded to zero at the walls. */
export function addVortices(vorticity: Float64Array, nodes: Float64Array, seed: number): void {
  const noise = readFormula("noise(x, y, seed)", { coordinates: ["x", "y"], values: { seed } });
  for (let vortex = 0; vortex < ROWS * ROWS; vortex++) {
    const square = [vortex % ROWS, Math.floor(vortex / ROWS)];
    const sign = (-1) ** (square[0] + square[1]);
    const [alongX, alongY] = square.map((index, axis) => {
      const centre = PITCH * (index - (ROWS - 1) / 2) + JITTER * noise.at(vortex, axis);
      return nodes.map(
        (x) => Math.exp(-(((x - centre) / RADIUS) ** 2)) * -Math.expm1(-100 * (1 - x * x) ** 2),
      );
    });
    for (let row = 0, node = 0; row < nodes.length; row++) {
      for (let column = 0; column < nodes.length; column++)
        vorticity[node++] += sign * alongX[column] * alongY[row];
    }
  }
}
