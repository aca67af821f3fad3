/** A blended scheme as a linear map of u alone: the derivative fields are worked out afresh for each product. */
import type { LinearMap } from "../../../numerics/krylov.ts";
import { stridesOf } from "../../../numerics/shape.ts";
import { StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import type { Box } from "../../box.ts";
import { type Blend, curvature, slope, twist, U } from "./blends.ts";
import { axisDerivatives, type LineScheme } from "./line-derivatives.ts";
import { mixedDerivative } from "./mixed-derivative.ts";
import { AXES, nextAxis } from "./modified.ts";

/** The 19-point matrix of the taps on u. */
export function matrixOf(shape: readonly number[], blends: readonly Blend[]): StencilMatrix {
  const matrix = new StencilMatrix(shape, 2);
  const { interior, weights, pitch } = matrix;
  for (const { coefficient, taps } of blends) {
    for (const { offset, weight } of taps.filter(({ field }) => field === U)) {
      const slot = matrix.slotOf(offset);
      for (let row = 0; row < interior.length; row++)
        weights[interior[row] * pitch + slot] += weight * coefficient[interior[row]];
    }
  }
  return matrix;
}

function addShifted(sum: Float64Array, weight: number, field: Float64Array, from: number): void {
  for (let at = 0; at < sum.length; at++) sum[at] += weight * field[from + at];
}

/** The product reads the sides of u, and is zero there. */
export function blendedOperator(
  { shape, lines }: Box,
  scheme: LineScheme,
  blends: readonly Blend[],
): LinearMap {
  const [nx, ny, nz] = shape;
  const spacings = lines.map(({ spacing }) => spacing);
  const strides = stridesOf(shape);
  const fields = Array.from({ length: twist(2) + 1 }, (): Float64Array => new Float64Array(nx * ny * nz));
  const alongAxes = AXES.map((i) => axisDerivatives(scheme, shape, i, spacings[i]));
  const inPlanes = AXES.filter((i) =>
    blends.some(({ taps }) => taps.some(({ field }) => field === twist(i))),
  ).map((i) => ({
    i,
    derive: mixedDerivative(shape, spacings, i, nextAxis(i)),
  }));
  const shifts = blends.map(({ taps }) =>
    taps.map(({ offset }) => offset.reduce((sum, step, i) => sum + step * strides[i], 0)),
  );
  // One plane at a time, from its first interior node to its last, so that the sums stay in the cache.
  const sum = new Float64Array(nx * (ny - 2) - 2);

  return (u, out) => {
    fields[U] = u;
    alongAxes.forEach((derive, i) => derive(u, [fields[slope(i)], fields[curvature(i)]]));
    for (const { i, derive } of inPlanes)
      derive(u, fields[slope(i)], fields[slope(nextAxis(i))], fields[twist(i)]);
    out.fill(0);
    for (let plane = 1; plane < nz - 1; plane++) {
      const start = plane * nx * ny + nx + 1;
      blends.forEach(({ coefficient, taps }, index) => {
        sum.fill(0);
        taps.forEach(({ field, weight }, tap) =>
          addShifted(sum, weight, fields[field], start + shifts[index][tap]),
        );
        for (let at = 0; at < sum.length; at++) out[start + at] += coefficient[start + at] * sum[at];
      });
      for (let side = start + nx - 2; side < start + sum.length; side += nx) out[side] = out[side + 1] = 0;
    }
  };
}
