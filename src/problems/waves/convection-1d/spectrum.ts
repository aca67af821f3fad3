/** The amplitude of each Fourier mode of a profile. */
import { fourierTransform } from "../../../numerics/fft.ts";
import type { Line } from "../../line.ts";
import { maxNorm } from "../../norms.ts";

/** Where the spectrum's log axis starts, relative to the data: just below round-off. */
export const SPECTRUM_FLOOR: number = 1e-18;

export interface Spectrum {
  /** From 0 to π. */
  kh: Float64Array;
  amplitudes: Float64Array;
}

export interface Spectrometer {
  kh: Float64Array;
  /** A sine of height 1 gives 1. The array is new each time. */
  amplitudes: (u: Float64Array) => Float64Array;
}

export function createSpectrometer({ x, periodic }: Line): Spectrometer {
  const nodes = x.length;
  const transform = fourierTransform(nodes);
  const work = new Float64Array(2 * nodes);
  const kh = new Float64Array(Math.floor(nodes / 2) + 1).map((_, mode) => Math.PI * ((2 * mode) / nodes));
  const amplitudes = (u: Float64Array): Float64Array => {
    // The jump between the two ends of a bounded line would show as waves of every length.
    const tilt = periodic ? 0 : (u[nodes - 1] - u[0]) / (nodes - 1);
    for (let node = 0; node < nodes; node++) {
      work[2 * node] = u[node] - tilt * (node - (nodes - 1) / 2);
      work[2 * node + 1] = 0;
    }
    transform.forward(work);
    return kh.map((_, mode) => {
      const sides = mode === 0 || 2 * mode === nodes ? 1 : 2;
      return (sides * Math.hypot(work[2 * mode], work[2 * mode + 1])) / nodes;
    });
  };
  return { kh, amplitudes };
}

/** The mean and the standard deviation of kh, weighted by energy. Both are 0 for a profile that is 0. */
export function momentsOf({ kh, amplitudes }: Spectrum): { centroid: number; spread: number } {
  const peak = maxNorm(amplitudes);
  // A wave's mean square is half its squared amplitude, but a constant's and a sawtooth's is the whole.
  const energies = amplitudes.map((size, mode) => (size / peak) ** 2 * (kh[mode] % Math.PI === 0 ? 2 : 1));
  const total = energies.reduce((sum, energy) => sum + energy);
  const mean = (of: (wave: number) => number): number =>
    energies.reduce((sum, energy, mode) => sum + energy * of(kh[mode]), 0) / total || 0;
  const centroid = mean((wave) => wave);
  return { centroid, spread: Math.sqrt(mean((wave) => (wave - centroid) ** 2)) };
}

/** The wave between 0 and π that has the same values at the nodes. */
export function aliasOf(kh: number): number {
  return Math.abs(kh - 2 * Math.PI * Math.round(kh / (2 * Math.PI)));
}
