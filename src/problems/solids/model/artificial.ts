/** Cook's artificial viscosities, conductivity and diffusivity, as Ghaisas et al. use them. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import {
  abs,
  add,
  div,
  dot,
  max,
  min,
  mul,
  norm,
  square,
  sub,
  type Term,
} from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "../../compressible/solver/gas.ts";
import { dilatation, strainRate, vorticitySquared } from "../../compressible/solver/kinematics.ts";
import type { Coefficients } from "../../compressible/solver/parts.ts";
import { gaussianFilter } from "../../compressible/solver/stencils.ts";
import type { ArtificialConstants } from "../options.ts";
import { heatCapacities } from "./equilibrium.ts";
import type { Medium } from "./medium.ts";

/** Keeps the switch of the bulk viscosity from 0/0. */
const AT_REST = 1e-32;

/** The fraction whose gradient drives the diffusion of the materials. */
export function diffusedFraction(gas: Gas, medium: Medium, { diffuses }: ArtificialConstants): Float64Array {
  return diffuses === "mass" ? gas.scalars[0] : medium.fieldsOf(gas).volumeFraction;
}

/** `hoop` is the rate of strain v/r about an axis, or 0. The materials' diffusivity is left in `gas.shown`. */
export function artificialProperties(
  gas: Gas,
  medium: Medium,
  constants: ArtificialConstants,
  hoop: Term,
): Coefficients {
  const { density, soundSpeed, temperature, mesh } = gas;
  const gaussian = gaussianFilter(gas);
  const [input, work, fourth] = gas.fields(3);

  /** |Σ h^power Δ⁴f|, which lasts until the next is asked for. */
  const roughness = (term: Term, power: number): Term => {
    gas.onStage(pointwise([input, term]));
    gas.twiceAlong.forEach((operator, axis) => {
      const weight = mesh.steps[axis] ** power;
      gas.onStage(() => {
        operator.apply(input, work);
        operator.accumulate(work, fourth, weight, Math.min(axis, 1));
      });
    });
    return abs(fourth);
  };
  const smoothed = (constant: number, termOf: () => Term): Term => {
    if (constant === 0) return 0;
    const field = gas.derive(mul(constant, termOf()));
    gas.onStage(() => {
      gaussian(field);
      gaussian(field);
    });
    return field;
  };

  const expansion = add(dilatation(gas), hoop);
  const compression = div(square(min(expansion, 0)), add(square(expansion), vorticitySquared(gas), AT_REST));
  const fraction = diffusedFraction(gas, medium, constants);
  const overshoot = max(mul(-1, fraction), sub(fraction, 1), 0);
  const strain = norm([...strainRate(gas).flat(), hoop]);
  const shear = smoothed(constants.shear, () => mul(density, roughness(strain, 2)));
  const bulk = smoothed(constants.bulk, () => mul(density, compression, roughness(expansion, 2)));
  const conductivity = mul(
    medium.rule.conducting(medium.fieldsOf(gas).volumeFraction),
    smoothed(constants.conductivity, () =>
      div(mul(density, soundSpeed, roughness(gas.energy, 1)), temperature),
    ),
  );
  const byRoughness = smoothed(constants.species, () => mul(soundSpeed, roughness(fraction, 1)));
  const byOvershoot = smoothed(constants.overshoot, () =>
    mul(Math.min(...mesh.steps), soundSpeed, overshoot),
  );
  const species = max(byRoughness, byOvershoot);
  const capacity = dot([gas.scalars[0], sub(1, gas.scalars[0])], heatCapacities(medium.pair));
  gas.shown.artificialSpecies = species;
  return { shear, bulk, conductivity, stiffness: max(species, div(conductivity, mul(density, capacity))) };
}
