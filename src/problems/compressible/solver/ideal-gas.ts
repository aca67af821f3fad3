import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { div, dot, mul, sqrt, sub } from "../../../numerics/pointwise/terms.ts";
import type { EquationOfState, Primitive } from "./parts.ts";

/** p = ρRT. `formation` is the energy of formation of each scalar, which the internal energy then includes. */
export function idealGas(
  gamma: number,
  gasConstant: number = 1,
  formation: readonly number[] = [],
): EquationOfState {
  const chemical = ({ scalars }: Primitive): number => {
    let sum = 0;
    for (let k = 0; k < formation.length; k++) sum += formation[k] * (scalars?.[k] ?? 0);
    return sum;
  };
  const heatCapacity = gasConstant / (gamma - 1);
  return {
    gamma,
    gasConstant,
    heatCapacity,
    ideal: formation.length === 0,
    leastPressure: 0,
    energy: (state) => state.pressure / ((gamma - 1) * state.density) + chemical(state),
    pressure: (state, energy) => (gamma - 1) * state.density * (energy - chemical(state)),
    temperature: ({ density, pressure }) => pressure / (density * gasConstant),
    soundSpeed: ({ density, pressure }) => Math.sqrt((gamma * pressure) / density),
    bind(gas) {
      const thermal = sub(gas.energy, dot(formation, gas.scalars));
      return pointwise(
        [gas.pressure, mul(gamma - 1, gas.density, thermal)],
        [gas.temperature, div(thermal, heatCapacity)],
        [gas.soundSpeed, sqrt(mul(gamma * (gamma - 1), thermal))],
      );
    },
  };
}
