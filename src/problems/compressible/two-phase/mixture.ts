/** Two stiffened gases at one pressure and velocity: the five-equation model of Kapila and others. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, mul, sqrt, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import type { EquationOfState, Primitive, Scalar } from "../solver/parts.ts";

/** p = (γ - 1) ρe - γπ, where π is the stiffness. */
export interface Phase {
  gamma: number;
  stiffness: number;
}

export interface Mixture extends EquationOfState {
  phases: readonly [Phase, Phase];
}

/** The volume fraction of each phase within the other. */
export const TRACE: number = 1e-6;

/** Both are the first phase's. */
export const mixtureScalars: readonly Scalar[] = [
  { name: "massFraction" },
  { name: "volumeFraction", bare: true },
];

export function isMixture(equationOfState: EquationOfState): equationOfState is Mixture {
  return "phases" in equationOfState;
}

/** ρc² */
export function bulkModulus({ gamma, stiffness }: Phase, pressure: Term): Term {
  return mul(gamma, add(pressure, stiffness));
}

/** The state where the first phase has `share`, from 0 to 1, of what the traces leave. */
export function mixedState(
  share: number,
  [first, second]: readonly [number, number],
  velocity: number[],
  pressure: number,
): Primitive {
  const fraction = TRACE + (1 - 2 * TRACE) * share;
  const density = fraction * first + (1 - fraction) * second;
  return { density, velocity, pressure, scalars: [(fraction * first) / density, fraction] };
}

/** The model has no temperature: p/ρ stands in for it. */
export function stiffenedMixture(phases: readonly [Phase, Phase]): Mixture {
  // ρe = slope p + offset, where both are linear in the volume fraction.
  const slopes = phases.map(({ gamma }) => 1 / (gamma - 1));
  const offsets = phases.map(({ gamma, stiffness }) => (gamma * stiffness) / (gamma - 1));
  const weigh = (first: number, second: number, { scalars }: Primitive): number =>
    second + (first - second) * (scalars?.[1] ?? 0);
  const slope = (state: Primitive): number => weigh(slopes[0], slopes[1], state);
  const offset = (state: Primitive): number => weigh(offsets[0], offsets[1], state);
  const compliance = ({ gamma, stiffness }: Phase, { pressure }: Primitive): number =>
    1 / (gamma * (pressure + stiffness));
  return {
    phases,
    gamma: phases[1].gamma,
    gasConstant: 1,
    heatCapacity: slopes[1],
    ideal: false,
    leastPressure: -Math.min(phases[0].stiffness, phases[1].stiffness),
    energy: (state) => (slope(state) * state.pressure + offset(state)) / state.density,
    pressure: (state, energy) => (state.density * energy - offset(state)) / slope(state),
    temperature: ({ density, pressure }) => pressure / density,
    // Wood's speed.
    soundSpeed: (state) =>
      1 / Math.sqrt(state.density * weigh(compliance(phases[0], state), compliance(phases[1], state), state)),
    bind(gas) {
      const { density } = gas;
      const mean = ([first, second]: readonly Term[]): Term =>
        add(second, mul(sub(first, second), gas.scalars[1]));
      const pressure = div(sub(mul(density, gas.energy), mean(offsets)), mean(slopes));
      const compliances = phases.map((phase) => div(1, bulkModulus(phase, pressure)));
      return pointwise(
        [gas.pressure, pressure],
        [gas.temperature, div(pressure, density)],
        [gas.soundSpeed, sqrt(div(1, mul(density, mean(compliances))))],
      );
    },
  };
}
