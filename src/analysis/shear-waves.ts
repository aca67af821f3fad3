/**
 * Dispersion and stability of V_tt = v² ((1 + 2γ) V_xx + V_zz) under the two-step schemes of Zhou et al. (eqs. 6 and
 * 20-22). A second derivative has the symbol -K2/h², and Z = -dt² times the symbol of the whole right side.
 */
import { formationOf, type Scheme } from "../schemes/scheme.ts";
import { symbolOf } from "../schemes/symbol.ts";
import { peakOf, SAMPLES } from "./scan.ts";

export type TimeOrder = 2 | 4;
export type Stiffness = (kh: number) => number;

/** No wave grows while Z lies between 0 and this. */
const LARGEST_Z: Readonly<Record<TimeOrder, number>> = { 2: 4, 4: 12 };
const ROUND_OFF = 1e-9;

/** |k_eq h|²: the K2 of a first derivative followed by its mirror image. */
export function squaredSlopeOf(scheme: Scheme): Stiffness {
  const symbol = symbolOf(scheme, { derivative: 1 });
  return (kh) => {
    const { re, im } = symbol(kh);
    return re * re + im * im;
  };
}

/**
 * K2(kh). Waves run both ways at once, so a complex symbol would amplify half of them. A biased first derivative is
 * therefore followed by its mirror image, and a biased second one is averaged with it. Neither alters a central scheme.
 */
export function stiffnessOf(scheme: Scheme): Stiffness {
  if (formationOf(scheme, 2).kind === "twice") return squaredSlopeOf(scheme);
  const symbol = symbolOf(scheme, { derivative: 2 });
  return (kh) => -symbol(kh).re;
}

/** The largest stable v dt/h on a line. It is 0 if K2 is negative anywhere. */
export function lineLimit(stiffness: Stiffness, order: TimeOrder): number {
  const sampled = SAMPLES.map(stiffness);
  if (sampled.some((value) => value < -ROUND_OFF)) return 0;
  return Math.sqrt(LARGEST_Z[order] / peakOf(stiffness, sampled).value);
}

/** How much stiffer each axis is than the vertical. */
export function axisWeights(dimensions: number, anisotropy: number): number[] {
  return dimensions === 1 ? [1] : [1 + 2 * anisotropy, 1];
}

/** ω dt, from cos(ω dt) = 1 - Z/2 + Z²/24 in a form that keeps its digits for long waves. NaN if the wave grows. */
export function phasePerStep(z: number, order: TimeOrder): number {
  return 2 * Math.asin(Math.sqrt(order === 4 ? z - (z * z) / 12 : z) / 2);
}

export interface WaveMethod {
  order: TimeOrder;
  /** v dt/h, with the vertical velocity. */
  cfl: number;
  anisotropy: number;
}

/** The phase speed over the true one in that direction, given (k_x h, k_z h) and the K2 of each. */
export function speedRatio(
  { order, cfl, anisotropy }: WaveMethod,
  [across, down]: readonly [number, number],
  [stiffAcross, stiffDown]: readonly [number, number],
): number {
  const weight = 1 + 2 * anisotropy;
  const exact = weight * across * across + down * down;
  // Below this, round-off in K2 outweighs the dispersion.
  if (exact < 1e-8) return 1;
  const stiffness = weight * stiffAcross + stiffDown;
  const z = cfl * cfl * (stiffness < -ROUND_OFF ? stiffness : Math.max(stiffness, 0));
  return phasePerStep(z, order) / (cfl * Math.sqrt(exact));
}
