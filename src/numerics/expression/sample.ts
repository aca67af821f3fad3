/**
 * Evaluates a tree over a grid, a stretch of a row at a time. A part that does not change along a row is found once
 * for the row, and a part that does not change from row to row once for all of them.
 */
import { type Kernel, kernelOf } from "./elementwise.ts";
import { createSharer } from "./share.ts";
import { childrenOf, type Expression } from "./tree.ts";

/** Takes the nodes along each coordinate, the first varying fastest. */
export type Sampler = (axes: readonly ArrayLike<number>[], out?: Float64Array) => Float64Array;

/** Short enough that all the parts of a formula stay in the cache. */
const STRETCH = 256;

interface Part {
  values: Float64Array;
  /** A bit for each coordinate that it depends on. */
  reads: number;
  /** Whether it is read along a row, so that a single value must be spread out. */
  spread: boolean;
  axis: number;
  kernel?: Kernel;
  operands: Float64Array[];
}

/** Operands come before what is made of them. */
function partsOf(tree: Expression, coordinates: readonly string[]): Part[] {
  const parts = new Map<Expression, Part>();
  const visit = (node: Expression): Part => {
    const known = parts.get(node);
    if (known) return known;
    const children = childrenOf(node).map(visit);
    const axis = node.type === "name" ? coordinates.indexOf(node.name) : -1;
    if (node.type === "name" && axis < 0) throw new Error(`No value is given for ${node.name}.`);
    const reads = children.reduce((bits, child) => bits | child.reads, axis < 0 ? 0 : 1 << axis);
    if (reads & 1) for (const child of children) child.spread = true;
    const values = new Float64Array(STRETCH).fill(node.type === "number" ? node.value : 0);
    const kernel = children.length > 0 ? kernelOf(node) : undefined;
    const part = {
      values,
      reads,
      spread: false,
      axis,
      kernel,
      operands: children.map((child) => child.values),
    };
    parts.set(node, part);
    return part;
  };
  visit(createSharer()(tree)).spread = true;
  return [...parts.values()];
}

export function gridSampler(tree: Expression, coordinates: readonly string[]): Sampler {
  const parts = partsOf(tree, coordinates);
  const result = parts[parts.length - 1].values;
  const indices = new Int32Array(coordinates.length);

  const update = (part: Part, axes: readonly ArrayLike<number>[], count: number): void => {
    const { values, axis } = part;
    const length = part.reads & 1 ? count : 1;
    if (axis >= 0) for (let i = 0; i < length; i++) values[i] = axes[axis][indices[axis] + i];
    part.kernel?.(values, part.operands, length);
    if (length < count && part.spread) values.fill(values[0], 1, count);
  };

  /** Moves to the next row, and returns the bits of the coordinates that have changed. */
  const nextRow = (axes: readonly ArrayLike<number>[]): number => {
    let changed = 0;
    for (let axis = 1; axis < axes.length; axis++) {
      if (axes[axis].length > 1) changed |= 1 << axis;
      if (++indices[axis] < axes[axis].length) break;
      indices[axis] = 0;
    }
    return changed;
  };

  return (axes, out = new Float64Array(axes.reduce((size, axis) => size * axis.length, 1))) => {
    const width = axes.length > 0 ? axes[0].length : 1;
    for (let first = 0; first < width; first += STRETCH) {
      const count = Math.min(STRETCH, width - first);
      const stretch = count === STRETCH ? result : result.subarray(0, count);
      indices.fill(0)[0] = first;
      for (let start = first, changed = 0; start < out.length; start += width, changed = nextRow(axes)) {
        for (const part of parts) if (start === first || part.reads & changed) update(part, axes, count);
        out.set(stretch, start);
      }
    }
    return out;
  };
}

/** The coordinates of one entry of a sampled field. */
export function pointOf(axes: readonly ArrayLike<number>[], entry: number): number[] {
  let rest = entry;
  return axes.map((axis) => {
    const index = rest % axis.length;
    rest = (rest - index) / axis.length;
    return axis[index];
  });
}
