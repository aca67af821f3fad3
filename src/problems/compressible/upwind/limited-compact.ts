/** Compact upwind face fluxes, limited wave by wave: Fico et al., section III.A. */
import { Characteristics } from "./characteristics.ts";
import { compactFaces } from "./compact-faces.ts";
import { keptPositive } from "./kept-positive.ts";
import { COMPONENTS, GHOSTS, type Splitting, type UpwindScheme } from "./line.ts";

export type Limiter = "b" | "a" | "van-leer" | "none" | "first-order";
export type Eigenvectors = "roe" | "upwind" | "components";

export interface Limiting {
  limiter: Limiter;
  eigenvectors: Eigenvectors;
  positivity: boolean;
}

/** From a face's place to that of the point on its low side. */
const TO_LEFT = (GHOSTS - 1) * COMPONENTS;

/**
 * Limits the compact increment a by the first-order one across the face, b, and the one upstream, c. The paper's
 * epsilon is left out: the denominator is positive where it is used, and so the result has no unit of its own.
 */
function limit(a: number, b: number, c: number, typeA: boolean, vanLeer: boolean): number {
  if (!(a * b > 0 && a * c > 0)) return 0;
  const least = Math.abs(a) < Math.abs(b) ? a : b;
  if (typeA) return least;
  const mean = (2 * b * c) / ((vanLeer ? b : a) + c);
  return Math.abs(mean) < Math.abs(least) ? mean : least;
}

export function limitedCompact(
  split: Splitting,
  { limiter, eigenvectors, positivity }: Limiting,
): UpwindScheme {
  const [typeA, vanLeer] = [limiter === "a", limiter === "van-leer"];
  const [roe, upwind] = [eigenvectors === "roe", eigenvectors === "upwind"];
  const limited = limiter !== "none" && limiter !== "first-order";
  const waves = new Characteristics();
  const steps = new Float64Array(3 * COMPONENTS);

  /** Limits the increment at one face, in place. `step` leads downstream. */
  function limitAt(changes: Float64Array, step: number, increments: Float64Array, at: number): void {
    const across = at + TO_LEFT;
    if (roe || upwind) {
      waves.project(increments, at, steps, 0);
      waves.project(changes, across, steps, COMPONENTS);
      waves.project(changes, across - step, steps, 2 * COMPONENTS);
      for (let slot = 0; slot < COMPONENTS; slot++) {
        steps[slot] = limit(
          steps[slot],
          steps[slot + COMPONENTS],
          steps[slot + 2 * COMPONENTS],
          typeA,
          vanLeer,
        );
      }
      waves.restore(steps, 0, increments, at);
      return;
    }
    for (let slot = 0; slot < COMPONENTS; slot++) {
      increments[at + slot] = limit(
        increments[at + slot],
        changes[across + slot],
        changes[across - step + slot],
        typeA,
        vanLeer,
      );
    }
  }

  const scheme: UpwindScheme = (cells, ends) => {
    const length = (cells + 2 * GHOSTS) * COMPONENTS;
    const [
      highForward,
      highBackward,
      ownForward,
      ownBackward,
      forwardChanges,
      backwardChanges,
      ahead,
      behind,
    ] = Array.from({ length: 8 }, () => new Float64Array(length));
    const [reconstructForward, reconstructBackward] = [
      compactFaces(cells, ends, 1),
      compactFaces(cells, ends, -1),
    ];
    const size = (cells + 1) * COMPONENTS;
    return (_, faces, { low, high }) => {
      split(high, highForward, highBackward);
      if (low !== high) split(low, ownForward, ownBackward);
      const lowForward = low === high ? highForward : ownForward;
      const lowBackward = low === high ? highBackward : ownBackward;
      if (limiter !== "first-order") {
        for (let slot = 0; slot < length - COMPONENTS; slot++) {
          forwardChanges[slot] = lowForward[slot + COMPONENTS] - highForward[slot];
          backwardChanges[slot] = highBackward[slot] - lowBackward[slot + COMPONENTS];
        }
        reconstructForward(forwardChanges, ahead);
        reconstructBackward(backwardChanges, behind);
      }
      for (let left = GHOSTS - 1, at = 0; limited && at < size; left++, at += COMPONENTS) {
        if (roe || upwind) waves.between(high, left, roe ? left + 1 : left, left);
        limitAt(forwardChanges, COMPONENTS, ahead, at);
        if (upwind) waves.between(high, left + 1, left + 1, left);
        limitAt(backwardChanges, -COMPONENTS, behind, at);
      }
      for (let slot = 0; slot < size; slot++) {
        faces[slot] =
          highForward[slot + TO_LEFT] +
          ahead[slot] +
          (lowBackward[slot + TO_LEFT + COMPONENTS] + behind[slot]);
      }
    };
  };
  return positivity ? keptPositive(scheme) : scheme;
}
