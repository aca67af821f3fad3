/**
 * The fifth-order compact upwind reconstruction of Tu and Yuan, as in Fico et al., section III.A:
 * 9 P[i-1/2] + 18 P[i+1/2] + 3 P[i+3/2] = E[i-1] + 19 E[i] + 10 E[i+1], and its mirror image for the backward flux.
 * It is solved for the increments P[i+1/2] - E[i]. The right side is then 8 D[i-1/2] + 7 D[i+1/2], where D is the
 * change of E across a face, going downstream.
 */
import { COMPONENTS, GHOSTS, type LineEnd } from "./line.ts";

/** Closure rows, as weights of D from `first` faces downstream on. These two are the paper's, of fourth order. */
const INFLOW = { first: 0, weights: [9 / 12, -4 / 12, 1 / 12] };
const OUTFLOW = { first: -3, weights: [3 / 12, -10 / 12, 13 / 12] };
/** At a wall both ways take the explicit fifth-order row. Being mirror images, they then let no mass through. */
const WALL = { first: -2, weights: [-2 / 60, 11 / 60, 24 / 60, -3 / 60] };

/** On a periodic line the left side is PIVOT (1 + 9/PIVOT shifted back) (1 + 3/PIVOT shifted on). */
const PIVOT = 9 + Math.sqrt(54);
/** The slower of the two recurrences forgets its start to round-off within this many faces. */
const MEMORY = 64;

/** `changes` has D at the place of the point on the low side of each face. */
export type Reconstruction = (changes: Float64Array, faces: Float64Array) => void;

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

/** `way` is 1 for the forward flux and -1 for the backward one. Faces are counted downstream. */
export function compactFaces(cells: number, ends: readonly [LineEnd, LineEnd], way: 1 | -1): Reconstruction {
  const step = way * COMPONENTS;
  const firstFace = way === 1 ? 0 : cells * COMPONENTS;
  const lastFace = firstFace + cells * step;
  /** From a face's place to that of its D. */
  const shift = (GHOSTS - 1) * COMPONENTS;

  if (ends[0] === "periodic") {
    return (changes, faces) => {
      for (let face = 0, at = firstFace; face < cells; face++, at += step) {
        for (let slot = at, from = at + shift; slot < at + COMPONENTS; slot++, from++) {
          faces[slot] = (8 * changes[from - step] + 7 * changes[from]) * (1 / PIVOT);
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
    changes: Float64Array,
    faces: Float64Array,
  ): void => {
    for (let slot = at; slot < at + COMPONENTS; slot++) {
      let sum = 0;
      for (let tap = 0; tap < weights.length; tap++)
        sum += weights[tap] * changes[slot + shift + (first + tap) * step];
      faces[slot] = sum;
    }
  };
  return (changes, faces) => {
    close(entering, firstFace, changes, faces);
    close(leaving, lastFace, changes, faces);
    for (let face = 1, at = firstFace + step; face < cells; face++, at += step) {
      const inverse = inverses[face];
      for (let slot = at, from = at + shift; slot < at + COMPONENTS; slot++, from++) {
        const right = 8 * changes[from - step] + 7 * changes[from];
        faces[slot] = (right - 9 * faces[slot - step]) * inverse;
      }
    }
    for (let face = cells - 1, at = lastFace - step; face > 0; face--, at -= step) {
      const upper = 3 * inverses[face];
      for (let slot = at; slot < at + COMPONENTS; slot++) faces[slot] -= upper * faces[slot + step];
    }
  };
}
