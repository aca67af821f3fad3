/** A mixture of ideal gases with constant heat capacities, after Nicoud's appendix A. Every species is a scalar. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, mul, sqrt } from "../../../numerics/pointwise/terms.ts";
import type { EquationOfState, Primitive } from "../solver/parts.ts";

export interface Species {
  /** The universal gas constant over the molar mass. */
  gasConstant: number;
  /** c_v */
  heatCapacity: number;
  schmidt: number;
}

function byMass(properties: readonly number[], { scalars = [] }: Primitive): number {
  let sum = 0;
  for (let k = 0; k < scalars.length; k++) sum += properties[k] * scalars[k];
  return sum;
}

export function idealMixture(species: readonly Species[]): EquationOfState {
  const constants = species.map(({ gasConstant }) => gasConstant);
  const capacities = species.map(({ heatCapacity }) => heatCapacity);
  const gammaLessOne = (state: Primitive): number => byMass(constants, state) / byMass(capacities, state);
  // The limit on the step divides the conductivity by the reference c_v, so the least is the safe one.
  const { gasConstant, heatCapacity } = species[capacities.indexOf(Math.min(...capacities))];
  return {
    gamma: 1 + gasConstant / heatCapacity,
    gasConstant,
    heatCapacity,
    ideal: false,
    leastPressure: 0,
    energy: (state) => state.pressure / (gammaLessOne(state) * state.density),
    pressure: (state, energy) => gammaLessOne(state) * state.density * energy,
    temperature: (state) => state.pressure / (state.density * byMass(constants, state)),
    soundSpeed: (state) => Math.sqrt(((1 + gammaLessOne(state)) * state.pressure) / state.density),
    bind(gas) {
      const [constant, capacity] = [dot(constants, gas.scalars), dot(capacities, gas.scalars)];
      const temperature = div(gas.energy, capacity);
      const perDensity = mul(constant, temperature);
      return pointwise(
        [gas.pressure, mul(gas.density, perDensity)],
        [gas.temperature, temperature],
        [gas.soundSpeed, sqrt(mul(add(1, div(constant, capacity)), perDensity))],
      );
    },
  };
}
