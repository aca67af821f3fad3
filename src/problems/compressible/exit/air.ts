/** The gas and the box of Lodato et al., in SI units. */
import { idealGas } from "../solver/ideal-gas.ts";
import type { EquationOfState, Primitive } from "../solver/parts.ts";

export const GAMMA: number = 1.4;
export const PRANDTL: number = 0.72;
export const ATMOSPHERE: number = 101_325;
export const SIDE: number = 0.013;

const GAS_CONSTANT = 8.32 / 0.0289;
const TEMPERATURE = 300;

export const air: EquationOfState = idealGas(GAMMA, GAS_CONSTANT);
export const SOUND_SPEED: number = Math.sqrt(GAMMA * GAS_CONSTANT * TEMPERATURE);

/** Every case starts at one temperature. */
export function airAt(pressure: number, velocity: number[]): Primitive {
  return { density: pressure / (GAS_CONSTANT * TEMPERATURE), velocity, pressure };
}
