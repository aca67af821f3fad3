/** The convective term by fifth-order WENO, on the nodes: Park et al., Appendix C. */
import { wenoFlux } from "../../../schemes/nonlinear/weno.ts";

/**
 * Adds to `out` the derivative along an axis of speed × carried, split into (speed ± reach) carried/2. The reach is
 * `bound`, or without one the local |speed|.
 */
export type WenoTerm = (
  axis: number,
  speed: Float64Array,
  carried: Float64Array,
  bound: number | null,
  out: Float64Array,
) => void;

const GHOSTS = 3;

export function createWenoTerm(nodes: number, spacing: number): WenoTerm {
  const [right, left] = [0, 1].map(() => new Float64Array(nodes + 2 * GHOSTS));
  const wrapped = new Int32Array(right.length).map((_, at) => (at - GHOSTS + nodes) % nodes);
  const faceAfter = (at: number): number =>
    wenoFlux(right[at - 2], right[at - 1], right[at], right[at + 1], right[at + 2]) +
    wenoFlux(left[at + 3], left[at + 2], left[at + 1], left[at], left[at - 1]);
  return (axis, speed, carried, bound, out) => {
    const stride = nodes ** axis;
    for (let block = 0; block < out.length; block += stride * nodes) {
      for (let first = block; first < block + stride; first++) {
        for (let at = 0; at < right.length; at++) {
          const node = first + stride * wrapped[at];
          const reach = bound ?? Math.abs(speed[node]);
          right[at] = 0.5 * (speed[node] + reach) * carried[node];
          left[at] = 0.5 * (speed[node] - reach) * carried[node];
        }
        for (let index = 0, before = faceAfter(GHOSTS - 1); index < nodes; index++) {
          const after = faceAfter(index + GHOSTS);
          out[first + stride * index] += (after - before) / spacing;
          before = after;
        }
      }
    }
  };
}
