/** The largest singular value of a small matrix of terms, at every node. */
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import {
  add,
  div,
  dot,
  mul,
  norm,
  sqrt,
  square,
  sub,
  type Term,
} from "../../../../numerics/pointwise/terms.ts";
import type { Task } from "../../solver/parts.ts";

/** Of a 2 × 2 or a 3 × 3 matrix. The task writes `out`, and may spoil the two `work` fields. */
export function spectralNorm(
  matrix: readonly Term[][],
  out: Float64Array,
  work: readonly Float64Array[],
): Task {
  if (matrix.length === 2) {
    const [[a, b], [c, d]] = matrix;
    return pointwise([out, mul(0.5, add(norm([add(a, d), sub(b, c)]), norm([sub(a, d), add(b, c)])))]);
  }
  // The trigonometric solution of the characteristic cubic of A Aᵀ. Less its mean eigenvalue, that matrix has
  // a, b, c on its diagonal and d, e, f beside it.
  const squares = matrix.map((row) => dot(row, row));
  const mean = div(add(...squares), 3);
  const [a, b, c] = squares.map((entry) => sub(entry, mean));
  const [d, e, f] = [dot(matrix[0], matrix[1]), dot(matrix[0], matrix[2]), dot(matrix[1], matrix[2])];
  const [spreads, determinants] = work;
  const invariants = pointwise(
    [out, mean],
    [spreads, sqrt(div(add(dot([a, b, c], [a, b, c]), mul(2, dot([d, e, f], [d, e, f]))), 6))],
    [determinants, sub(add(mul(a, b, c), mul(2, d, e, f)), dot([a, b, c], [f, e, d].map(square)))],
  );
  return () => {
    invariants();
    for (let node = 0; node < out.length; node++) {
      const spread = spreads[node];
      const scale = 2 * spread * spread * spread;
      const cosine = scale > 0 ? Math.max(-1, Math.min(1, determinants[node] / scale)) : 1;
      out[node] = Math.sqrt(out[node] + 2 * spread * Math.cos(Math.acos(cosine) / 3));
    }
  };
}
