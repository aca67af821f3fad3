/** Between the modes of a real field and its values on a grid, which may be finer than the modes need. */
import { gridTransformer } from "../../../numerics/grid-fft.ts";
import type { Modes } from "./modes.ts";

export interface BoxTransform {
  /** Nodes along a side, and in all. x is fastest, and the first node is at the origin. */
  readonly points: number;
  readonly size: number;
  toGrid(spectrum: Float64Array, field: Float64Array): void;
  /** The derivative that has the wavenumber `k` at each mode. */
  derivativeToGrid(spectrum: Float64Array, k: Float64Array, field: Float64Array): void;
  /** Drops what the modes cannot hold. */
  toModes(field: Float64Array, spectrum: Float64Array): void;
  productToModes(first: Float64Array, second: Float64Array, spectrum: Float64Array): void;
}

/**
 * With an even side, neighbours along x are read as one complex number, which halves the transform Z. Then
 * 2 X(k) = (1 - i w) Z(k) + (1 + i w) conj Z(-k), with w = exp(-i k_x h). An odd side takes w = 0 and no pairs.
 */
export function createTransform(modes: Modes, points: number = modes.nodes): BoxTransform {
  const { count, numbers } = modes;
  const size = points ** 3;
  const paired = points % 2 === 0;
  const row = paired ? points / 2 : points;
  const transformer = gridTransformer([row, points, points]);
  const { data } = transformer;
  const placeOf = (mode: number, sign: number): number => {
    const wrapped = (axis: number, side: number): number => (sign * numbers[axis][mode] + points) % side;
    return 2 * (wrapped(0, row) + row * (wrapped(1, points) + points * wrapped(2, points)));
  };
  const [ahead, behind] = [1, -1].map((sign) => new Int32Array(count).map((_, mode) => placeOf(mode, sign)));
  const [cosines, sines] = [Math.cos, Math.sin].map((wave) =>
    new Float64Array(numbers[0]).map((number) => (paired ? wave((2 * Math.PI * number) / points) : 0)),
  );

  const place = (mode: number, re: number, im: number): void => {
    const cosine = cosines[mode];
    const sine = sines[mode];
    data[ahead[mode]] += (1 - sine) * re - cosine * im;
    data[ahead[mode] + 1] += (1 - sine) * im + cosine * re;
    data[behind[mode]] += (1 + sine) * re + cosine * im;
    data[behind[mode] + 1] += cosine * re - (1 + sine) * im;
  };
  const synthesise = (field: Float64Array): void => {
    transformer.transform(1);
    if (paired) field.set(data);
    else for (let node = 0; node < size; node++) field[node] = data[2 * node];
  };
  const analyse = (spectrum: Float64Array): void => {
    for (let node = paired ? -1 : size - 1; node >= 0; node--) {
      data[2 * node] = data[node];
      data[2 * node + 1] = 0;
    }
    transformer.transform(-1);
    const scale = 0.5 / size;
    for (let mode = 0; mode < count; mode++) {
      const cosine = cosines[mode];
      const sine = sines[mode];
      const a = data[ahead[mode]];
      const b = data[ahead[mode] + 1];
      const c = data[behind[mode]];
      const d = data[behind[mode] + 1];
      spectrum[2 * mode] = scale * (a + c - sine * (a - c) + cosine * (b + d));
      spectrum[2 * mode + 1] = scale * (b - d - sine * (b + d) - cosine * (a - c));
    }
  };

  return {
    points,
    size,
    toGrid(spectrum: Float64Array, field: Float64Array): void {
      data.fill(0);
      // The mean is its own conjugate, so it is placed twice.
      place(0, spectrum[0] / 2, 0);
      for (let mode = 1; mode < count; mode++) place(mode, spectrum[2 * mode], spectrum[2 * mode + 1]);
      synthesise(field);
    },
    derivativeToGrid(spectrum: Float64Array, k: Float64Array, field: Float64Array): void {
      data.fill(0);
      for (let mode = 1; mode < count; mode++) {
        place(mode, -k[mode] * spectrum[2 * mode + 1], k[mode] * spectrum[2 * mode]);
      }
      synthesise(field);
    },
    toModes(field: Float64Array, spectrum: Float64Array): void {
      data.set(field);
      analyse(spectrum);
    },
    productToModes(first: Float64Array, second: Float64Array, spectrum: Float64Array): void {
      for (let node = 0; node < size; node++) data[node] = first[node] * second[node];
      analyse(spectrum);
    },
  };
}

export function gridFields({ size }: BoxTransform, count: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(size));
}
