/** Two stiffened gases at one pressure and one temperature: ρ_m = (p + p∞_m)/(R_m T). */
import {
  abs,
  add,
  div,
  dot,
  ifPositive,
  max,
  mul,
  sqrt,
  square,
  sub,
  type Term,
} from "../../../numerics/pointwise/terms.ts";
import type { Pair } from "./material.ts";

/** The least mass fraction of the softer material under tension, where its vapour holds the pressure above -p∞. */
const TRACE = 1e-12;

export interface Equilibrium {
  pressure: Term;
  temperature: Term;
  /** By material. */
  volumeFractions: Term[];
  densities: Term[];
}

/** How two materials at one pressure share a volume. */
export interface MixingRule {
  atPressure(pair: Pair, density: Term, massFractions: Term[], pressure: Term): Equilibrium;
  /** From the energy per unit mass, less the elastic. */
  atEnergy(pair: Pair, density: Term, massFractions: Term[], energy: Term): Equilibrium;
  /** No mixture has a lower pressure. */
  leastPressure(pair: Pair): number;
  /** Of each material at this pressure, up to a common factor. */
  compressions(pair: Pair, pressure: number): number[];
  /** The weights of the materials' bulk moduli in the speed of sound. */
  stiffnessShares(pair: Pair, volumeFractions: Term[]): Term[];
  /** The share of the artificial conductivity that acts at this volume fraction. */
  conducting(volumeFraction: Term): Term;
}

/** R_m, such that the unstrained pair is at T = 1. */
function gasConstants({ materials, pressure }: Pair): number[] {
  return materials.map(({ pInfinity, density }) => (pressure + pInfinity) / density);
}

export function heatCapacities(pair: Pair): number[] {
  return gasConstants(pair).map((constant, m) => constant / (pair.materials[m].gamma - 1));
}

/** `heads` are p + p∞_m. */
function stateOf(pair: Pair, density: Term, massFractions: readonly Term[], heads: Term[]): Equilibrium {
  const volumes = gasConstants(pair).map((constant, m) => div(constant, heads[m]));
  const perVolume = div(1, dot(massFractions, volumes));
  const temperature = div(perVolume, density);
  return {
    pressure: sub(heads[0], pair.materials[0].pInfinity),
    temperature,
    volumeFractions: volumes.map((volume, m) => mul(massFractions[m], volume, perVolume)),
    densities: volumes.map((volume) => div(1, mul(volume, temperature))),
  };
}

function atPressure(pair: Pair, density: Term, massFractions: Term[], pressure: Term): Equilibrium {
  const heads = pair.materials.map(({ pInfinity }) => add(pressure, pInfinity));
  return stateOf(pair, density, massFractions, heads);
}

/** Each material's energy per unit volume of itself, less the elastic. */
export function energyDensities({ materials }: Pair, pressure: Term): Term[] {
  return materials.map(({ gamma, pInfinity }) => div(add(pressure, gamma * pInfinity), gamma - 1));
}

/**
 * With q = p + p∞ of the softer material, Δ the difference of the two
 * p∞, c = Y c_v, and A and B the q that the harder and the softer would have alone at this ρe, it is the greater root of
 * c_hard q (q - A) + c_soft (q - B)(q + Δ) = 0.
 */
function atEnergy(pair: Pair, density: Term, massFractions: Term[], energy: Term): Equilibrium {
  const { materials } = pair;
  const [soft, hard] = materials[0].pInfinity <= materials[1].pInfinity ? [0, 1] : [1, 0];
  const least = materials[soft].pInfinity;
  const gap = materials[hard].pInfinity - least;
  const capacities = heatCapacities(pair);
  const alone = materials.map(({ gamma, pInfinity }) =>
    add(mul(gamma - 1, density, energy), least - gamma * pInfinity),
  );
  const fractions = [...massFractions];
  if (gap > 0) {
    // Central differences undershoot. At twice this negative fraction the equation would lose its root.
    const room = div(square(max(alone[hard], 0)), abs(alone[soft]));
    fractions[soft] = max(
      fractions[soft],
      sub(TRACE, mul(capacities[hard] / capacities[soft] / gap / 8, room)),
    );
    fractions[hard] = sub(1, fractions[soft]);
  }
  const weights = fractions.map((fraction, m) => mul(fraction, capacities[m]));
  const total = add(...weights);
  const linear = sub(dot(weights, alone), mul(gap, weights[soft]));
  const constant = mul(gap, weights[soft], alone[soft]);
  const root = sqrt(max(add(square(linear), mul(4, total, constant)), 0));
  const head =
    gap === 0
      ? div(linear, total)
      : ifPositive(linear, div(add(linear, root), mul(2, total)), div(mul(2, constant), sub(root, linear)));
  const heads = materials.map(({ pInfinity }) => add(head, pInfinity - least));
  return stateOf(pair, density, fractions, heads);
}

export const equalTemperature: MixingRule = {
  atPressure,
  atEnergy,
  leastPressure: ({ materials }) => -Math.min(...materials.map(({ pInfinity }) => pInfinity)),
  compressions: ({ materials, pressure: ambient }, pressure) =>
    materials.map(({ pInfinity }) => (pressure + pInfinity) / (ambient + pInfinity)),
  stiffnessShares: (_, volumeFractions) => volumeFractions,
  conducting: () => 1,
};
