/**
 * The structure of a steady shock at Prandtl number 3/4, where the total enthalpy is uniform (Becker), for a viscosity
 * proportional to the temperature. Upstream the speed of sound, the pressure and the temperature are 1.
 */
import { behindShock, type GasState } from "../normal-shock.ts";

export interface LayerState extends GasState {
  temperature: number;
  /** du/dx. */
  gradient: number;
}

/** `viscosity` is that upstream. The velocity is halfway between its limits at x = 0. */
export function shockLayer(mach: number, gamma: number, viscosity: number): (x: number) => LayerState {
  const massFlux = gamma * mach;
  const [fast, slow] = [mach, behindShock({ density: gamma, velocity: mach, pressure: 1 }, gamma).velocity];
  const jump = fast - slow;
  const cooling = (gamma - 1) / 2;
  const temperatureAt = (u: number): number => 1 + cooling * (fast * fast - u * u);
  // du/dx = rate (u - fast)(u - slow)/(T u).
  const rate = (3 * massFlux * (gamma + 1)) / (8 * gamma * viscosity);
  const [before, after] = [fast / jump, (slow * temperatureAt(slow)) / jump];
  // In s = ln((fast - u)/(u - slow)) the position is nearly linear, and both tails keep their digits.
  const velocityAt = (s: number): number => slow + jump / (1 + Math.exp(s));
  const softPlus = (s: number): number => Math.max(s, 0) + Math.log1p(Math.exp(-Math.abs(s)));
  const positionAt = (s: number): number => {
    const u = velocityAt(s);
    return (after * softPlus(s) - before * softPlus(-s) - cooling * u * (u / 2 + fast + slow)) / rate;
  };
  const origin = positionAt(0);
  return (x) => {
    let s = 0;
    for (let iteration = 0; iteration < 100; iteration++) {
      const u = velocityAt(s);
      const change = ((positionAt(s) - origin - x) * rate * jump) / (u * temperatureAt(u));
      // Capped near the middle, where the slope changes most, so that Newton's method cannot cycle.
      const cap = 1 + Math.abs(s) / 2;
      s -= Math.max(-cap, Math.min(cap, change));
      if (Math.abs(change) < 1e-14 * cap) break;
    }
    const velocity = velocityAt(s);
    const temperature = temperatureAt(velocity);
    const gradient = (rate * (velocity - fast) * (velocity - slow)) / (temperature * velocity);
    return {
      density: massFlux / velocity,
      velocity,
      pressure: (mach * temperature) / velocity,
      temperature,
      gradient,
    };
  };
}
