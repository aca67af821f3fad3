/**
 * Poisson's equation on the unit sphere. A meridian goes on over each pole along the opposite longitude, so it is a
 * periodic line of twice the latitudes. The wave exp(imλ) is even or odd about the poles as m is, which folds the line.
 */
import { LuDecomposition, Matrix } from "ml-matrix";
import { fourierTransform } from "../../../numerics/fft.ts";
import { createWorkspace } from "../../../numerics/workspace.ts";
import { centredOperator, centredSymbols } from "../../../schemes/centred.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { maxNorm } from "../../norms.ts";

/** A zonal wave this much weaker than the strongest is round-off, and needs no solve. */
const NEGLIGIBLE = 1e-15;

/** For even and for odd waves. */
function foldedMatrices(scheme: Scheme, count: number, derivative: 1 | 2): Matrix[] {
  const length = 2 * count;
  const workspace = createWorkspace({ shape: [length], fields: 2, simd: false });
  const [impulse, response] = [workspace.field(), workspace.field()];
  impulse[0] = 1;
  const line = { workspace, axis: 0, boundary: "periodic", spacing: Math.PI / count, derivative } as const;
  centredOperator(scheme, line).apply(impulse, response);
  return [1, -1].map((parity) =>
    Matrix.from1DArray(
      count,
      count,
      Array.from({ length: count * count }, (_, at) => {
        const [row, column] = [Math.floor(at / count), at % count];
        return response[(row - column + length) % length] + parity * response[row + column + 1];
      }),
    ),
  );
}

/** The equation of a wave that is constant along each parallel fixes no constant, so its mean is set to zero. */
function withZeroMean(matrix: Matrix, weights: Float64Array): Matrix {
  const { rows } = matrix;
  return matrix.addColumn(rows, new Array<number>(rows).fill(1)).addRow(rows, [...weights, 0]);
}

/** Fields have longitude varying fastest. ψ has zero mean, and `slope` is ∂ψ/∂φ by the same scheme. */
export function invertVorticity(
  scheme: Scheme,
  latitudes: Float64Array,
  vorticity: Float64Array,
): Record<"psi" | "slope", Float64Array> {
  const count = latitudes.length;
  const [length, spacing] = [2 * count, Math.PI / count];
  const [first, second] = ([1, 2] as const).map((derivative) => foldedMatrices(scheme, count, derivative));
  const tangents = Array.from(latitudes, Math.tan);
  const meridional = second.map((matrix, parity) =>
    matrix.sub(first[parity].clone().mulColumnVector(tangents)),
  );
  const zonal = centredSymbols(scheme).second;
  const cosines = latitudes.map(Math.cos);
  const transform = fourierTransform(length);
  const parallels = (): Float64Array[] => Array.from(latitudes, () => new Float64Array(2 * length));
  const [source, psi, slope] = [parallels(), parallels(), parallels()];
  source.forEach((parallel, row) => {
    for (let node = 0; node < length; node++) parallel[2 * node] = vorticity[row * length + node];
    transform.forward(parallel);
  });
  const floor = NEGLIGIBLE * Math.max(...source.map(maxNorm));

  for (let m = 0; m <= count; m++) {
    const right = source.map((parallel) => [parallel[2 * m], parallel[2 * m + 1]]);
    const kSquared = zonal(m * spacing).value / spacing ** 2;
    // A first derivative taken twice cannot see the two-point wave.
    const unseen = m > 0 && Math.abs(kSquared) < 1e-9;
    if (unseen || right.flat().every((value) => Math.abs(value) <= floor)) continue;
    const matrix = meridional[m % 2].clone();
    cosines.forEach((cosine, row) => matrix.set(row, row, matrix.get(row, row) - kSquared / cosine ** 2));
    const solution = new LuDecomposition(m === 0 ? withZeroMean(matrix, cosines) : matrix)
      .solve(new Matrix(m === 0 ? [...right, [0, 0]] : right))
      .subMatrix(0, count - 1, 0, 1);
    // Only the real part is kept below, so each wave stands for its conjugate too.
    solution.mul(m === 0 || m === count ? 1 : 2);
    const derivative = first[m % 2].mmul(solution);
    for (let row = 0; row < count; row++) {
      psi[row].set(solution.getRow(row), 2 * m);
      slope[row].set(derivative.getRow(row), 2 * m);
    }
  }

  const fieldOf = (spectra: Float64Array[]): Float64Array => {
    for (const parallel of spectra) transform.inverse(parallel);
    return vorticity.map((_, at) => spectra[Math.floor(at / length)][2 * (at % length)]);
  };
  return { psi: fieldOf(psi), slope: fieldOf(slope) };
}
