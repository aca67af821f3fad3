/** What is measured in the cavity as it runs. */
import { extent, intervalOf } from "../../../figures/range.ts";
import type { Box } from "../../box.ts";
import { WALL_SLOPE } from "../../grids/walls.ts";
import type { VorticityFlow } from "../vorticity/flow.ts";

export const READINGS = ["probeU", "probeV", "nusselt", "sherwood", "psiMin", "psiMax"] as const;
export type Readings = Record<(typeof READINGS)[number], number>;
export type History = Record<keyof Readings | "t", number[]>;

/** The mean of -f_x over the left wall, by the trapezoid rule. */
function wallFlux(field: Float64Array, { shape: [nx, ny], lines }: Box): number {
  let sum = 0;
  for (let j = 0; j < ny; j++) {
    const share = j === 0 || j === ny - 1 ? 0.5 : 1;
    for (let i = 0; i < WALL_SLOPE.length; i++) sum -= share * WALL_SLOPE[i] * field[j * nx + i];
  }
  return sum / (lines[0].spacing * (ny - 1));
}

/** Reads a field at a point, by a cubic along each axis. */
export function probeAt(point: readonly number[], { shape, lines }: Box): (field: Float64Array) => number {
  const [across, up] = lines.map(({ x }, axis) => {
    const first = Math.max(0, Math.min(intervalOf(x, point[axis]) - 1, x.length - 4));
    const near = x.slice(first, first + 4);
    const weights = near.map((node) =>
      near.reduce(
        (weight, other) => (other === node ? weight : (weight * (point[axis] - other)) / (node - other)),
        1,
      ),
    );
    return { first, weights };
  });
  return (field) => {
    let sum = 0;
    for (let j = 0; j < 4; j++) {
      const row = (up.first + j) * shape[0] + across.first;
      for (let i = 0; i < 4; i++) sum += up.weights[j] * across.weights[i] * field[row + i];
    }
    return sum;
  };
}

export function gaugesOf(flow: VorticityFlow, point: readonly number[]): () => Readings {
  const { box } = flow.model;
  const probe = probeAt(point, box);
  return () => {
    const [psiMin, psiMax] = extent(flow.psi);
    const [nusselt, sherwood] = flow.scalars.map((field) => wallFlux(field, box));
    return { probeU: probe(flow.u), probeV: probe(flow.v), nusselt, sherwood, psiMin, psiMax };
  };
}
