/**
 * A matrix with one stencil for each interior node of a box in one to three dimensions.
 *
 * Vectors hold every node, x fastest. The outermost nodes have no rows: they carry Dirichlet data, which
 * `residual` moves to the right side, and they are zero in corrections. For a Neumann side, add a layer of
 * nodes and give it no weight.
 */
import { BandMatrix, factoringBand, solveBand } from "./band.ts";
import type { LinearMap } from "./krylov.ts";
import { nodeCountOf, stridesOf } from "./shape.ts";

/** A step of -1, 0 or 1 along each axis. */
export type Offset = readonly number[];

/** In the order of memory, those that move along at most `mostAxes` axes: 1 gives 5 or 7 points, 2 gives 9 or 19. */
function compactOffsets(dimensions: number, mostAxes: number = dimensions): Offset[] {
  return Array.from({ length: 3 ** dimensions }, (_, index) =>
    Array.from({ length: dimensions }, (_, axis) => (Math.floor(index / 3 ** axis) % 3) - 1),
  ).filter((offset) => axesMoved(offset) <= mostAxes);
}

/** 0 for the centre, 1 across a face, 2 across an edge and 3 across a corner. */
export function axesMoved(offset: Offset): number {
  return offset.filter((step) => step !== 0).length;
}

/** The indices of the nodes that are on no side, in rising order. */
export function interiorNodes(shape: readonly number[]): Int32Array {
  const [nx, ny = 1, nz = 1] = shape;
  const [marginY, marginZ] = [shape.length > 1 ? 1 : 0, shape.length > 2 ? 1 : 0];
  const nodes = new Int32Array(shape.reduce((size, count) => size * (count - 2), 1));
  for (let k = marginZ, at = 0; k < nz - marginZ; k++)
    for (let j = marginY; j < ny - marginY; j++)
      for (let i = 1; i < nx - 1; i++) nodes[at++] = i + nx * (j + ny * k);
  return nodes;
}

export class StencilMatrix {
  readonly shape: readonly number[];
  readonly size: number;
  /** As `compactOffsets` lists them, so that the centre is the middle one. */
  readonly offsets: readonly Offset[];
  /** How far each offset moves in a vector. */
  readonly shifts: Int32Array;
  readonly interior: Int32Array;
  /** The weight of offset k at a node is weights[node * pitch + k]. */
  readonly weights: Float64Array;
  /** The number of offsets, or 0 if all nodes share one stencil. */
  readonly pitch: number;
  /** The slots whose weights are not zero throughout. */
  private readonly slots: Int32Array;

  /** With `uniform`, that gives the weights at every node. Otherwise they start at zero. */
  constructor(shape: readonly number[], mostAxes: number, uniform?: (offset: Offset) => number) {
    const strides = stridesOf(shape);
    this.shape = shape;
    this.size = nodeCountOf(shape);
    this.offsets = compactOffsets(shape.length, mostAxes);
    this.shifts = Int32Array.from(this.offsets, (offset) =>
      offset.reduce((sum, step, axis) => sum + step * strides[axis], 0),
    );
    this.interior = interiorNodes(shape);
    this.pitch = uniform ? 0 : this.offsets.length;
    this.weights = uniform
      ? Float64Array.from(this.offsets, uniform)
      : new Float64Array(this.size * this.pitch);
    this.slots = this.shifts.map((_, slot) => slot).filter((slot) => !uniform || this.weights[slot] !== 0);
  }

  /** The place of an offset in a stencil, or -1. */
  slotOf(offset: Offset): number {
    return this.offsets.findIndex((each) => each.every((step, axis) => step === offset[axis]));
  }

  /** out = A vector, which is zero on the sides. */
  readonly apply: LinearMap = (vector, out) => {
    out.fill(0);
    this.accumulate(vector, out, 1);
  };

  /** out += scale A vector. */
  accumulate(vector: Float64Array, out: Float64Array, scale: number): void {
    const { interior, shifts, weights, pitch, slots } = this;
    if (slots.length === 0) return;
    for (let row = 0; row < interior.length; row++) {
      const node = interior[row];
      const first = node * pitch;
      let sum = 0;
      for (let at = 0; at < slots.length; at++)
        sum += weights[first + slots[at]] * vector[node + shifts[slots[at]]];
      out[node] += scale * sum;
    }
  }

  /** out = rightSide - A vector, which is zero on the sides. `out` may be `rightSide` only if that is zero there. */
  residual(rightSide: Float64Array, vector: Float64Array, out: Float64Array): void {
    const { interior } = this;
    if (out !== rightSide) out.fill(0);
    for (let row = 0; row < interior.length; row++) out[interior[row]] = rightSide[interior[row]];
    this.accumulate(vector, out, -1);
  }
}

/** The half-width of the band that the interior nodes make. Its factors take about 40 bytes a node for each. */
export function halfBandwidth(shape: readonly number[]): number {
  return stridesOf(shape.map((count) => count - 2)).reduce((sum, stride) => sum + stride, 0);
}

/** The inverse by banded LU, or null if there is none. It yields its progress, as `factoringBand` does. */
export function* invertingStencils(matrix: StencilMatrix): Generator<number, LinearMap | null, void> {
  const { interior, shifts, weights, pitch } = matrix;
  const rowOf = new Int32Array(matrix.size).fill(-1);
  interior.forEach((node, row) => (rowOf[node] = row));
  const width = halfBandwidth(matrix.shape);
  const band = new BandMatrix(interior.length, width, width);
  interior.forEach((node, row) =>
    shifts.forEach((shift, slot) => {
      if (rowOf[node + shift] >= 0) band.set(row, rowOf[node + shift], weights[node * pitch + slot]);
    }),
  );
  const factors = yield* factoringBand(band);
  if (!factors) return null;
  const packed = new Float64Array(interior.length);
  return (vector, out) => {
    for (let row = 0; row < interior.length; row++) packed[row] = vector[interior[row]];
    solveBand(factors, packed);
    out.fill(0);
    for (let row = 0; row < interior.length; row++) out[interior[row]] = packed[row];
  };
}
