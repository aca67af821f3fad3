/** A point source that sends out a Ricker wavelet. */
import { type Medium, paddedNode } from "./medium.ts";
import type { Forcing } from "./propagator.ts";

/** The time of the wavelet's peak: late enough that it starts from 2e-5 of that. */
export function delayOf(frequency: number): number {
  return 1.2 / frequency;
}

export function ricker(frequency: number, time: number): number {
  const q = (Math.PI * frequency * (time - delayOf(frequency))) ** 2;
  return (1 - 2 * q) * Math.exp(-q);
}

/** v² w(t) δ at one node of the medium, so that the wave's size does not depend on the grid. */
export function pointSource(
  medium: Medium,
  [column, row = 0]: readonly number[],
  frequency: number,
  dt: number,
): Forcing {
  const cell = medium.spacings.reduce((size, spacing) => size * spacing);
  const strength = medium.velocity[column + medium.shape[0] * row] ** 2 / cell;
  return {
    nodes: [paddedNode(medium, column, row)],
    at: (level) => strength * ricker(frequency, level * dt),
  };
}
