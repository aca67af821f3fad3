/** The Fourier transform of a whole grid in WebAssembly SIMD, for lengths without a large prime factor. */
import { instantiate } from "./kernels/module.ts";
import { nodeCountOf } from "./shape.ts";

/** Works in place on its own `data`: re, im, re, im, …, x fastest. Neither direction divides by the size. */
export interface GridTransformer {
  readonly data: Float64Array;
  /** `sign` is that of the exponent: -1 forward, 1 back. */
  transform(sign: -1 | 1): void;
}

/** A prime p costs p products a node, and past this Bluestein's chirp is cheaper. */
const LARGEST_RADIX = 127;
/** The kernels' own counters lie below this address. */
const FIRST_ADDRESS = 2048;

function radicesOf(length: number): number[] {
  const radices: number[] = [];
  let rest = length;
  for (; rest % 4 === 0; rest /= 4) radices.push(4);
  for (let prime = 2; rest > 1; prime++) for (; rest % prime === 0; rest /= prime) radices.push(prime);
  return radices;
}

/** In the layout that ./kernels/assembly/fourier.ts reads. */
function writeRoots(table: Float64Array, length: number, sign: number): void {
  for (let index = 0; index < length; index++) {
    const angle = (2 * Math.PI * (2 * index > length ? index - length : index)) / length;
    const [cosine, sine] = [Math.cos(angle), sign * Math.sin(angle)];
    table.set([cosine, cosine, -sine, sine], 4 * index);
  }
}

/** Null where the kernels cannot run, or would be slow. */
export function stockhamTransformer(shape: readonly number[]): GridTransformer | null {
  if (shape.flatMap(radicesOf).some((radix) => radix > LARGEST_RADIX)) return null;
  const size = nodeCountOf(shape);
  const tableBytes = shape.reduce((bytes, length) => bytes + 64 * length, 0);
  const instance = instantiate(FIRST_ADDRESS + tableBytes + 32 * size, false);
  if (!instance) return null;
  const { kernels, memory } = instance;
  let address = FIRST_ADDRESS;
  const take = (numbers: number): Float64Array =>
    new Float64Array(memory.buffer, (address += 8 * numbers) - 8 * numbers, numbers);
  const data = take(2 * size);
  const axes = shape.map((length) => {
    const [forward, back] = [take(4 * length), take(4 * length)];
    writeRoots(forward, length, -1);
    writeRoots(back, length, 1);
    return { length, radices: radicesOf(length), forward: forward.byteOffset, back: back.byteOffset };
  });
  const spare = take(2 * size);
  return {
    data,
    transform(sign: -1 | 1): void {
      let source = data.byteOffset;
      let target = spare.byteOffset;
      let stride = 1;
      for (const { length, radices, forward, back } of axes) {
        let remaining = length;
        for (const radix of radices) {
          kernels.fourierPass(
            source,
            target,
            size,
            stride,
            remaining,
            radix,
            sign < 0 ? forward : back,
            length,
          );
          const written = target;
          target = source;
          source = written;
          stride *= radix;
          remaining /= radix;
        }
      }
      if (source !== data.byteOffset) data.set(spare);
    },
  };
}
