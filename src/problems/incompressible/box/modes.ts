/**
 * The Fourier modes that a periodic cube keeps. A real field is stored by one mode of each conjugate pair, as
 * re, im, re, im, …; a velocity is three such spectra end to end. The field is the sum of amplitude × exp(ik·x).
 */

/** `sphere` keeps whole shells; `cube` keeps their corners too. Neither keeps the two-point wave. */
export type Truncation = "sphere" | "cube";

export interface Modes {
  readonly nodes: number;
  /** The side of the cube. */
  readonly length: number;
  /** 2π over the side: the width of a shell. */
  readonly unit: number;
  /** The largest mode number along an axis, and the last whole shell. */
  readonly cutoff: number;
  /** The first mode is the mean. */
  readonly count: number;
  /** Each mode's number along x, y and z, from -cutoff to cutoff. */
  readonly numbers: readonly Int16Array[];
  /** Each mode's distance from the mean, rounded. */
  readonly shell: Int16Array;
}

export function createModes(nodes: number, length = 2 * Math.PI, truncation: Truncation = "sphere"): Modes {
  const cutoff = Math.floor((nodes - 1) / 2);
  const room = ((2 * cutoff + 1) ** 3 + 1) / 2;
  const [xs, ys, zs, shell] = Array.from({ length: 4 }, () => new Int16Array(room));
  let count = 0;
  for (let z = 0; z <= cutoff; z++) {
    for (let y = z ? -cutoff : 0; y <= cutoff; y++) {
      for (let x = z || y ? -cutoff : 0; x <= cutoff; x++) {
        shell[count] = Math.round(Math.sqrt(x * x + y * y + z * z));
        if (truncation === "sphere" && shell[count] > cutoff) continue;
        xs[count] = x;
        ys[count] = y;
        zs[count++] = z;
      }
    }
  }
  const numbers = [xs, ys, zs].map((axis) => axis.slice(0, count));
  return {
    nodes,
    length,
    unit: (2 * Math.PI) / length,
    cutoff,
    count,
    numbers,
    shell: shell.slice(0, count),
  };
}

/** Zeros for a velocity, or for a force. */
export function vectorField({ count }: Modes): Float64Array {
  return new Float64Array(6 * count);
}

/** A view of one component's spectrum. */
export function component({ count }: Modes, vector: Float64Array, axis: number): Float64Array {
  return vector.subarray(2 * count * axis, 2 * count * (axis + 1));
}

/** A function of the mode number along one axis, at every mode: one array for each of the three axes. */
export function alongAxes({ cutoff, numbers }: Modes, of: (number: number) => number): Float64Array[] {
  const table = Float64Array.from({ length: 2 * cutoff + 1 }, (_, index) => of(index - cutoff));
  return numbers.map((axis) => new Float64Array(axis).map((number) => table[number + cutoff]));
}

/** The true wavenumbers. */
export function wavenumbersOf(modes: Modes): Float64Array[] {
  return alongAxes(modes, (number) => number * modes.unit);
}

/** The same vector field on other modes: cut off where they are fewer, and padded with zeros where they are more. */
export function resample(from: Modes, vector: Float64Array, to: Modes): Float64Array {
  const side = 2 * Math.max(from.cutoff, to.cutoff) + 1;
  // Both lists increase in this key, so one merge matches them.
  const key = ({ numbers: [x, y, z] }: Modes, mode: number): number =>
    x[mode] + side * (y[mode] + side * z[mode]);
  const result = vectorField(to);
  for (let mode = 0, source = 0; mode < to.count; mode++) {
    while (source < from.count - 1 && key(from, source) < key(to, mode)) source++;
    if (key(from, source) !== key(to, mode)) continue;
    for (let axis = 0; axis < 3; axis++) {
      result[2 * (axis * to.count + mode)] = vector[2 * (axis * from.count + source)];
      result[2 * (axis * to.count + mode) + 1] = vector[2 * (axis * from.count + source) + 1];
    }
  }
  return result;
}

/** out += scale × i k × spectrum: a derivative. */
export function addDerivative(out: Float64Array, spectrum: Float64Array, k: Float64Array, scale = 1): void {
  for (let mode = 0; mode < k.length; mode++) {
    const factor = scale * k[mode];
    out[2 * mode] -= factor * spectrum[2 * mode + 1];
    out[2 * mode + 1] += factor * spectrum[2 * mode];
  }
}

/** out += scale × gain × spectrum, with a real gain for each mode. */
export function addScaled(out: Float64Array, spectrum: Float64Array, gains: Float64Array, scale = 1): void {
  for (let mode = 0; mode < gains.length; mode++) {
    const factor = scale * gains[mode];
    out[2 * mode] += factor * spectrum[2 * mode];
    out[2 * mode + 1] += factor * spectrum[2 * mode + 1];
  }
}

/**
 * Subtracts a pressure gradient, formed with the wavenumbers `gradient`, so that k·vector = 0: the projection
 * δ_ij - k'_i k_j/(k'·k) of Park et al., eq. 8. It works in place.
 */
export function createProjection(
  modes: Modes,
  gradient?: readonly Float64Array[],
): (vector: Float64Array) => void {
  const { count } = modes;
  const k = wavenumbersOf(modes);
  const [kx, ky, kz] = k;
  const [gx, gy, gz] = (gradient ?? k).map((axis) => axis.slice());
  for (let mode = 1; mode < count; mode++) {
    const squared = kx[mode] ** 2 + ky[mode] ** 2 + kz[mode] ** 2;
    const product = gx[mode] * kx[mode] + gy[mode] * ky[mode] + gz[mode] * kz[mode];
    // Where a scheme cannot see a wave, no pressure of its own could balance it.
    const blind = Math.abs(product) < 1e-9 * squared;
    gx[mode] = blind ? kx[mode] / squared : gx[mode] / product;
    gy[mode] = blind ? ky[mode] / squared : gy[mode] / product;
    gz[mode] = blind ? kz[mode] / squared : gz[mode] / product;
  }
  return (vector) => {
    for (let x = 2, y = x + 2 * count, z = y + 2 * count; x < 2 * count; x++, y++, z++) {
      const mode = x >> 1;
      const divergence = kx[mode] * vector[x] + ky[mode] * vector[y] + kz[mode] * vector[z];
      vector[x] -= gx[mode] * divergence;
      vector[y] -= gy[mode] * divergence;
      vector[z] -= gz[mode] * divergence;
    }
  };
}

/** |k|² at every mode. */
export function squaresOf([kx, ky, kz]: readonly Float64Array[]): Float64Array {
  return kx.map((along, mode) => along * along + ky[mode] * ky[mode] + kz[mode] * kz[mode]);
}
