/** A rectangle with its kinds of side, and differences on it. */
import { type Ends, trigTransform, type TrigTransform } from "../../../numerics/trig-transform.ts";
import type { Box } from "../../box.ts";
import type { SideFilter } from "../equation.ts";
import type { NinePoint, Spacings } from "./methods.ts";

/** Room for 1025². */
export const MOST_NODES: number = 1_100_000;

export interface Plane {
  box: Box;
  ends: readonly Ends[];
  spacings: Spacings;
  transform: TrigTransform;
  /** Along each axis, the positions of the nodes that are solved for. */
  unknown: Float64Array[];
}

export function planeOf(box: Box, ends: readonly Ends[]): Plane {
  const transform = trigTransform(box.shape, ends);
  const { first, angles } = transform;
  const unknown = box.lines.map(({ x }, axis) => x.subarray(first[axis], first[axis] + angles[axis].length));
  return { box, ends, transform, unknown, spacings: [box.lines[0].spacing, box.lines[1].spacing] };
}

export function dirichletSides({ ends }: Plane): SideFilter {
  return (axis, end) => ends[axis][Number(end === "last")] === "odd";
}

/** The node before and the node after each one: wrapped round a periodic axis, else mirrored at its ends. */
export function neighboursOf({ box }: Plane, axis: number): [Int32Array, Int32Array] {
  const { x, periodic } = box.lines[axis];
  const last = x.length - 1;
  return [
    Int32Array.from(x, (_, node) => (node > 0 ? node - 1 : periodic ? last : 1)),
    Int32Array.from(x, (_, node) => (node < last ? node + 1 : periodic ? 0 : last - 1)),
  ];
}

/** Adds `weight` times the operator's result to `out`, at every node. */
export function addApplied(
  plane: Plane,
  { constant, along: [alongX, alongY], cross }: NinePoint,
  field: Float64Array,
  weight: number,
  out: Float64Array,
): Float64Array {
  const [nx, ny] = plane.box.shape;
  const [[west, east], [south, north]] = [neighboursOf(plane, 0), neighboursOf(plane, 1)];
  const upward = new Float64Array(nx);
  for (let j = 0; j < ny; j++) {
    const [row, below, above] = [j * nx, south[j] * nx, north[j] * nx];
    for (let i = 0; i < nx; i++) upward[i] = field[below + i] - 2 * field[row + i] + field[above + i];
    for (let i = 0; i < nx; i++) {
      const across = field[row + west[i]] - 2 * field[row + i] + field[row + east[i]];
      const both = upward[west[i]] - 2 * upward[i] + upward[east[i]];
      out[row + i] +=
        weight * (constant * field[row + i] + alongX * across + alongY * upward[i] + cross * both);
    }
  }
  return out;
}

/** Adds `weight` times a block of values, `width` to a row, whose first lies at the node `[i, j]`. */
export function addBlock(
  { box }: Plane,
  block: Float64Array,
  { corner: [i, j], width, weight = 1 }: { corner: readonly number[]; width: number; weight?: number },
  out: Float64Array,
): void {
  for (let from = 0, to = i + j * box.shape[0]; from < block.length; from += width, to += box.shape[0])
    for (let column = 0; column < width; column++) out[to + column] += weight * block[from + column];
}
