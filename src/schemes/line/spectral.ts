/** Differentiation of a periodic line by Fourier transform. */
import { fourierTransform } from "../../numerics/fft.ts";

export function spectralDerivative(
  nodes: number,
  spacing: number,
  derivative: 1 | 2,
): (input: Float64Array, output: Float64Array) => void {
  const transform = fourierTransform(nodes);
  const data = new Float64Array(2 * nodes);
  const fundamental = (2 * Math.PI) / (nodes * spacing);
  return (input, output) => {
    for (let node = 0; node < nodes; node++) {
      data[2 * node] = input[node];
      data[2 * node + 1] = 0;
    }
    transform.forward(data);
    for (let mode = 0; mode < nodes; mode++) {
      const k = fundamental * (2 * mode <= nodes ? mode : mode - nodes);
      const re = data[2 * mode];
      const im = data[2 * mode + 1];
      data[2 * mode] = derivative === 1 ? -k * im : -k * k * re;
      data[2 * mode + 1] = derivative === 1 ? k * re : -k * k * im;
    }
    transform.inverse(data);
    // Keeping the real part also gives the two-point wave its first derivative of zero.
    for (let node = 0; node < nodes; node++) output[node] = data[2 * node];
  };
}
