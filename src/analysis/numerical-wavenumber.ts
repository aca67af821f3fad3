/** The wave that a grid carries in place of the one that the Helmholtz equation does. */
import { bisect } from "../numerics/bisection.ts";

/** h² times what a method's left side does to a wave with these phases per cell. It is close to (kh)² - x² - y². */
export type HelmholtzSymbol = (x: number, y: number, kh: number) => number;

/** k_h/k for a wave at `degrees` from the x axis. NaN if the grid carries no such wave. */
export function wavenumberRatio(symbol: HelmholtzSymbol, kh: number, degrees: number): number {
  if (kh === 0) return 1;
  const radians = (degrees * Math.PI) / 180;
  const [across, upward] = [kh * Math.cos(radians), kh * Math.sin(radians)];
  const beyond = (ratio: number): boolean => symbol(ratio * across, ratio * upward, kh) <= 0;
  const shortest = Math.PI / Math.max(Math.abs(across), Math.abs(upward));
  if (beyond(0) || !beyond(shortest)) return NaN;
  // A narrow bracket gives the root to 14 digits, however long the wave.
  return bisect(beyond, 0, shortest > 2 && beyond(2) ? 2 : shortest);
}
