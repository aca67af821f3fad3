import { fourierTransform } from "../../numerics/fft.ts";

/** The moduli of the Fourier coefficients of one period of a row, from its mean to its shortest wave. */
export function rowSpectrum(row: Float64Array): Float64Array {
  const { length } = row;
  const modes = new Float64Array(2 * length);
  row.forEach((value, node) => (modes[2 * node] = value));
  fourierTransform(length).forward(modes);
  return Float64Array.from(
    { length: (length >> 1) + 1 },
    (_, mode) => Math.hypot(modes[2 * mode], modes[2 * mode + 1]) / length,
  );
}
