/** The sixth-order mixed derivative of Ma and Ge, eqs. 70-72 and 87-98, solved plane by plane. */
import { stridesOf } from "../../../numerics/shape.ts";
import { closureSum, COMBINED } from "./line-derivatives.ts";

/** A Gauss-Seidel sweep leaves under a quarter of the error. A fixed count keeps the result linear in u, as GMRES needs. */
const SWEEPS = 24;

const [LEFT, RIGHT] = [COMBINED.left[0], COMBINED.right[0]];

/** The corners take the closure along the rows. */
function relax(w: Float64Array, known: Float64Array, width: number): void {
  const top = w.length - width;
  const [left, right] = [LEFT.first[1], RIGHT.first[1]];
  w.set(known);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let at = 1; at < width - 1; at++) {
      w[at] = known[at] - left * w[at + width];
      w[top + at] = known[top + at] - right * w[top + at - width];
    }
    for (let row = 0; row <= top; row += width) {
      w[row] = known[row] - left * w[row + 1];
      w[row + width - 1] = known[row + width - 1] - right * w[row + width - 2];
    }
    for (let row = width; row < top; row += width) {
      let behind = w[row - width] + w[row + width];
      let level = w[row + 1 - width] + w[row + 1 + width];
      let value = w[row];
      for (let at = row + 1; at < row + width - 1; at++) {
        const ahead = w[at + 1 - width] + w[at + 1 + width];
        value = known[at] + (behind + ahead) / 32 - (level + w[at + 1]) / 16 - value / 16;
        w[at] = value;
        behind = level;
        level = ahead;
      }
    }
  }
}

/** Writes u_ij at every node, from u, u_i and u_j. */
export type MixedDerivative = (
  u: Float64Array,
  ui: Float64Array,
  uj: Float64Array,
  out: Float64Array,
) => void;

export function mixedDerivative(
  shape: readonly number[],
  spacings: readonly number[],
  i: number,
  j: number,
): MixedDerivative {
  const across = 3 - i - j;
  const strides = stridesOf(shape);
  const [si, sj, hi, hj, width, height] = [
    strides[i],
    strides[j],
    spacings[i],
    spacings[j],
    shape[i],
    shape[j],
  ];
  const [known, w] = [new Float64Array(width * height), new Float64Array(width * height)];
  return (u, ui, uj, out) => {
    for (let plane = 0; plane < shape[across]; plane++) {
      const origin = plane * strides[across];
      for (let b = 0; b < height; b++) {
        const start = origin + b * sj;
        known[b * width] = closureSum(LEFT, uj, start, si) / hi;
        known[(b + 1) * width - 1] = closureSum(RIGHT, uj, start + (width - 1) * si, -si) / hi;
        for (let a = 1, at = start + si; a < width - 1; a++, at += si) {
          if (b === 0) known[a] = closureSum(LEFT, ui, at, sj) / hj;
          else if (b === height - 1) known[b * width + a] = closureSum(RIGHT, ui, at, -sj) / hj;
          else {
            const twist = u[at + si + sj] - u[at - si + sj] - (u[at + si - sj] - u[at - si - sj]);
            const slopes = (uj[at + si] - uj[at - si]) / hi + (ui[at + sj] - ui[at - sj]) / hj;
            known[b * width + a] = (9 / 16) * (slopes - twist / (2 * hi * hj));
          }
        }
      }
      relax(w, known, width);
      for (let b = 0; b < height; b++)
        for (let a = 0; a < width; a++) out[origin + a * si + b * sj] = w[b * width + a];
    }
  };
}
