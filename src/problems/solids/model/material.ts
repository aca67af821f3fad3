/** An elastic, perfectly plastic solid on a stiffened gas. A liquid has no shear modulus, and a gas no p∞ either. */
import { InputError } from "../../../input/errors.ts";

export type Material = {
  /** Unstrained. */
  density: number;
  shearModulus: number;
  yieldStress: number;
  gamma: number;
  pInfinity: number;
};

export type Formulation = "mixture" | "per-material";

/** What the materials share in the interface, beside their pressure. */
export type Mixing = "temperature" | "strain";

/** Two materials that have their unstrained densities, and one temperature, at `pressure`. */
export interface Pair {
  materials: readonly [Material, Material];
  pressure: number;
}

/** What has no stiffness in shear or no strength carries no deviatoric stress. */
export function isFluid({ shearModulus, yieldStress }: Material): boolean {
  return shearModulus === 0 || yieldStress === 0;
}

function faultOf(material: Material, pressure: number): string | undefined {
  const { density, shearModulus, yieldStress, gamma, pInfinity } = material;
  if (!(density > 0)) return `its density is ${density}, and matter has mass. Make "density" positive`;
  if (!(gamma > 1))
    return `its gamma is ${gamma}, so heating would not raise its pressure. Make "gamma" greater than 1`;
  if (shearModulus < 0)
    return `its shear modulus is ${shearModulus}, so any shear would grow by itself. Make "shearModulus" positive, or 0 for a fluid`;
  if (yieldStress < 0)
    return `its yield stress is ${yieldStress}, and no stress has a negative size. Make "yieldStress" positive, or 0 for a fluid`;
  if (pInfinity < 0)
    return `its pInfinity is ${pInfinity}, so it would push outward at no density. Make "pInfinity" positive, or 0 for a gas`;
  if (!(pressure + pInfinity > 0))
    return `pressure + pInfinity is ${pressure + pInfinity}, so it has no speed of sound. Raise "pInfinity", or for a gas "pressure"`;
  return undefined;
}

/** Refuses an unphysical material, by its name in `names`. */
export function pairOf(
  given: readonly [Material, Material],
  pressure: number,
  names: readonly string[] = ["first", "second"],
): Pair {
  const [first, second] = given.map((material, index) => {
    const fault = faultOf(material, pressure);
    if (fault) throw new InputError(`The ${names[index]} material is unphysical: ${fault}.`);
    return isFluid(material) ? { ...material, shearModulus: 0, yieldStress: 0 } : material;
  });
  return { materials: [first, second], pressure };
}

/** The first material's share of the mass, where it has `indicator` of the volume. Velocities blend by it. */
export function massShare({ materials: [first, second] }: Pair, indicator: number): number {
  return (indicator * first.density) / (indicator * first.density + (1 - indicator) * second.density);
}

/** Of a small longitudinal wave in the unstrained material. */
export function longitudinalSpeed(material: Material, pressure: number): number {
  const { gamma, pInfinity, shearModulus, density } = material;
  return Math.sqrt((gamma * (pressure + pInfinity) + (4 * shearModulus) / 3) / density);
}
