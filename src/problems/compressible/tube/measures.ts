/** How well a discontinuity is captured, in the measures of Kawai and Lele. NaN where there is nothing to measure. */
import type { Range } from "../../../figures/figure.ts";
import type { RiemannSolution, Wave } from "./exact-riemann.ts";

/** A jump below this share of the values is round-off, not a front. */
const LEAST_JUMP = 1e-9;

export function l1Error(computed: Float64Array, exact: Float64Array, spacing: number): number {
  let sum = 0;
  for (let node = 0; node < computed.length; node++) sum += Math.abs(computed[node] - exact[node]);
  return spacing * sum;
}

export interface FrontMeasures {
  /** The exact jump over the largest central difference, in cells. */
  thickness: number;
  /** The same with the largest difference between neighbours. */
  steepestThickness: number;
  /** The largest excursions beyond the left and the right plateau, in per cent of the jump. */
  leftWiggle: number;
  rightWiggle: number;
  wiggle: number;
}

const NO_FRONT: FrontMeasures = {
  thickness: NaN,
  steepestThickness: NaN,
  leftWiggle: NaN,
  rightWiggle: NaN,
  wiggle: NaN,
};

/** Measures a front between two plateaus, on the nodes within `window`. */
export function measureFront(
  x: Float64Array,
  field: Float64Array,
  [left, right]: Range,
  [from, to]: Range = [-Infinity, Infinity],
): FrontMeasures {
  const jump = Math.abs(right - left);
  const sign = Math.sign(right - left);
  let [central, adjacent, beyondLeft, beyondRight] = [0, 0, 0, 0];
  for (let node = 1; node < x.length - 1; node++) {
    if (x[node] < from || x[node] > to) continue;
    central = Math.max(central, Math.abs(field[node + 1] - field[node - 1]) / 2);
    adjacent = Math.max(adjacent, Math.abs(field[node + 1] - field[node]));
    beyondLeft = Math.max(beyondLeft, sign * (left - field[node]));
    beyondRight = Math.max(beyondRight, sign * (field[node] - right));
  }
  if (central === 0 || !(jump > LEAST_JUMP * Math.abs(left))) return NO_FRONT;
  return {
    thickness: jump / central,
    steepestThickness: jump / adjacent,
    leftWiggle: (100 * beyondLeft) / jump,
    rightWiggle: (100 * beyondRight) / jump,
    wiggle: (100 * Math.max(beyondLeft, beyondRight)) / jump,
  };
}

/**
 * The fronts in the density of a tube whose diaphragm was at `origin`. The contact's window reaches halfway to the
 * waves on either side, and a shock has all that lies beyond. Of two shocks, that with the larger jump is measured.
 */
export function measureTube(
  x: Float64Array,
  density: Float64Array,
  { left, right, vacuum }: RiemannSolution,
  origin: number,
  time: number,
): Record<string, number> {
  const contactSpeed = left.behind.velocity;
  const halfway = ({ tail }: Wave): number => origin + (time * (tail + contactSpeed)) / 2;
  const front = (speed: number, plateaus: Range, window: Range): FrontMeasures => {
    const position = origin + speed * time;
    const visible = time > 0 && !vacuum && position > x[0] && position < x[x.length - 1];
    return visible ? measureFront(x, density, plateaus, window) : NO_FRONT;
  };
  const contact = front(
    contactSpeed,
    [left.behind.density, right.behind.density],
    [halfway(left), halfway(right)],
  );
  const compression = ({ ahead, behind }: Wave): number => behind.density - ahead.density;
  const leftward = compression(left) > compression(right);
  const { kind, ahead, behind, head } = leftward ? left : right;
  let shock = NO_FRONT;
  if (kind === "shock") {
    shock = leftward
      ? front(head, [ahead.density, behind.density], [-Infinity, halfway(left)])
      : front(head, [behind.density, ahead.density], [halfway(right), Infinity]);
  }
  return {
    shockThickness: shock.thickness,
    contactThickness: contact.thickness,
    shockWiggle: shock.wiggle,
    contactWiggle: contact.wiggle,
    wiggleAheadOfShock: leftward ? shock.leftWiggle : shock.rightWiggle,
    wiggleBehindShock: leftward ? shock.rightWiggle : shock.leftWiggle,
    wiggleLeftOfContact: contact.leftWiggle,
    wiggleRightOfContact: contact.rightWiggle,
  };
}
