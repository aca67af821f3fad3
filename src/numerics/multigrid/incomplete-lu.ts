/** Incomplete LU with no fill outside the stencil (Meijerink and van der Vorst, 1977), as a smoother. */
import type { LinearMap } from "../krylov.ts";
import type { StencilMatrix } from "../stencil-matrix.ts";

/** For each earlier neighbour, pairs of slots: one in its row of U, and where that falls in the present row. */
function overlaps(matrix: StencilMatrix, half: number): Int32Array[] {
  return matrix.offsets.slice(0, half).map((earlier) =>
    Int32Array.from(
      matrix.offsets.slice(half + 1).flatMap((later, upperSlot) => {
        const slot = matrix.slotOf(earlier.map((step, axis) => step + later[axis]));
        return slot < 0 ? [] : [upperSlot, slot];
      }),
    ),
  );
}

/** An approximate inverse. It may work in place, and `out` must be zero on the sides. */
export function incompleteLu(matrix: StencilMatrix): LinearMap {
  const { size, interior, shifts, weights, pitch } = matrix;
  const half = (shifts.length - 1) / 2;
  const pairs = overlaps(matrix, half);
  // Both factors are held over their pivots. Single precision is ample for a smoother, and halves the traffic.
  const [lower, upper] = [new Float32Array(size * half), new Float32Array(size * half)];
  const inversePivots = new Float64Array(size);
  const stencil = new Float64Array(shifts.length);
  for (let row = 0; row < interior.length; row++) {
    const node = interior[row];
    for (let slot = 0; slot < stencil.length; slot++) stencil[slot] = weights[node * pitch + slot];
    const centre = stencil[half];
    for (let slot = 0; slot < half; slot++) {
      const [lead, overlap, first] = [stencil[slot], pairs[slot], (node + shifts[slot]) * half];
      for (let at = 0; at < overlap.length; at += 2)
        stencil[overlap[at + 1]] -= lead * upper[first + overlap[at]];
    }
    // A pivot that has all but vanished, as the last of a singular matrix does, would swamp the sweep.
    const inverse = 1 / (stencil[half] / centre > 1e-3 ? stencil[half] : centre);
    inversePivots[node] = inverse;
    for (let slot = 0; slot < half; slot++) {
      lower[node * half + slot] = stencil[slot] * inverse;
      upper[node * half + slot] = stencil[half + 1 + slot] * inverse;
    }
  }
  return (vector, out) => {
    for (let row = 0; row < interior.length; row++) {
      const node = interior[row];
      let value = vector[node] * inversePivots[node];
      for (let slot = 0; slot < half; slot++) value -= lower[node * half + slot] * out[node + shifts[slot]];
      out[node] = value;
    }
    for (let row = interior.length - 1; row >= 0; row--) {
      const node = interior[row];
      let value = out[node];
      for (let slot = half - 1; slot >= 0; slot--)
        value -= upper[node * half + slot] * out[node + shifts[half + 1 + slot]];
      out[node] = value;
    }
  };
}
