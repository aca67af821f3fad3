/** Compact upwind face fluxes, limited wave by wave: Fico et al., section III.A. */
import { Characteristics } from "./characteristics.ts";
import { compactFaces } from "./compact-faces.ts";
import { COMPONENTS, GHOSTS, type Splitting, type UpwindScheme } from "./line.ts";

export type Limiter = "b" | "a" | "van-leer" | "none" | "first-order";
export type Eigenvectors = "roe" | "upwind" | "components";

export interface Limiting {
  limiter: Limiter;
  eigenvectors: Eigenvectors;
}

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

export function limitedCompact(split: Splitting, { limiter, eigenvectors }: Limiting): UpwindScheme {
  const [typeA, vanLeer] = [limiter === "a", limiter === "van-leer"];
  const [roe, upwind] = [eigenvectors === "roe", eigenvectors === "upwind"];
  const waves = new Characteristics();
  const steps = new Float64Array(3 * COMPONENTS);

  /** Adds the flux of the cell upstream and its limited increment. `step` leads downstream from that cell. */
  function addLimited(
    flux: Float64Array,
    cell: number,
    step: number,
    compact: Float64Array,
    at: number,
    faces: Float64Array,
  ): void {
    for (let slot = 0; slot < COMPONENTS; slot++) {
      const own = flux[cell + slot];
      steps[slot] = compact[at + slot] - own;
      steps[slot + COMPONENTS] = flux[cell + slot + step] - own;
      steps[slot + 2 * COMPONENTS] = own - flux[cell + slot - step];
    }
    if (roe || upwind) {
      for (let from = 0; from < steps.length; from += COMPONENTS) waves.project(steps, from, steps, from);
    }
    for (let slot = 0; slot < COMPONENTS; slot++) {
      steps[slot] = limit(
        steps[slot],
        steps[slot + COMPONENTS],
        steps[slot + 2 * COMPONENTS],
        typeA,
        vanLeer,
      );
    }
    if (roe || upwind) waves.restore(steps, 0, steps, 0);
    for (let slot = 0; slot < COMPONENTS; slot++) faces[at + slot] += flux[cell + slot] + steps[slot];
  }

  return (cells, ends) => {
    const [forward, backward, ahead, behind] = Array.from(
      { length: 4 },
      () => new Float64Array((cells + 2 * GHOSTS) * COMPONENTS),
    );
    const [reconstructForward, reconstructBackward] = [
      compactFaces(cells, ends, 1),
      compactFaces(cells, ends, -1),
    ];
    const size = (cells + 1) * COMPONENTS;
    const toLeft = (GHOSTS - 1) * COMPONENTS;
    const toRight = GHOSTS * COMPONENTS;
    return (line, faces) => {
      split(line, forward, backward);
      if (limiter === "first-order") {
        for (let slot = 0; slot < size; slot++)
          faces[slot] = forward[slot + toLeft] + backward[slot + toRight];
        return;
      }
      reconstructForward(forward, ahead);
      reconstructBackward(backward, behind);
      if (limiter === "none") {
        for (let slot = 0; slot < size; slot++) faces[slot] = ahead[slot] + behind[slot];
        return;
      }
      faces.fill(0, 0, size);
      for (let left = GHOSTS - 1, at = 0; at < size; left++, at += COMPONENTS) {
        if (roe || upwind) waves.between(line, left, roe ? left + 1 : left);
        addLimited(forward, at + toLeft, COMPONENTS, ahead, at, faces);
        if (upwind) waves.between(line, left + 1, left + 1);
        addLimited(backward, at + toRight, -COMPONENTS, behind, at, faces);
      }
    };
  };
}
