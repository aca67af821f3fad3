/**
 * The sensors of Jameson and of Colin, as Nicoud gives them in equations (99) to (110). Each is taken at a node, for
 * the cell between it and the node `ahead`, from a positive variable such as the pressure.
 */

export type ShockSensor = (behind: number, here: number, ahead: number) => number;

/** The threshold and the width of Colin's switch. */
const THRESHOLD = 0.02;
const WIDTH = 0.01;
const AT_REST = Math.tanh(-THRESHOLD / WIDTH);

export function jamesonSensor(behind: number, here: number, ahead: number): number {
  const inCell = (ahead - here) / 2;
  const atNode = (ahead - behind) / 4;
  return Math.abs(inCell - atNode) / (Math.abs(inCell) + Math.abs(atNode) + Math.abs(here));
}

/** It stays off until the two slopes differ by nearly the larger of them, as they do at a wiggle. */
export function colinSensor(behind: number, here: number, ahead: number): number {
  const inCell = (ahead - here) / 2;
  const atNode = (ahead - behind) / 4;
  const kink = Math.abs(inCell - atNode);
  const steeper = Math.max(Math.abs(inCell), Math.abs(atNode));
  const scale = Math.abs(inCell) + Math.abs(atNode) + here;
  const excess = kink - 0.95 * (1 - (0.5 * steeper) / scale) * steeper;
  if (!(excess > 0)) return 0;
  const roughness = ((kink / scale) * excess) / (excess + 0.01 * here);
  return (Math.tanh((roughness - THRESHOLD) / WIDTH) - AT_REST) / 2;
}

/** The value for the cell between the middle two of four nodes: the larger of its nodes'. */
export function cellSensor(
  sensor: ShockSensor,
  first: number,
  left: number,
  right: number,
  last: number,
): number {
  return Math.max(sensor(first, left, right), sensor(last, right, left));
}
