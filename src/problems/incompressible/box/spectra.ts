/** Sums over modes and shells, and random fields with a given spectrum. */
import { GOLDEN_STEP, stir, uniformStream } from "../../../numerics/random.ts";
import { createProjection, vectorField, type Modes } from "./modes.ts";

/** The mean of first·second over the cube, for each shell from 0. Only shells up to `cutoff` are whole. */
export function shellProducts(modes: Modes, first: Float64Array, second: Float64Array): Float64Array {
  const { count, shell } = modes;
  const sums = new Float64Array(2 * modes.cutoff + 1);
  for (let start = 0; start < first.length; start += 2 * count) {
    sums[0] += first[start] * second[start];
    for (let mode = 1, at = start + 2; mode < count; mode++, at += 2) {
      sums[shell[mode]] += 2 * (first[at] * second[at] + first[at + 1] * second[at + 1]);
    }
  }
  return sums;
}

/** The mean of first·second over the cube. */
export function meanProduct(modes: Modes, first: Float64Array, second: Float64Array): number {
  return shellProducts(modes, first, second).reduce((sum, part) => sum + part, 0);
}

/** The wavenumbers of shells 1 to `cutoff`. */
export function shellWavenumbers({ cutoff, unit }: Modes): Float64Array {
  return Float64Array.from({ length: cutoff }, (_, index) => (index + 1) * unit);
}

/** E(k) on shells 1 to `cutoff`: a shell's share of the mean of |u|²/2, over its width. */
export function energySpectrum(modes: Modes, velocity: Float64Array): Float64Array {
  return shellProducts(modes, velocity, velocity)
    .slice(1, modes.cutoff + 1)
    .map((sum) => sum / (2 * modes.unit));
}

/** Scales each whole shell, in place, to the spectrum `target`, and empties the corners beyond them. */
export function rescale(modes: Modes, velocity: Float64Array, target: (k: number) => number): void {
  const { count, shell, unit, cutoff } = modes;
  const gains = shellProducts(modes, velocity, velocity).map((sum, index) =>
    index > 0 && index <= cutoff && sum > 0 ? Math.sqrt((2 * unit * target(index * unit)) / sum) : 0,
  );
  for (let at = 0; at < velocity.length; at++) velocity[at] *= gains[shell[(at >> 1) % count]];
}

/**
 * A solenoidal field with Gaussian modes and exactly the spectrum `target`. A mode's draw depends only on the seed
 * and its numbers, so a finer grid adds small eddies to the same large ones.
 */
export function randomVelocity(modes: Modes, target: (k: number) => number, seed: number): Float64Array {
  const { count, numbers } = modes;
  const velocity = vectorField(modes);
  for (let mode = 1; mode < count; mode++) {
    const uniform = uniformStream(
      numbers.reduce((mixed, axis) => stir(mixed + GOLDEN_STEP + axis[mode]), stir(seed)),
    );
    for (let at = 2 * mode; at < velocity.length; at += 2 * count) {
      const [radius, angle] = [Math.sqrt(-2 * Math.log(uniform())), 2 * Math.PI * uniform()];
      velocity[at] = radius * Math.cos(angle);
      velocity[at + 1] = radius * Math.sin(angle);
    }
  }
  createProjection(modes)(velocity);
  rescale(modes, velocity, target);
  return velocity;
}

/** The rms of div u over that of the whole velocity gradient; 0 for a uniform flow. */
export function relativeDivergence({ count, numbers }: Modes, velocity: Float64Array): number {
  let [divergence, gradient] = [0, 0];
  for (let at = 2; at < 2 * count; at++) {
    const [x, y, z] = [numbers[0][at >> 1], numbers[1][at >> 1], numbers[2][at >> 1]];
    const [u, v, w] = [velocity[at], velocity[at + 2 * count], velocity[at + 4 * count]];
    divergence += (x * u + y * v + z * w) ** 2;
    gradient += (x * x + y * y + z * z) * (u * u + v * v + w * w);
  }
  return gradient > 0 ? Math.sqrt(divergence / gradient) : 0;
}
