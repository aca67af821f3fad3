/** The constants that follow from a Kolmogorov spectrum (Nicoud 2007, equations 27 to 35). */

const kolmogorovConstant = 1.4;

/** Lilly's 0.1825, rounded as it is used. Channels want about 0.1. */
export const smagorinskyConstant: number = 0.18;

export const lillyConstant: number = (1.5 * kolmogorovConstant) ** -0.75 / Math.PI;

export const waleConstant: number = 0.5;

/** The 0.105 is Métais and Lesieur's. */
export const structureFunctionConstant: number = 0.105 * kolmogorovConstant ** -1.5;

/** The wall distance, in wall units, over which van Driest's damping fades. */
export const dampingLength: number = 25;

/** C_e of the one-equation model. */
export const dissipationConstant: number = Math.PI * (1.5 * kolmogorovConstant) ** -1.5;

/** C_k of the one-equation model, such that in equilibrium it is Smagorinsky's with this constant. */
export function energyConstant(smagorinsky: number): number {
  return Math.cbrt(dissipationConstant * smagorinsky ** 4);
}
