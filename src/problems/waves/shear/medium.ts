/** The ground that shear waves cross, and its grid with an absorbing layer added on every side. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError, quote } from "../../../input/errors.ts";
import { type Named, readFormula } from "../../../numerics/expression/formula.ts";

export interface Medium {
  /** The nodes along x and perhaps z, without the layer. */
  shape: readonly number[];
  spacings: readonly number[];
  velocity: Float64Array;
  anisotropy: number;
  /** In cells. With none the medium is periodic. */
  layer: number;
}

export type Extent = Pick<Medium, "shape" | "layer">;

export const COORDINATES: readonly string[] = ["x", "z"];

export function paddedShape({ shape, layer }: Extent): number[] {
  return shape.map((nodes) => nodes + 2 * layer);
}

/** Where a node of the medium lies in the padded grid. */
export function paddedNode({ shape, layer }: Extent, column: number, row: number = 0): number {
  return column + layer + (shape.length > 1 ? (row + layer) * (shape[0] + 2 * layer) : 0);
}

/** Continues a field into the layer with its values at the edge. */
export function extend(extent: Extent, field: Float64Array): Float64Array {
  const [width, height = 1] = paddedShape(extent);
  const [columns, rows = 1] = extent.shape;
  const inside = (index: number, count: number): number =>
    Math.min(Math.max(index - extent.layer, 0), count - 1);
  return new Float64Array(width * height).map(
    (_, node) => field[inside(node % width, columns) + columns * inside(Math.floor(node / width), rows)],
  );
}

/** Copies a padded field, less its layer, into `out`. */
export function crop<T extends Float32Array | Float64Array>(extent: Extent, field: Float64Array, out: T): T {
  const [columns, rows = 1] = extent.shape;
  for (let row = 0; row < rows; row++) {
    const start = paddedNode(extent, 0, row);
    out.set(field.subarray(start, start + columns), row * columns);
  }
  return out;
}

/** The reverse of `crop`. It leaves the layer as it is. */
export function embed(extent: Extent, field: Float64Array, out: Float64Array): void {
  const [columns, rows = 1] = extent.shape;
  for (let row = 0; row < rows; row++) {
    out.set(field.subarray(row * columns, (row + 1) * columns), paddedNode(extent, 0, row));
  }
}

export function sampleVelocity(text: string, axes: Float64Array[], values: Named): Float64Array {
  const coordinates = COORDINATES.slice(0, axes.length);
  const velocity = readFormula(text, { coordinates, values }).sample(...axes);
  const node = velocity.findIndex((speed) => speed <= 0);
  if (node < 0) return velocity;
  const indices = [node % axes[0].length, Math.floor(node / axes[0].length)];
  const where = coordinates.map((name, axis) => `${name} = ${formatNumber(axes[axis][indices[axis]])}`);
  throw new InputError(
    `The velocity ${quote(text)} is ${formatNumber(velocity[node])} at ${where.join(", ")}. Make it positive everywhere.`,
    { text, start: 0, end: text.length },
  );
}
