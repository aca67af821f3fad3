/** The height as a sum of waves on a periodic lattice: its exact evolution, and its strongest wave. */
import { fourierTransform } from "../../../numerics/fft.ts";
import type { Box } from "../../box.ts";

/** In place, on complex data with x varying fastest. */
function planeTransform(shape: number[]): (data: Float64Array, way: "forward" | "inverse") => void {
  const [nx, ny] = shape;
  const [alongX, alongY] = shape.map(fourierTransform);
  const column = new Float64Array(2 * ny);
  return (data, way) => {
    for (let j = 0; j < ny; j++) alongX[way](data.subarray(2 * nx * j, 2 * nx * (j + 1)));
    for (let i = 0; i < nx; i++) {
      for (let at = 0; at < 2 * ny; at++) column[at] = data[2 * (i + nx * (at >> 1)) + (at & 1)];
      alongY[way](column);
      for (let at = 0; at < 2 * ny; at++) data[2 * (i + nx * (at >> 1)) + (at & 1)] = column[at];
    }
  };
}

export interface Modes {
  /** The wavenumbers of the strongest wave, the mean aside. Null if the surface is flat. */
  strongest: number[] | null;
  /** The exact height. */
  at(time: number): Float64Array;
}

/** From rest, a wave keeps the share f²/ω² of its height for ever, and the rest oscillates at ω = √(f² + c²K²). */
export function balancedShare(coriolis: number, frequency: number): number {
  return frequency > 0 ? (coriolis / frequency) ** 2 : 1;
}

export function modesOf(
  initial: Float64Array,
  { lines, shape }: Box,
  speed: number,
  coriolis: number,
): Modes {
  const transform = planeTransform(shape);
  const spectrum = new Float64Array(2 * initial.length);
  initial.forEach((height, node) => (spectrum[2 * node] = height));
  transform(spectrum, "forward");
  const [kx, ky] = lines.map(({ x, spacing }) =>
    x.map(
      (_, mode) => (2 * Math.PI * (2 * mode <= x.length ? mode : mode - x.length)) / (x.length * spacing),
    ),
  );
  const waveOf = (mode: number): number[] => [kx[mode % shape[0]], ky[Math.floor(mode / shape[0])]];
  const frequencies = initial.map((_, mode) => Math.hypot(coriolis, speed * Math.hypot(...waveOf(mode))));
  const sizes = initial.map((_, mode) => Math.hypot(spectrum[2 * mode], spectrum[2 * mode + 1]));
  let best = 1;
  // The margin keeps round-off from choosing between a wave and its mirror image.
  for (let mode = 2; mode < sizes.length; mode++) if (sizes[mode] > sizes[best] * (1 + 1e-9)) best = mode;
  const evolved = new Float64Array(spectrum.length);
  return {
    strongest: sizes[best] > 1e-10 * sizes[0] ? waveOf(best) : null,
    at(time: number): Float64Array {
      for (let mode = 0; mode < frequencies.length; mode++) {
        const balanced = balancedShare(coriolis, frequencies[mode]);
        const gain = balanced + (1 - balanced) * Math.cos(frequencies[mode] * time);
        evolved[2 * mode] = gain * spectrum[2 * mode];
        evolved[2 * mode + 1] = gain * spectrum[2 * mode + 1];
      }
      transform(evolved, "inverse");
      return initial.map((_, node) => evolved[2 * node]);
    },
  };
}
