/** The Fourier transform of a field on a periodic grid, x fastest, stored as `fft.ts` stores a line. */
import { fourierTransform, type FourierTransform } from "./fft.ts";
import { nodeCountOf } from "./shape.ts";
import { stockhamTransformer, type GridTransformer } from "./stockham.ts";

/** On a smaller grid the kernels' own memory is not worth making. */
const FEWEST_SIMD_NODES = 512;

function simdTransformer(shape: readonly number[]): GridTransformer | null {
  return nodeCountOf(shape) < FEWEST_SIMD_NODES ? null : stockhamTransformer(shape);
}

/** The plain TypeScript path, which is also the fallback. */
export function lineByLineTransform(shape: readonly number[]): FourierTransform {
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

export function gridTransform(shape: readonly number[]): FourierTransform {
  const simd = simdTransformer(shape);
  if (!simd) return lineByLineTransform(shape);
  const size = nodeCountOf(shape);
  return {
    forward(data: Float64Array): void {
      simd.data.set(data);
      simd.transform(-1);
      data.set(simd.data);
    },
    inverse(data: Float64Array): void {
      simd.data.set(data);
      simd.transform(1);
      for (let at = 0; at < data.length; at++) data[at] = simd.data[at] / size;
    },
  };
}

/** Saves the copies and the scaling of `gridTransform`, for a caller that can work in the transformer's array. */
export function gridTransformer(shape: readonly number[]): GridTransformer {
  const simd = simdTransformer(shape);
  if (simd) return simd;
  const plain = lineByLineTransform(shape);
  const size = nodeCountOf(shape);
  const data = new Float64Array(2 * size);
  return {
    data,
    transform(sign: -1 | 1): void {
      if (sign < 0) return plain.forward(data);
      plain.inverse(data);
      for (let at = 0; at < data.length; at++) data[at] *= size;
    },
  };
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
