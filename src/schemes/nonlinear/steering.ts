/**
 * Fu and Ma's two cures for wiggles at a shock. Each is a flux H at the faces, which damps short waves and steers them
 * towards the shock: du/dt = -df/dx + (H[j+1/2] - H[j-1/2])/h.
 */
import type { Line } from "../operator.ts";
import { fourthDifference, GHOSTS, pad, paddedArray } from "./padded.ts";

/** Takes the term from `derivative`, which holds df/dx. `speed` is df/du at the nodes, or a bound on it. */
export type Steering = (state: Float64Array, speed: Float64Array, derivative: Float64Array) => void;

/** `fluxAfter` takes a padded index. On a bounded line H is zero where its `reach` would leave the grid. */
function subtractDivergence(
  { nodes, boundary, spacing }: Line,
  reach: number,
  fluxAfter: (at: number) => number,
  derivative: Float64Array,
): void {
  const [first, end] = boundary === "periodic" ? [0, nodes] : [reach, nodes - 1 - reach];
  for (let node = first; node < end; node++) {
    const flux = fluxAfter(node + GHOSTS) / spacing;
    derivative[node] -= flux;
    derivative[node + 1 === nodes ? 0 : node + 1] += flux;
  }
}

/** σ6 and σ7 of eq. 2.32. */
const SIGMA = 1 / 64;

/**
 * The diffusion analogy, eqs. 2.30-2.32, for one split flux. Changes of flux from node to node that are below `floor`
 * count as smooth. The default suits a scalar of order 1; a system needs about 0.3 of the flux's own scale.
 */
export function diffusionAnalogy(line: Line, floor: number = 1e-6): Steering {
  const [u, c, slope] = [paddedArray(line), paddedArray(line), paddedArray(line)];
  const size = (at: number): number => Math.abs(slope[at]);
  const fluxAfter = (at: number): number => {
    const here = fourthDifference(slope, at);
    const next = fourthDifference(slope, at + 1);
    // The mean of g[j] and g[j+1], each a binomial average of |F|.
    const scale =
      (size(at - 2) + size(at + 3) + 5 * (size(at - 1) + size(at + 2)) + 10 * (size(at) + size(at + 1))) / 32;
    const roughness = (Math.abs(next + here) / 2 + Math.abs(next - here)) / (scale + floor / line.spacing);
    return SIGMA * Math.abs((c[at] + c[at + 1]) / 2) * roughness * (u[at + 1] - u[at]);
  };
  return (state, speed, derivative) => {
    pad(line, state, u);
    pad(line, speed, c);
    pad(line, derivative, slope);
    subtractDivergence(line, 2, fluxAfter, derivative);
  };
}

/**
 * Group velocity control of a central scheme of this order, with σ0 = `strength`. The paper prints only the form with
 * frozen σ, eq. 2.11. This is a conservative form that reduces to it, and at fourth order follows eq. 2.31.
 */
export function groupVelocityControl(line: Line, order: 2 | 4, strength: number): Steering {
  const [u, c] = [paddedArray(line), paddedArray(line)];
  const bend = (at: number): number =>
    order === 2 ? u[at - 1] - 2 * u[at] + u[at + 1] : fourthDifference(u, at);
  const fluxAfter = (at: number): number => {
    const here = bend(at);
    const next = bend(at + 1);
    const side = Math.sign(u[at + 1] - u[at]);
    const steering = (side * Math.abs(here + next)) / 2;
    const damping = order === 2 ? (here - next) / 2 : (side * Math.abs(next - here)) / 2;
    return strength * Math.abs((c[at] + c[at + 1]) / 2) * (steering + damping);
  };
  return (state, speed, derivative) => {
    pad(line, state, u);
    pad(line, speed, c);
    subtractDivergence(line, order / 2, fluxAfter, derivative);
  };
}
