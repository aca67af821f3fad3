/** The exact solution for two bonded half-spaces that meet at x = 0 with any velocities. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { bisect } from "../../../numerics/bisection.ts";
import { isFluid, type Pair } from "../model/material.ts";
import { thrustOf, type Uniaxial, type Wave, WaveCurve } from "./wave-curve.ts";

export type Structure =
  | "no wave"
  | "shock"
  | "elastic shock"
  | "elastic precursor and plastic shock"
  | "overdriven shock"
  | "rarefaction"
  | "elastic rarefaction"
  | "elastic and plastic rarefactions";

export interface Side {
  /** The fastest first, in the frame of the undisturbed material and in the direction away from the contact. */
  waves: Wave[];
  structure: Structure;
  /** At the contact. */
  state: Uniaxial;
}

export type Sample = Record<"density" | "velocity" | "stress" | "pressure" | "deviator" | "energy", number>;

export interface ExactImpact {
  /** Of the contact. */
  velocity: number;
  stress: number;
  sides: Side[];
  /** At x/t. The contact itself is left. */
  at(speed: number): Sample;
}

function structureOf(waves: readonly Wave[], fluid: boolean): Structure {
  if (waves.length === 0) return "no wave";
  const [{ kind, plastic }] = waves;
  if (fluid) return kind;
  if (waves.length === 2)
    return kind === "shock" ? "elastic precursor and plastic shock" : "elastic and plastic rarefactions";
  return plastic ? "overdriven shock" : `elastic ${kind}`;
}

function stateUnder(curve: WaveCurve, thrust: number): Uniaxial {
  if (thrust === curve.rest.pressure) return curve.rest;
  const [from, to] =
    thrust > curve.rest.pressure ? [1, curve.mostCompression] : [curve.weakest.compression, 1];
  const bears = (logarithm: number): boolean => thrustOf(curve.behind(Math.exp(logarithm))) >= thrust;
  return curve.behind(Math.exp(bisect(bears, Math.log(from), Math.log(to))));
}

/** The thrust at which the two materials together take up the speed of `closing`. */
function contactThrust(curves: readonly WaveCurve[], closing: number): number {
  const { pressure } = curves[0].rest;
  const takenUp = (thrust: number): number =>
    curves.reduce((sum, curve) => sum + stateUnder(curve, thrust).velocity, 0);
  const suffices = (thrust: number): boolean => takenUp(thrust) >= closing;
  if (closing === 0) return pressure;
  if (closing > 0) {
    let rise = Math.min(...curves.map(({ material }) => material.density)) * closing ** 2;
    while (rise > 0 && rise < Infinity && !suffices(pressure + rise)) rise *= 4;
    return bisect(suffices, pressure, pressure + rise);
  }
  const least = Math.max(...curves.map(({ weakest }) => thrustOf(weakest)));
  if (suffices(least)) {
    throw new InputError(
      `The materials part at ${formatNumber(-closing)}, but can stretch no faster than ${formatNumber(-takenUp(least))}: ` +
        "a void would open, which the model does not have. Bring the velocities closer.",
    );
  }
  return bisect(suffices, least, pressure);
}

export function exactImpact({ materials, pressure }: Pair, velocities: readonly number[]): ExactImpact {
  const curves = materials.map((material) => new WaveCurve(material, pressure));
  const thrust = contactThrust(curves, velocities[0] - velocities[1]);
  const sides = curves.map((curve): Side => {
    const state = stateUnder(curve, thrust);
    const waves = curve.waves(state.compression);
    return { waves, state, structure: structureOf(waves, isFluid(curve.material)) };
  });
  const velocity = (velocities[0] - sides[0].state.velocity + (velocities[1] + sides[1].state.velocity)) / 2;

  function stateAt(side: number, speed: number): Uniaxial {
    for (const wave of sides[side].waves) {
      if (speed > wave.head) return wave.ahead;
      if (speed > wave.tail) return curves[side].within(wave, speed);
    }
    return sides[side].state;
  }

  return {
    velocity,
    stress: 0 - thrust,
    sides,
    at(speed: number): Sample {
      const side = speed <= velocity ? 0 : 1;
      const outward = 2 * side - 1;
      const state = stateAt(side, outward * (speed - velocities[side]));
      return {
        density: materials[side].density * state.compression,
        velocity: velocities[side] + outward * state.velocity,
        stress: state.deviator - state.pressure,
        pressure: state.pressure,
        deviator: state.deviator,
        energy: state.energy,
      };
    },
  };
}
