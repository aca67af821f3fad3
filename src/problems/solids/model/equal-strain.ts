/**
 * Two stiffened gases at one pressure that exchange no heat: a five-equation model, for unlike materials. Its
 * volume fractions ride with the flow, as the mass fractions do, so both materials are compressed alike and the one kind
 * of fraction follows from the other.
 */
import { add, div, dot, mul, square, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import { type Equilibrium, heatCapacities, type MixingRule } from "./equilibrium.ts";
import type { Pair } from "./material.ts";

/** A greater share of the other material stops conduction, which would bring the two to one temperature after all. */
const IMPURITY = 1e-5;

function volumesOf(
  { materials }: Pair,
  density: Term,
  massFractions: Term[],
): Omit<Equilibrium, "pressure" | "temperature"> {
  const unstrained = materials.map((material, m) => div(massFractions[m], material.density));
  const total = add(...unstrained);
  return {
    volumeFractions: unstrained.map((volume) => div(volume, total)),
    densities: materials.map((material) => mul(material.density, mul(density, total))),
  };
}

/** The temperature is the mean of the two, by heat capacity. Only the artificial conductivity reads it. */
function atPressure(pair: Pair, density: Term, massFractions: Term[], pressure: Term): Equilibrium {
  const volumes = volumesOf(pair, density, massFractions);
  const heats = pair.materials.map(({ gamma, pInfinity }) => div(add(pressure, pInfinity), gamma - 1));
  const capacity = mul(density, dot(massFractions, heatCapacities(pair)));
  return { ...volumes, pressure, temperature: div(dot(volumes.volumeFractions, heats), capacity) };
}

/** ρe = Σ α (p + γ p∞)/(γ - 1) is linear in the pressure. */
function atEnergy(pair: Pair, density: Term, massFractions: Term[], energy: Term): Equilibrium {
  const { volumeFractions } = volumesOf(pair, density, massFractions);
  const slopes = pair.materials.map(({ gamma }) => 1 / (gamma - 1));
  const offsets = pair.materials.map(({ gamma, pInfinity }) => (gamma * pInfinity) / (gamma - 1));
  const pressure = div(
    sub(mul(density, energy), dot(volumeFractions, offsets)),
    dot(volumeFractions, slopes),
  );
  return atPressure(pair, density, massFractions, pressure);
}

export const equalStrain: MixingRule = {
  atPressure,
  atEnergy,
  leastPressure: ({ materials }) => -Math.max(...materials.map(({ pInfinity }) => pInfinity)),
  compressions: () => [1, 1],
  stiffnessShares({ materials }, volumeFractions) {
    const weights = materials.map(({ gamma }, m) => div(volumeFractions[m], gamma - 1));
    return weights.map((weight) => div(weight, add(...weights)));
  },
  conducting: (fraction) => div(1, add(1, square(div(mul(fraction, sub(1, fraction)), IMPURITY)))),
};
