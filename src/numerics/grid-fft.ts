/** The Fourier transform of a field on a periodic grid, x fastest, stored as `fft.ts` stores a line. */
import { fourierTransform, type FourierTransform } from "./fft.ts";

export function gridTransform(shape: readonly number[]): FourierTransform {
  const axes = shape.map((length) => ({
    transform: fourierTransform(length),
    line: new Float64Array(2 * length),
  }));
  const sweep = (data: Float64Array, direction: keyof FourierTransform): void => {
    let stride = 2;
    for (const { transform, line } of axes) {
      const length = line.length / 2;
      for (let block = 0; block < data.length; block += stride * length) {
        for (let first = block; first < block + stride; first += 2) {
          for (let i = 0; i < length; i++) {
            line[2 * i] = data[first + i * stride];
            line[2 * i + 1] = data[first + i * stride + 1];
          }
          transform[direction](line);
          for (let i = 0; i < length; i++) {
            data[first + i * stride] = line[2 * i];
            data[first + i * stride + 1] = line[2 * i + 1];
          }
        }
      }
      stride *= length;
    }
  };
  return { forward: (data) => sweep(data, "forward"), inverse: (data) => sweep(data, "inverse") };
}

/** kh of each entry of a transform, in (-π, π]. */
export function gridWavenumbers(length: number): Float64Array {
  return new Float64Array(length).map(
    (_, mode) => Math.PI * ((2 * (2 * mode > length ? mode - length : mode)) / length),
  );
}

/** Multiplies each mode of a real field by a real gain, which must be even in k. `output` may be `input`. */
export function createMultiplier(
  shape: readonly number[],
  gains: Float64Array,
): (input: Float64Array, output: Float64Array) => void {
  const transform = gridTransform(shape);
  const work = new Float64Array(2 * gains.length);
  return (input, output) => {
    work.fill(0);
    for (let node = 0; node < gains.length; node++) work[2 * node] = input[node];
    transform.forward(work);
    for (let at = 0; at < work.length; at++) work[at] *= gains[at >> 1];
    transform.inverse(work);
    for (let node = 0; node < gains.length; node++) output[node] = work[2 * node];
  };
}
