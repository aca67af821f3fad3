/** The compact derivatives along grid lines that the blended schemes rest on, with Ma and Ge's closures. */
import { BandMatrix, factorBand, solveBand } from "../../../numerics/band.ts";
import { stridesOf } from "../../../numerics/shape.ts";

/** Σ first g' + Σ second g'' = Σ values g at unit spacing. Each list runs inwards from an end, or over -1, 0, 1. */
export interface Relation {
  first: readonly number[];
  second?: readonly number[];
  values: readonly number[];
}

/** One relation for each derivative. */
export type LineScheme = Record<"left" | "interior" | "right", readonly Relation[]>;

/** Eqs. 43-45, B.1 and B.2. The two closures are not mirror images. */
export const PADE: LineScheme = {
  left: [{ first: [1, 14 / 15], values: [-184 / 75, 703 / 180, -89 / 30, 67 / 30, -77 / 90, 41 / 300] }],
  interior: [{ first: [1, 4, 1], values: [-3, 0, 3] }],
  right: [{ first: [1, -14 / 15], values: [52 / 25, -1067 / 180, 67 / 10, -41 / 10, 133 / 90, -69 / 300] }],
};

/** Eqs. 81 and 82 print -4/9 last, with which the weights would not sum to zero. */
const CURVATURE = [-403 / 18, 33, -21 / 2, -1 / 9];

/** Eqs. 64-69, 81, 82, and for g' at the ends 87 and 88, of which 75 and 76 are misprinted copies. */
export const COMBINED: LineScheme = {
  left: [
    { first: [1, 1 / 5], values: [-149 / 60, 1723 / 300, -7, 19 / 3, -43 / 12, 23 / 20, -4 / 25] },
    { first: [26 / 3, 6, -3], second: [1, -6], values: CURVATURE },
  ],
  interior: [
    { first: [7 / 16, 1, 7 / 16], second: [1 / 16, 0, -1 / 16], values: [-15 / 16, 0, 15 / 16] },
    { first: [-9 / 8, 0, 9 / 8], second: [-1 / 8, 1, -1 / 8], values: [3, -6, 3] },
  ],
  right: [
    { first: [1, -1 / 5], values: [29 / 12, -1877 / 300, 8, -7, 47 / 12, -5 / 4, 13 / 75] },
    { first: [-26 / 3, -6, 3], second: [1, -6], values: CURVATURE },
  ],
};

export function fewestNodes({ left }: LineScheme): number {
  return left[0].values.length;
}

/** The right side of a closure. Its weights sum to zero, so taking differences first spares round-off. */
export function closureSum({ values }: Relation, field: Float64Array, end: number, step: number): number {
  let sum = 0;
  for (let k = 1; k < values.length; k++) sum += values[k] * (field[end + k * step] - field[end]);
  return sum;
}

function matrixOf({ left, interior, right }: LineScheme, count: number): BandMatrix {
  const width = interior.length;
  const matrix = width === 1 ? new BandMatrix(count, 1, 1) : new BandMatrix(2 * count, 5, 3);
  for (let node = 0; node < count; node++) {
    const [relations, from, step] =
      node === 0 ? [left, 0, 1] : node === count - 1 ? [right, node, -1] : [interior, node - 1, 1];
    relations.forEach(({ first, second = [] }, row) =>
      [first, second].forEach((weights, order) =>
        weights.forEach((weight, k) =>
          matrix.set(width * node + row, width * (from + k * step) + order, weight),
        ),
      ),
    );
  }
  return matrix;
}

/** Writes the first derivative of a field along one axis, and with a combined scheme the second too. */
export type AxisDerivatives = (field: Float64Array, derivatives: readonly Float64Array[]) => void;

export function axisDerivatives(
  scheme: LineScheme,
  shape: readonly number[],
  axis: number,
  spacing: number,
): AxisDerivatives {
  const { left, interior, right } = scheme;
  const [count, stride, width] = [shape[axis], stridesOf(shape)[axis], interior.length];
  const factors = factorBand(matrixOf(scheme, count));
  if (!factors) throw new Error(`The compact relations are singular on ${count} nodes.`);
  const line = new Float64Array(width * count);
  const last = count - 1;

  const solveLine = (field: Float64Array, start: number, derivatives: readonly Float64Array[]): void => {
    for (let row = 0; row < width; row++) {
      const { values } = interior[row];
      const before = values[0];
      const after = values[2];
      line[row] = closureSum(left[row], field, start, stride);
      for (let m = 1, at = start + stride; m < last; m++, at += stride)
        line[width * m + row] =
          before * (field[at - stride] - field[at]) + after * (field[at + stride] - field[at]);
      line[width * last + row] = closureSum(right[row], field, start + last * stride, -stride);
    }
    solveBand(factors, line);
    for (let row = 0, scale = 1 / spacing; row < width; row++, scale /= spacing) {
      const out = derivatives[row];
      for (let m = 0; m < count; m++) out[start + m * stride] = scale * line[width * m + row];
    }
  };

  return (field, derivatives) => {
    for (let block = 0; block < field.length; block += stride * count)
      for (let start = block; start < block + stride; start++) solveLine(field, start, derivatives);
  };
}
