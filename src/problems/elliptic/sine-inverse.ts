import type { LinearMap } from "../../numerics/krylov.ts";
import { stridesOf } from "../../numerics/shape.ts";
import type { StencilMatrix } from "../../numerics/stencil-matrix.ts";
import { type Ends, trigTransform } from "../../numerics/trig-transform.ts";

/**
 * The inverse of a power of a matrix whose stencil is the same at every node and even along every axis, so that
 * sines are its eigenvectors.
 */
export function sineInverse(
  { shape, offsets, weights, pitch, interior }: StencilMatrix,
  power: number = 1,
): LinearMap {
  const transform = trigTransform(
    shape,
    shape.map((): Ends => ["odd", "odd"]),
  );
  const strides = stridesOf(shape);
  const versines = transform.angles.map((angles) => angles.map((angle) => 2 * Math.sin(angle / 2) ** 2));
  // The eigenvalue is Σ weight Π cos. As a polynomial in 1 - cos, the small ones lose no digits. Bits name axes.
  const coefficients = Float64Array.from({ length: 2 ** shape.length }, (_, axes) =>
    offsets.reduce(
      (sum, offset, slot) =>
        sum +
        offset.reduce(
          (term, step, axis) => (axes & (1 << axis) ? -Math.abs(step) * term : term),
          weights[interior[0] * pitch + slot],
        ),
      0,
    ),
  );
  const terms = new Float64Array(coefficients.length);
  const scales = new Float64Array(interior.length).map((_, row) => {
    terms.set(coefficients);
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      const versine = versines[axis][(Math.floor(interior[row] / strides[axis]) % shape[axis]) - 1];
      for (let rest = 0; rest < 1 << axis; rest++) terms[rest] += versine * terms[rest + (1 << axis)];
    }
    return terms[0] ** -power;
  });
  return (vector, out) => {
    out.fill(0);
    for (let row = 0; row < interior.length; row++) out[interior[row]] = vector[interior[row]];
    transform.forward(out);
    for (let row = 0; row < interior.length; row++) out[interior[row]] *= scales[row];
    transform.inverse(out);
  };
}
