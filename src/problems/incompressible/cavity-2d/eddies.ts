/** Reads a cavity's flow between its nodes: the centres of its eddies, and its centrelines. */
import { interpolant } from "../../../numerics/interpolant.ts";

export const EDDIES = ["primary", "bottomRight", "bottomLeft", "topLeft"] as const;
export type EddyName = (typeof EDDIES)[number];

/** All NaN for an eddy that the flow does not have. */
export type Eddy = Record<"psi" | "x" | "y" | "vorticity", number>;

/** Where each is sought, as [x0, x1, y0, y1], and the sign of its ψ. */
const HAUNTS: Record<EddyName, { within: number[]; sign: number }> = {
  primary: { within: [0, 1, 0, 1], sign: -1 },
  bottomRight: { within: [0.5, 1, 0, 0.5], sign: 1 },
  bottomLeft: { within: [0, 0.5, 0, 0.5], sign: 1 },
  topLeft: { within: [0, 0.5, 0.5, 1], sign: 1 },
};

const ORDER = 6;
const NEWTON_STEPS = 5;

/** A field on the square grid `nodes`, or a derivative of it, by interpolation of sixth order. */
export function valueAt(
  field: Float64Array,
  nodes: Float64Array,
  x: number,
  y: number,
  alongX = 0,
  alongY = 0,
): number {
  const count = nodes.length;
  const first = Math.max(0, Math.min(Math.floor(y * (count - 1)) + 1 - ORDER / 2, count - ORDER));
  const rows = nodes.subarray(first, first + ORDER);
  const column = rows.map((_, row) => {
    const start = (first + row) * count;
    return interpolant({ x: nodes, u: field.subarray(start, start + count) }, ORDER, alongX).at(x);
  });
  return interpolant({ x: rows, u: column }, ORDER, alongY).at(y);
}

/** The strongest inner node that is a peak of `sign` ψ among its neighbours, or -1. */
function peakOf(psi: Float64Array, nodes: Float64Array, name: EddyName): number {
  const { within, sign } = HAUNTS[name];
  const count = nodes.length;
  const [left, right, bottom, top] = within.map((place) =>
    Math.min(Math.max(Math.round(place * (count - 1)), 1), count - 2),
  );
  let [peak, height] = [-1, 0];
  for (let row = bottom; row <= top; row++) {
    for (let node = row * count + left; node <= row * count + right; node++) {
      const here = sign * psi[node];
      if (here > height && [-count, -1, 1, count].every((step) => sign * psi[node + step] <= here)) {
        [peak, height] = [node, here];
      }
    }
  }
  return peak;
}

/** Newton's method on the interpolant's gradient, from the nearest node and never more than a cell from it. */
export function findEddy(
  psi: Float64Array,
  vorticity: Float64Array,
  nodes: Float64Array,
  name: EddyName,
): Eddy {
  const peak = peakOf(psi, nodes, name);
  if (peak < 0) return { psi: NaN, x: NaN, y: NaN, vorticity: NaN };
  const start = [nodes[peak % nodes.length], nodes[Math.floor(peak / nodes.length)]];
  let [x, y] = start;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const slope = (alongX: number, alongY: number): number => valueAt(psi, nodes, x, y, alongX, alongY);
    const [px, py, xx, xy, yy] = [slope(1, 0), slope(0, 1), slope(2, 0), slope(1, 1), slope(0, 2)];
    const determinant = xx * yy - xy * xy;
    const next = [x - (yy * px - xy * py) / determinant, y - (xx * py - xy * px) / determinant];
    if (!(determinant > 0 && next.every((place, axis) => Math.abs(place - start[axis]) < nodes[1]))) break;
    [x, y] = next;
  }
  return { psi: valueAt(psi, nodes, x, y), x, y, vorticity: valueAt(vorticity, nodes, x, y) };
}
