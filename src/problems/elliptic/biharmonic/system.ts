/** The coupled equations for u and h ∇u, whose fields lie end to end in one vector. */
import type { LinearMap } from "../../../numerics/krylov.ts";
import { stridesOf } from "../../../numerics/shape.ts";
import { axesMoved, type Offset, StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import { sineInverse } from "../sine-inverse.ts";
import { symmetricStencil } from "../stencil-system.ts";
import { type BiharmonicScheme, PADE } from "./schemes.ts";

export interface BiharmonicSystem {
  operator: LinearMap;
  precondition: LinearMap;
  /** From h⁴ f at every node. */
  rightSideOf(source: Float64Array): Float64Array;
}

/** Solves U_W/4 + U + U_E/4 = r in place along every line of an axis, with U = 0 on the sides. */
function padeSolver({ shape, interior }: StencilMatrix, axis: number): (field: Float64Array) => void {
  const [stride, side] = [stridesOf(shape)[axis], PADE.slope[1]];
  const inversePivots = new Float64Array(shape[axis]);
  for (let index = 1; index < shape[axis]; index++)
    inversePivots[index] = 1 / (1 - side * side * inversePivots[index - 1]);
  const scales = Float64Array.from(
    interior,
    (node) => inversePivots[Math.floor(node / stride) % shape[axis]],
  );
  return (field) => {
    for (let row = 0; row < interior.length; row++)
      field[interior[row]] = (field[interior[row]] - side * field[interior[row] - stride]) * scales[row];
    for (let row = interior.length - 1; row >= 0; row--)
      field[interior[row]] -= side * scales[row] * field[interior[row] + stride];
  };
}

export function biharmonicSystem(shape: number[], scheme: BiharmonicScheme): BiharmonicSystem {
  const { gradient } = scheme;
  const axes = shape.map((_, axis) => axis);
  const stencil = (weights: number[], factor: (offset: Offset) => number, centre = 0): StencilMatrix =>
    new StencilMatrix(
      shape,
      weights.length - 1,
      (offset) => weights[axesMoved(offset)] * factor(offset) + (axesMoved(offset) === 0 ? centre : 0),
    );
  // A diagonal near 1 makes all rows count alike. A power of two keeps the sum of the weights exactly zero.
  const unit = 2 ** -Math.round(Math.log2(scheme.value[0]));
  const blocks = [
    [stencil(scheme.value, () => unit), ...axes.map((j) => stencil(scheme.slope, (a) => unit * a[j]))],
    ...axes.map((i) => [
      stencil(gradient.value, (a) => -a[i]),
      ...axes.map((j) => stencil(gradient.slope, (a) => a[i] * a[j], Number(i === j))),
    ]),
  ];
  const { size } = blocks[0][0];
  const partsOf = (vector: Float64Array): Float64Array[] =>
    blocks.map((_, part) => vector.subarray(part * size, (part + 1) * size));

  const pades = axes.map((axis) => padeSolver(blocks[0][0], axis));
  const differences = axes.map((axis) => stencil(PADE.value, (a) => a[axis]));
  const plate = sineInverse(symmetricStencil(shape, [-2 * shape.length, 1]), 2);
  const plateScale = unit * (scheme.source[0] + 2 * shape.length * (scheme.source[1] ?? 0));
  const load = new Float64Array(size);

  return {
    operator(vector: Float64Array, out: Float64Array): void {
      const [from, to] = [partsOf(vector), partsOf(out.fill(0))];
      blocks.forEach((row, i) => row.forEach((block, j) => block.accumulate(from[j], to[i], 1)));
    },
    /** Block elimination, with Padé rules for the gradient and a simply supported plate for what remains. */
    precondition(residual: Float64Array, out: Float64Array): void {
      const [first, ...rest] = partsOf(residual);
      const [u, ...slopes] = partsOf(out);
      load.set(first);
      slopes.forEach((slope, axis) => {
        slope.set(rest[axis]);
        pades[axis](slope);
        blocks[0][axis + 1].accumulate(slope, load, -1);
      });
      for (let node = 0; node < size; node++) load[node] /= plateScale;
      plate(load, u);
      slopes.forEach((slope, axis) => {
        slope.set(rest[axis]);
        differences[axis].accumulate(u, slope, 1);
        pades[axis](slope);
      });
    },
    rightSideOf(source: Float64Array): Float64Array {
      const rightSide = new Float64Array(size * blocks.length);
      const rows = [
        stencil(scheme.source, () => unit),
        ...axes.map((i) => stencil(gradient.source, (a) => a[i])),
      ];
      partsOf(rightSide).forEach((part, row) => rows[row].apply(source, part));
      return rightSide;
    },
  };
}
