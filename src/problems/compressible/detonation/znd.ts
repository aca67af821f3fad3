/**
 * The steady detonation of Zel'dovich, von Neumann and Döring: a shock at x = 0 with a one-step reaction behind it.
 * Fresh gas of unit density and pressure arrives from the right, and T = p/ρ.
 */
import type { GasState } from "../normal-shock.ts";

export interface Mixture {
  gamma: number;
  /** q₀, per unit mass of reactant. */
  heatRelease: number;
  /** E and K₀ in the rate K₀ ρ c exp(-E/T). */
  activationEnergy: number;
  rateConstant: number;
}

export interface ReactingState extends GasState {
  /** The mass fraction c: 1 in fresh gas, and 0 in burnt. */
  reactant: number;
}

export interface ZndWave {
  speed: number;
  fresh: ReactingState;
  /** The state behind the shock where this much reactant is left: von Neumann's at 1. */
  behind(reactant: number): ReactingState;
  /** How far behind the shock this much is left. */
  distanceTo(reactant: number): number;
  at(x: number): ReactingState;
}

/** Distance is tabulated at this many steps in ln c, beyond which the gas is burnt to round-off. */
const PANELS = 2 ** 14;
const LOG_STEP = 0.004;

function chapmanJouguetSpeed({ gamma, heatRelease }: Mixture): number {
  const heat = ((gamma * gamma - 1) * heatRelease) / 2;
  return Math.sqrt(gamma + heat) + Math.sqrt(heat);
}

/** `overdrive` is the square of the speed over Chapman and Jouguet's, and at least 1. */
export function zndWave(mixture: Mixture, overdrive: number = 1): ZndWave {
  const { gamma, heatRelease, activationEnergy, rateConstant } = mixture;
  const speed = Math.sqrt(overdrive) * chapmanJouguetSpeed(mixture);
  // Mass, momentum and energy leave a quadratic for the gas's speed w, whose smaller root is the subsonic one.
  const sonic = (gamma * (1 + speed * speed)) / ((gamma + 1) * speed);
  const unburnt = ((speed * speed - gamma) / ((gamma + 1) * speed)) ** 2;
  const release = (2 * (gamma - 1) * heatRelease) / (gamma + 1);
  const burnt = overdrive === 1 ? 0 : unburnt - release;
  const behind = (reactant: number): ReactingState => {
    const w = sonic - Math.sqrt(Math.max(0, burnt + release * reactant));
    return { density: speed / w, velocity: -w, pressure: 1 + speed * (speed - w), reactant };
  };
  /** d(ln c)/dx. */
  const decay = (logReactant: number): number => {
    const { density, velocity, pressure } = behind(Math.exp(logReactant));
    return (rateConstant * Math.exp((-activationEnergy * density) / pressure)) / -velocity;
  };
  const fresh = { density: 1, velocity: -speed, pressure: 1, reactant: 1 };

  /** The distance over which ln c falls from one value to another close by, by Simpson's rule. */
  const stretch = (from: number, to: number): number =>
    ((from - to) * (1 / decay(from) + 4 / decay((from + to) / 2) + 1 / decay(to))) / 6;
  const depths = new Float64Array(PANELS + 1);
  for (let panel = 0; panel < PANELS; panel++) {
    depths[panel + 1] = depths[panel] + stretch(-panel * LOG_STEP, -(panel + 1) * LOG_STEP);
  }

  const distanceTo = (reactant: number): number => {
    const panel = Math.min(PANELS, Math.floor(-Math.log(reactant) / LOG_STEP));
    return depths[panel] + stretch(-panel * LOG_STEP, Math.log(reactant));
  };

  const at = (x: number): ReactingState => {
    if (x > 0) return fresh;
    if (-x >= depths[PANELS]) return behind(0);
    let panel = 0;
    for (let stride = PANELS / 2; stride >= 1; stride /= 2) if (depths[panel + stride] <= -x) panel += stride;
    const from = -panel * LOG_STEP;
    let logReactant = from;
    for (let newton = 0; newton < 4; newton++) {
      logReactant -= (-x - depths[panel] - stretch(from, logReactant)) * decay(logReactant);
    }
    return behind(Math.exp(logReactant));
  };
  return { speed, fresh, behind, distanceTo, at };
}
