/** Diffusion down the gradients of mole fraction, with the correction velocity that conserves mass: Nicoud's appendix A. */
import { add, div, dot, max, mul, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "../solver/gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { idealMixture, type Species } from "./mixture.ts";

export interface Mixture {
  species: readonly Species[];
  viscosity: number;
  prandtl: number;
  /** Without the correction velocity the fluxes do not sum to zero. */
  corrected: boolean;
}

export const fractionName = (k: number): string => `fraction${k + 1}`;

/** J_k = -ρ (D_k (W_k/W) grad X_k - Y_k V_c), with V_c = Σ D_k (W_k/W) grad X_k, by species and then by direction. */
function speciesFluxes(gas: Gas, { species, viscosity, corrected }: Mixture): Term[][] {
  const moles = species.map(({ gasConstant }, k) => mul(gasConstant, gas.scalars[k]));
  const mixed = add(...moles);
  const uncorrected = species.map(({ gasConstant, schmidt }, k) => {
    // ρ D_k = μ/Sc_k, and W_k/W = R/R_k.
    const coefficient = mul(-viscosity / (schmidt * gasConstant), mixed);
    return gas.gradientOf(gas.derive(div(moles[k], mixed))).map((slope) => mul(coefficient, slope));
  });
  if (!corrected) return uncorrected;
  const excess = gas.velocity.map((_, j) => add(...uncorrected.map((flux) => flux[j])));
  return uncorrected.map((flux, k) => flux.map((term, j) => sub(term, mul(gas.scalars[k], excess[j]))));
}

/** Spread into a case. The gas then shows each `fraction` and its `flux` along x, numbered from 1. */
export function mixtureParts(
  mixture: Mixture,
): Required<Pick<GasCase, "equationOfState" | "scalars" | "transport" | "fluxes">> {
  const { species, viscosity, prandtl } = mixture;
  const isobaric = species.map(({ gasConstant, heatCapacity }) => gasConstant + heatCapacity);
  return {
    equationOfState: idealMixture(species),
    scalars: species.map((_, k) => ({ name: fractionName(k) })),
    transport: [
      (gas) => ({
        shear: viscosity,
        conductivity: mul(viscosity / prandtl, dot(isobaric, gas.scalars)),
        stiffness: div(max(0, ...species.map(({ schmidt }) => viscosity / schmidt)), gas.density),
      }),
    ],
    fluxes(gas) {
      const fluxes = speciesFluxes(gas, mixture);
      fluxes.forEach(([alongX], k) => (gas.shown[`flux${k + 1}`] = alongX));
      // Each species carries its enthalpy, c_p T.
      const heat = gas.velocity.map((_, j) =>
        mul(gas.temperature, add(...fluxes.map((flux, k) => mul(isobaric[k], flux[j])))),
      );
      return [[], ...gas.velocity.map(() => []), heat, ...fluxes];
    },
  };
}
