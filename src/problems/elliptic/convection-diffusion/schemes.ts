/** Difference equations for ∇²u + Σ c_i u_i = f in two and three dimensions. `drift` holds the c_i at every node. */
import { stridesOf } from "../../../numerics/shape.ts";
import { StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import type { Box } from "../../box.ts";

/** Gupta's nine- and nineteen-point schemes differ only in these numbers. */
const COMPACT: Record<number, { centre: number; face: number; ownDrift: number; ownSource: number }> = {
  2: { centre: 20, face: 4, ownDrift: 4, ownSource: 8 },
  3: { centre: 24, face: 2, ownDrift: -2, ownSource: 6 },
};

function neighbourSum(field: Float64Array, node: number, strides: number[]): number {
  let sum = 0;
  for (const stride of strides) sum += field[node + stride] + field[node - stride];
  return sum;
}

function jump(field: Float64Array, node: number, stride: number): number {
  return field[node + stride] - field[node - stride];
}

/** Σ c_i times the jump along axis i. */
function advected(field: Float64Array, node: number, drift: Float64Array[], strides: number[]): number {
  let sum = 0;
  for (let axis = 0; axis < strides.length; axis++)
    sum += drift[axis][node] * jump(field, node, strides[axis]);
  return sum;
}

/** Sections 2.2 and 2.3 of Gupta's review, with the sign of λ₃ in its c₁ corrected. Rows are 6h² times the equation. */
export function compactMatrix(shape: number[], h: number, drift: Float64Array[]): StencilMatrix {
  const matrix = new StencilMatrix(shape, 2);
  const strides = stridesOf(shape);
  const { centre, face, ownDrift } = COMPACT[shape.length];
  const weightAt = (node: number, offset: readonly number[], moved: number[]): number => {
    if (moved.length === 0) {
      let sum = centre;
      for (let axis = 0; axis < drift.length; axis++)
        sum += (h * drift[axis][node]) ** 2 + h * jump(drift[axis], node, strides[axis]);
      return -sum;
    }
    const [p, s] = [drift[moved[0]], offset[moved[0]]];
    if (moved.length === 1) {
      const odd =
        (h / 4) * (ownDrift * p[node] + neighbourSum(p, node, strides)) +
        ((h * h) / 8) * advected(p, node, drift, strides);
      return face + s * odd + (h / 2) * jump(p, node, strides[moved[0]]) + (h * p[node]) ** 2 / 2;
    }
    const [q, t] = [drift[moved[1]], offset[moved[1]]];
    const shear = jump(p, node, strides[moved[1]]) + jump(q, node, strides[moved[0]]);
    return (
      1 +
      (h / 2) * (s * p[node] + t * q[node]) +
      s * t * ((h / 8) * shear + ((h * h) / 4) * p[node] * q[node])
    );
  };
  const axes = matrix.offsets.map((offset) => offset.flatMap((step, axis) => (step === 0 ? [] : [axis])));
  for (const node of matrix.interior)
    for (let slot = 0; slot < matrix.pitch; slot++)
      matrix.weights[node * matrix.pitch + slot] = weightAt(node, matrix.offsets[slot], axes[slot]);
  return matrix;
}

/** In three dimensions the review prints h²/4 for the first factor, which must be h²/2. */
export function compactRightSide(
  { shape, size, interior }: StencilMatrix,
  h: number,
  drift: Float64Array[],
  source: Float64Array,
): Float64Array {
  const strides = stridesOf(shape);
  const { ownSource } = COMPACT[shape.length];
  const rightSide = new Float64Array(size);
  for (const node of interior) {
    const mean = ownSource * source[node] + neighbourSum(source, node, strides);
    rightSide[node] = ((h * h) / 2) * mean + (h ** 3 / 4) * advected(source, node, drift, strides);
  }
  return rightSide;
}

/** The diffusivity that turns central differences into each method, given half the cell Péclet number. */
const DIFFUSIVITY = {
  central: (): number => 1,
  upwind: (half: number): number => 1 + Math.abs(half),
  /** The least that keeps every neighbour's weight positive: multigrid can invert it where it cannot `central`. */
  hybrid: (half: number): number => Math.max(1, Math.abs(half)),
};

/** Five or seven points. Rows are the equation times the square of the spacing in x. */
export function crossMatrix(
  { shape, lines }: Box,
  drift: Float64Array[],
  method: keyof typeof DIFFUSIVITY,
): StencilMatrix {
  const matrix = new StencilMatrix(shape, 1);
  const { weights, pitch } = matrix;
  const diffusivityAt = DIFFUSIVITY[method];
  lines.forEach(({ spacing }, axis) => {
    const scale = (lines[0].spacing / spacing) ** 2;
    for (const node of matrix.interior) {
      const centre = node * pitch + shape.length;
      const half = (drift[axis][node] * spacing) / 2;
      const diffusivity = diffusivityAt(half);
      weights[centre + 1 + axis] = scale * (diffusivity + half);
      weights[centre - 1 - axis] = scale * (diffusivity - half);
      weights[centre] -= 2 * scale * diffusivity;
    }
  });
  return matrix;
}
