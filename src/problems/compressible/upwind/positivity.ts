/**
 * The flux limiter of Hu, Adams and Shu. With a the faster wave speed of the two points at a face, a forward Euler
 * step is a convex sum of the states Q - F/a on the left of each face and Q + F/a on its right, as long as dt times the
 * sum of a over a cell's faces is at most the cell's width. Rusanov's flux makes both states positive; any other is
 * blended with it until they are. Taking 1/a for the trial step makes the limiter independent of dt.
 */
import { COMPONENTS } from "./line.ts";

/** The states keep this share of the density and pressure that Rusanov's flux gives them, so that no scale is needed. */
const KEPT = 0.01;

const [low, high] = [new Float64Array(COMPONENTS), new Float64Array(COMPONENTS)];

function internalEnergy(state: Float64Array): number {
  return state[4] - (state[1] * state[1] + state[2] * state[2] + state[3] * state[3]) / (2 * state[0]);
}

/** The share of `flux`, against `rusanov`, that the state at `at` can take when `step` times their blend is added. */
export function admissibleShare(
  state: Float64Array,
  at: number,
  step: number,
  flux: Float64Array,
  rusanov: Float64Array,
): number {
  for (let k = 0; k < COMPONENTS; k++) {
    low[k] = state[at + k] + step * rusanov[k];
    high[k] = state[at + k] + step * flux[k];
  }
  let share = 1;
  if (high[0] < KEPT * low[0]) {
    share = ((1 - KEPT) * low[0]) / (low[0] - high[0]);
    for (let k = 0; k < COMPONENTS; k++) high[k] = low[k] + share * (high[k] - low[k]);
  }
  // The internal energy is concave in the state, so it lies above its chord.
  const safe = internalEnergy(low);
  const wanted = internalEnergy(high);
  if (wanted >= KEPT * safe) return share;
  return safe > 0 && wanted < safe ? (share * (1 - KEPT) * safe) / (safe - wanted) : 0;
}
