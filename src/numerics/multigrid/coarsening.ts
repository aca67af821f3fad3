/**
 * Halves a grid along the one axis that is most strongly coupled. Interpolation follows the operator, and the
 * coarse operator is its Galerkin product, as in Ashby and Falgout (1996). The even nodes and the last are
 * kept, so any size will do.
 */
import { stridesOf } from "../shape.ts";
import { StencilMatrix } from "../stencil-matrix.ts";

export interface Coarsening {
  coarse: StencilMatrix;
  /** fine += P coarse. */
  prolong(coarse: Float64Array, fine: Float64Array): void;
  /** coarse = Pᵀ fine, but for values on the sides, which mean nothing. */
  restrict(fine: Float64Array, coarse: Float64Array): void;
}

/** A fine node takes `before` times coarse node `parents`, and `after` times the next along the axis. */
interface Interpolation {
  parents: Int32Array;
  before: Float64Array;
  after: Float64Array;
}

function strongestAxis({ shape, offsets, interior, weights, pitch }: StencilMatrix): number {
  const strengths = shape.map(() => 0);
  const centre = (offsets.length - 1) / 2;
  const sampling = 1 + 2 * Math.floor(interior.length / 4000);
  for (let row = 0; row < interior.length; row += sampling) {
    const first = interior[row] * pitch;
    for (let slot = 0; slot < offsets.length; slot++)
      for (let axis = 0; axis < shape.length; axis++)
        if (offsets[slot][axis] !== 0) strengths[axis] -= weights[first + slot] / weights[first + centre];
  }
  const open = shape.flatMap((count, axis) => (count > 3 ? [axis] : []));
  return open.reduce((best, axis) => (strengths[axis] > strengths[best] ? axis : best));
}

function nearestInterior(node: number, shape: readonly number[], strides: number[]): number {
  let nearest = node;
  for (let axis = 0; axis < shape.length; axis++) {
    const index = Math.floor(node / strides[axis]) % shape[axis];
    if (index === 0) nearest += strides[axis];
    if (index === shape[axis] - 1) nearest -= strides[axis];
  }
  return nearest;
}

/** A dropped node satisfies its own equation, summed across the other axes. */
function interpolationOf(fine: StencilMatrix, axis: number, coarseCount: number): Interpolation {
  const { shape, size, weights, pitch } = fine;
  const strides = stridesOf(shape);
  const [stride, count] = [strides[axis], shape[axis]];
  const steps = Int32Array.from(fine.offsets, (offset) => offset[axis] + 1);
  const [parents, before, after] = [new Int32Array(size), new Float64Array(size), new Float64Array(size)];
  const sums = new Float64Array(3);
  for (let node = 0; node < size; node++) {
    const line = Math.floor(node / stride);
    const index = line % count;
    const parent = index === count - 1 ? coarseCount - 1 : index >> 1;
    parents[node] = (node % stride) + stride * (parent + coarseCount * Math.floor(line / count));
    before[node] = 1;
    if (index % 2 === 0 || index === count - 1) continue;
    const first = nearestInterior(node, shape, strides) * pitch;
    sums[0] = sums[1] = sums[2] = 0;
    for (let slot = 0; slot < steps.length; slot++) sums[steps[slot]] += weights[first + slot];
    // Weights of the wrong sign, as central convection gives, are dropped: interpolation must not amplify.
    const [left, right] = [Math.max(0, -sums[0] / sums[1]), Math.max(0, -sums[2] / sums[1])];
    const total = Math.max(1, left + right);
    before[node] = total < Infinity ? left / total : 0.5;
    after[node] = total < Infinity ? right / total : 0.5;
  }
  return { parents, before, after };
}

function galerkinProduct(
  fine: StencilMatrix,
  coarse: StencilMatrix,
  axis: number,
  { parents, before, after }: Interpolation,
): void {
  const { interior, shifts, weights, pitch } = fine;
  const [stride, count] = [stridesOf(fine.shape)[axis], fine.shape[axis]];
  const steps = Int32Array.from(fine.offsets, (offset) => offset[axis]);
  const level = Int32Array.from(fine.offsets, (offset) =>
    coarse.slotOf(offset.map((step, each) => (each === axis ? 0 : step))),
  );
  const slotStride = 3 ** axis;
  const product = coarse.weights;
  for (let row = 0; row < interior.length; row++) {
    const node = interior[row];
    const index = Math.floor(node / stride) % count;
    for (let side = 0; side <= index % 2; side++) {
      const share = side === 0 ? before[node] : after[node];
      const first = (parents[node] + side * stride) * coarse.pitch;
      for (let slot = 0; slot < shifts.length; slot++) {
        const target = node + shifts[slot];
        const reached = index + steps[slot];
        const step = (reached === count - 1 ? count >> 1 : reached >> 1) - (index >> 1) - side;
        const at = first + level[slot] + step * slotStride;
        const weight = share * weights[node * pitch + slot];
        product[at] += weight * before[target];
        if (after[target] !== 0) product[at + slotStride] += weight * after[target];
      }
    }
  }
}

/** The grid must have more than three nodes along some axis. */
export function coarsen(fine: StencilMatrix): Coarsening {
  const axis = strongestAxis(fine);
  const shape = fine.shape.map((count, each) => (each === axis ? (count >> 1) + 1 : count));
  const coarse = new StencilMatrix(shape, shape.length);
  const interpolation = interpolationOf(fine, axis, shape[axis]);
  galerkinProduct(fine, coarse, axis, interpolation);
  const { parents, before, after } = interpolation;
  const { interior } = fine;
  const stride = stridesOf(shape)[axis];
  return {
    coarse,
    prolong(from: Float64Array, to: Float64Array): void {
      for (let row = 0; row < interior.length; row++) {
        const node = interior[row];
        to[node] += before[node] * from[parents[node]] + after[node] * from[parents[node] + stride];
      }
    },
    restrict(from: Float64Array, to: Float64Array): void {
      to.fill(0);
      for (let row = 0; row < interior.length; row++) {
        const node = interior[row];
        to[parents[node]] += before[node] * from[node];
        to[parents[node] + stride] += after[node] * from[node];
      }
    },
  };
}
