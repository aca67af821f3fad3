/**
 * The fifth-order compact upwind reconstruction of Tu and Yuan, as in Fico et al., section III.A:
 * 9 P[i-1/2] + 18 P[i+1/2] + 3 P[i+3/2] = E[i-1] + 19 E[i] + 10 E[i+1], and its mirror image for the backward flux.
 */
import { COMPONENTS, GHOSTS, type LineEnd } from "./line.ts";

/** Closure rows. Cell 0 lies just downstream of the face, and the weights start at cell `first`. */
const INFLOW = { first: -1, weights: [3 / 12, 13 / 12, -5 / 12, 1 / 12] };
const OUTFLOW = { first: -4, weights: [-3 / 12, 13 / 12, -23 / 12, 25 / 12] };
/** At a wall both ways take the explicit fifth-order row. Being mirror images, they then let no mass through. */
const WALL = { first: -3, weights: [2 / 60, -13 / 60, 47 / 60, 27 / 60, -3 / 60] };

/** On a periodic line the left side is PIVOT (1 + 9/PIVOT shifted back) (1 + 3/PIVOT shifted on). */
const PIVOT = 9 + Math.sqrt(54);
/** The slower of the two recurrences forgets its start to round-off within this many faces. */
const MEMORY = 64;

export type Reconstruction = (flux: Float64Array, faces: Float64Array) => void;

/** Solves x[k] + ratio x[k-1] = d[k] in place, round a ring of entries `step` apart. */
function solveRing(values: Float64Array, first: number, step: number, count: number, ratio: number): void {
  const terms = Math.min(count, MEMORY);
  for (let start = first; start < first + COMPONENTS; start++) {
    let last = 0;
    let power = 1;
    for (let entry = count - terms; entry < count; entry++) {
      last = values[start + entry * step] - ratio * last;
      power *= -ratio;
    }
    values[start] -= (ratio * last) / (1 - power);
  }
  for (let entry = 1, at = first + step; entry < count; entry++, at += step) {
    for (let slot = at; slot < at + COMPONENTS; slot++) values[slot] -= ratio * values[slot - step];
  }
}

/** `way` is 1 for the forward flux and -1 for the backward one. Faces and cells are counted downstream. */
export function compactFaces(cells: number, ends: readonly [LineEnd, LineEnd], way: 1 | -1): Reconstruction {
  const step = way * COMPONENTS;
  const firstFace = way === 1 ? 0 : cells * COMPONENTS;
  const lastFace = firstFace + cells * step;
  /** From a face's place to that of the cell just downstream of it. */
  const shift = (way === 1 ? GHOSTS : GHOSTS - 1) * COMPONENTS;

  if (ends[0] === "periodic") {
    return (flux, faces) => {
      for (let face = 0, at = firstFace; face < cells; face++, at += step) {
        for (let slot = at, cell = at + shift; slot < at + COMPONENTS; slot++, cell++) {
          faces[slot] = (flux[cell - 2 * step] + 19 * flux[cell - step] + 10 * flux[cell]) * (1 / PIVOT);
        }
      }
      solveRing(faces, firstFace, step, cells, 9 / PIVOT);
      solveRing(faces, lastFace - step, -step, cells, 3 / PIVOT);
      for (let slot = 0; slot < COMPONENTS; slot++) faces[lastFace + slot] = faces[firstFace + slot];
    };
  }

  const [upstream, downstream] = way === 1 ? ends : [ends[1], ends[0]];
  const entering = upstream === "wall" ? WALL : INFLOW;
  const leaving = downstream === "wall" ? WALL : OUTFLOW;
  const inverses = new Float64Array(cells);
  for (let face = 1; face < cells; face++) inverses[face] = 1 / (18 - 27 * inverses[face - 1]);
  const close = (
    { first, weights }: typeof WALL,
    at: number,
    flux: Float64Array,
    faces: Float64Array,
  ): void => {
    for (let slot = at; slot < at + COMPONENTS; slot++) {
      let sum = 0;
      for (let tap = 0; tap < weights.length; tap++)
        sum += weights[tap] * flux[slot + shift + (first + tap) * step];
      faces[slot] = sum;
    }
  };
  return (flux, faces) => {
    close(entering, firstFace, flux, faces);
    close(leaving, lastFace, flux, faces);
    for (let face = 1, at = firstFace + step; face < cells; face++, at += step) {
      const inverse = inverses[face];
      for (let slot = at, cell = at + shift; slot < at + COMPONENTS; slot++, cell++) {
        const right = flux[cell - 2 * step] + 19 * flux[cell - step] + 10 * flux[cell];
        faces[slot] = (right - 9 * faces[slot - step]) * inverse;
      }
    }
    for (let face = cells - 1, at = lastFace - step; face > 0; face--, at -= step) {
      const upper = 3 * inverses[face];
      for (let slot = at; slot < at + COMPONENTS; slot++) faces[slot] -= upper * faces[slot + step];
    }
  };
}
