/** Global spectral analysis: what a scheme and a time integrator together do to a wave (Sagaut et al., 2023). */
import type { Scheme } from "../schemes/scheme.ts";
import type { Integrator } from "../time/integrator.ts";
import { chartOf, groupVelocityCurve, type Branch } from "./chart.ts";
import { pairOf, type Pair, type Setting } from "./pair.ts";
import { firstWhere } from "./scan.ts";
import { criticalCflOf, worstWaveOf, type WorstWave } from "./stability.ts";
import { BACKWARDS } from "./wavenumber.ts";

export { UNSTABLE, type WorstWave } from "./stability.ts";
export type { Setting };

export interface Wave extends Branch {
  cfl: number;
  kh: number;
}

/** Speeds are over c. */
export interface Prediction {
  /** The factor on the amplitude in one step. */
  absG: number;
  phaseSpeed: number;
  groupVelocity: number;
}

export function predictionOf(pair: Pair, wave: Wave): Prediction {
  const chart = chartOf(pair, Float64Array.of(wave.cfl), Float64Array.of(wave.kh), wave);
  return { absG: chart.absG[0], phaseSpeed: chart.phaseSpeed[0], groupVelocity: chart.groupVelocity[0] };
}

/** The fate of one wave; for a three-level integrator, of its unweighted physical root unless `mode` is 1. */
export function predict(scheme: Scheme, integrator: Integrator, wave: Wave & Setting): Prediction {
  return predictionOf(pairOf(scheme, integrator, wave), wave);
}

/** The stability limit: 0 for a pair that grows at every N_c, null for one that has no limit. */
export function criticalCfl(scheme: Scheme, integrator: Integrator, setting: Setting = {}): number | null {
  return criticalCflOf(pairOf(scheme, integrator, setting));
}

/** The largest |G| over all kh and roots at one N_c, and where it is. */
export function worstWave(
  scheme: Scheme,
  integrator: Integrator,
  setting: Setting & { cfl: number },
): WorstWave {
  return worstWaveOf(pairOf(scheme, integrator, setting), setting.cfl);
}

/** The first kh at which V_gN/c does each of these things, or null if it never does. */
export interface GroupVelocityLimits {
  /** It turns negative. */
  qWaveOnset: number | null;
  /** It falls below 0.99: the limit of dispersion-relation preservation that Yu et al. quote. */
  drpLimit: number | null;
  /** It leaves the band from 0.99 to 1.01, on either side. */
  drpBandExit: number | null;
}

export function groupVelocityLimits(pair: Pair, cfl: number): GroupVelocityLimits {
  const velocity = groupVelocityCurve(pair, cfl);
  return {
    qWaveOnset: firstWhere((kh) => velocity(kh) < BACKWARDS),
    drpLimit: firstWhere((kh) => velocity(kh) < 0.99),
    drpBandExit: firstWhere((kh) => Math.abs(velocity(kh) - 1) > 0.01),
  };
}
