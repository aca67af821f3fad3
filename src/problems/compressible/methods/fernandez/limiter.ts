/** The limiter and the constants of the physics-based model of Fernandez, Nguyen and Peraire. */
import { behindShock } from "../../normal-shock.ts";

/** Takes a sensor, the level at which it starts to count, and the most that it may count for. */
export type Limiter = (sensor: number, threshold: number, cap: number) => number;

export const SHOCK_THRESHOLD = 0.01;
/** Of the thermal and the shear sensor alike. */
export const GRADIENT_THRESHOLD = 1;
export const GRADIENT_CAP = 2;

export function shockCap(gamma: number): number {
  return 2 / Math.sqrt(gamma * gamma - 1);
}

/** Eq. 7. */
export function hardLimit(sensor: number, threshold: number, cap: number): number {
  const excess = sensor - threshold;
  return excess < 0 ? 0 : excess > cap ? cap : excess;
}

const SHARPNESS = 100;
const OFFSET = 0.5 - Math.atan(SHARPNESS) / Math.PI;

function softRamp(value: number): number {
  return value * (Math.atan(SHARPNESS * value) / Math.PI + 0.5) + OFFSET;
}

/** Eqs. 6, 8 and 9. It is not quite zero at rest, and dips to -3e-8. */
export function smoothLimit(sensor: number, threshold: number, cap: number): number {
  const excess = softRamp(sensor - threshold);
  return excess - softRamp(excess - cap);
}

/** Pr* of eq. 19: so large below Mach 3 that only hypersonic shocks conduct heat. */
export function artificialPrandtl(mach: number, hypersonic: number): number {
  return hypersonic * (1 + Math.exp(-4 * (mach - 3)));
}

/** The ratios across a normal shock: upstream over downstream density, and downstream over upstream temperature. */
function shockRatios(mach: number, gamma: number): { expansion: number; heating: number } {
  const { density, pressure } = behindShock(
    { density: 1, velocity: mach * Math.sqrt(gamma), pressure: 1 },
    gamma,
  );
  return { expansion: 1 / density, heating: pressure / density };
}

/** The k_β that spreads a normal shock over one resolution length (eqs. B.4, B.7 and B.8). */
export function bulkConstantEstimate(mach: number, prandtl: number, gamma: number): number {
  const { expansion: r, heating: t } = shockRatios(mach, gamma);
  const squared = mach * mach;
  const production =
    2 * gamma * (gamma - 1) * squared * (r - 1) ** 2 + (((4 * gamma) / prandtl) * (t - 1) ** 2) / (t + 1);
  const entropyRise = (t + 1) * Math.log(t * r ** (gamma - 1));
  const jump = (2 * squared - 2) / ((gamma + 1) * mach);
  return (
    entropyRise / (production * jump * Math.sqrt((2 * (gamma + 1 / squared)) / (2 + (gamma - 1) * squared)))
  );
}

/** The thermal sensor of a normal shock that lies within one resolution length: (T₂ - T₁)/T_t. */
export function shockThermalSensor(mach: number, gamma: number): number {
  return (shockRatios(mach, gamma).heating - 1) / (1 + ((gamma - 1) / 2) * mach * mach);
}
