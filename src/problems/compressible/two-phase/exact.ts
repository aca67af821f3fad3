/** The Riemann problem between two stiffened gases. Each behaves as a perfect gas at the pressure p + π. */
import { InputError } from "../../../input/errors.ts";
import { tightestBracket } from "../../../numerics/bisection.ts";
import type { GasState } from "../normal-shock.ts";
import { stateIn, velocityGain, waveInto } from "../tube/exact-riemann.ts";
import type { Phase } from "./mixture.ts";

export type Side = GasState & Phase;

export interface TwoPhaseSolution {
  /** At the interface. */
  pressure: number;
  velocity: number;
  /** The state at x/t = `speed`, with the left phase's volume fraction. */
  at(speed: number): GasState & { volumeFraction: number };
}

export function solveTwoPhase(left: Side, right: Side): TwoPhaseSolution {
  const shifted = (side: Side): GasState => ({ ...side, pressure: side.pressure + side.stiffness });
  const logRatio = (side: Side, middle: number): number =>
    Math.log((middle + side.stiffness) / (side.pressure + side.stiffness));
  const gain = (side: Side, middle: number): number =>
    velocityGain(shifted(side), logRatio(side, middle), side.gamma);
  const gap = (middle: number): number =>
    gain(left, middle) + gain(right, middle) + right.velocity - left.velocity;
  const least = -Math.min(left.stiffness, right.stiffness);
  if (gap(least) >= 0) {
    throw new InputError("The two phases part fast enough to leave a vacuum. Bring their velocities closer.");
  }
  let high = Math.max(left.pressure, right.pressure);
  while (gap(high) < 0) high += high - least;
  const [, pressure] = tightestBracket(gap, least, high);
  const velocity = (left.velocity + right.velocity + gain(right, pressure) - gain(left, pressure)) / 2;
  return {
    pressure,
    velocity,
    at(speed) {
      const onLeft = speed <= velocity;
      const side = onLeft ? left : right;
      const wave = waveInto(shifted(side), onLeft ? -1 : 1, logRatio(side, pressure), velocity, side.gamma);
      const state = stateIn(wave, speed, side.gamma);
      return { ...state, pressure: state.pressure - side.stiffness, volumeFraction: Number(onLeft) };
    },
  };
}
