/** Differentiation of a periodic line by Fourier transform. */
import { fourierTransform } from "../../numerics/fft.ts";
import type { Destination } from "./stagger.ts";

export function spectralDerivative(
  nodes: number,
  spacing: number,
  derivative: 0 | 1 | 2,
  to?: Destination,
): (input: Float64Array, output: Float64Array) => void {
  const transform = fourierTransform(nodes);
  const data = new Float64Array(2 * nodes);
  const fundamental = (2 * Math.PI) / (nodes * spacing);
  const shift = to === undefined ? 0 : to === "midpoints" ? spacing / 2 : -spacing / 2;
  // (ik)^derivative exp(ik shift), for each mode.
  const factors = new Float64Array(2 * nodes);
  for (let mode = 0; mode < nodes; mode++) {
    const k = fundamental * (2 * mode <= nodes ? mode : mode - nodes);
    let [re, im] = [Math.cos(k * shift), Math.sin(k * shift)];
    for (let order = 0; order < derivative; order++) [re, im] = [-k * im, k * re];
    factors.set([re, im], 2 * mode);
  }
  return (input, output) => {
    for (let node = 0; node < nodes; node++) {
      data[2 * node] = input[node];
      data[2 * node + 1] = 0;
    }
    transform.forward(data);
    for (let mode = 0; mode < nodes; mode++) {
      const re = data[2 * mode];
      const im = data[2 * mode + 1];
      data[2 * mode] = factors[2 * mode] * re - factors[2 * mode + 1] * im;
      data[2 * mode + 1] = factors[2 * mode] * im + factors[2 * mode + 1] * re;
    }
    transform.inverse(data);
    // Keeping the real part also gives the two-point wave its first derivative of zero.
    for (let node = 0; node < nodes; node++) output[node] = data[2 * node];
  };
}
