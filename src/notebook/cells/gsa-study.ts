/** Everything that the global spectral analysis cell computes for one scheme. */
import { chartOf, weightsOf, type Chart } from "../../analysis/chart.ts";
import {
  groupVelocityLimits,
  predictionOf,
  type GroupVelocityLimits,
  type Prediction,
} from "../../analysis/gsa.ts";
import { pairOf, type Pair, type Setting } from "../../analysis/pair.ts";
import { criticalCflOf, worstWaveOf, type WorstWave } from "../../analysis/stability.ts";
import { qWaveOnset, ratioAt } from "../../analysis/wavenumber.ts";
import type { JsonObject } from "../../input/json.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import { finite } from "./analysis-parts.ts";
import type { GsaValues } from "./gsa-options.ts";

export interface Grid {
  cfls: Float64Array;
  khs: Float64Array;
}

export interface Mode {
  /** Its place among the roots of the pair. */
  index: number;
  name: "physical" | "numerical";
  atMarker: Prediction;
  /** At the marker. A one-step integrator has none. */
  weight?: { re: number; im: number };
  /** Only a mode that is shown has one. */
  chart?: Chart;
}

export interface Study {
  key: string;
  label: string;
  pair: Pair;
  modes: Mode[];
  criticalCfl: number | null;
  /** These two are taken at the marker's N_c. */
  worst: WorstWave;
  limits: GroupVelocityLimits;
}

function studyMode(pair: Pair, index: number, grid: Grid, options: GsaValues): Mode {
  const { cfl, kh, phase } = options;
  const name = index === 0 ? "physical" : "numerical";
  const branch = { mode: index, phase, start: resolveIntegrator(options.start) };
  const threeLevel = pair.roots.length > 1;
  const shown = !threeLevel || options.mode === "both" || options.mode === name;
  const chart = shown ? chartOf(pair, grid.cfls, grid.khs, branch) : undefined;
  const mode: Mode = { index, name, chart, atMarker: predictionOf(pair, { cfl, kh, ...branch }) };
  if (!threeLevel) return mode;
  if (chart && options.weighted) {
    const { re, im } = weightsOf(pair, grid.cfls, grid.khs, branch);
    for (let i = 0; i < re.length; i++) chart.absG[i] *= Math.sqrt(re[i] * re[i] + im[i] * im[i]);
  }
  const weight = weightsOf(pair, Float64Array.of(cfl), Float64Array.of(kh), branch);
  return { ...mode, weight: { re: weight.re[0], im: weight.im[0] } };
}

export function studyScheme(
  scheme: Scheme,
  key: string,
  setting: Setting,
  grid: Grid,
  options: GsaValues,
): Study {
  const pair = pairOf(scheme, resolveIntegrator(options.integrator), setting);
  return {
    key,
    label: scheme.label,
    pair,
    modes: pair.roots.map((_, index) => studyMode(pair, index, grid, options)),
    criticalCfl: criticalCflOf(pair),
    worst: worstWaveOf(pair, options.cfl),
    limits: groupVelocityLimits(pair, options.cfl),
  };
}

/** The speeds of the Π-form, which takes time to be exact: Re k_eq/k and d Re k_eq/dk. */
export function semiDiscreteAt({ convection }: Pair, kh: number): Omit<Prediction, "absG"> {
  return { phaseSpeed: ratioAt(convection, 1, kh).re, groupVelocity: convection(kh).dIm };
}

/** |M| or |N| at the marker. The only root of a one-step integrator carries the whole wave. */
export function shareOf({ weight }: Mode): number {
  return weight ? Math.hypot(weight.re, weight.im) : 1;
}

function modeValues(mode: Mode): JsonObject {
  const { atMarker, weight } = mode;
  const values = {
    absG: finite(atMarker.absG),
    phaseSpeed: finite(atMarker.phaseSpeed),
    groupVelocity: finite(atMarker.groupVelocity),
  };
  if (!weight) return values;
  const share = shareOf(mode);
  return {
    ...values,
    weight: { re: finite(weight.re), im: finite(weight.im), abs: finite(share) },
    weightedAbsG: finite(share * atMarker.absG),
  };
}

export function valuesOf({ pair, modes, criticalCfl, worst, limits }: Study, kh: number): JsonObject {
  return {
    ...modeValues({ ...modes[0], weight: undefined }),
    criticalCfl,
    maxAbsG: finite(worst.absG),
    worstKh: worst.kh,
    qWaveOnset: qWaveOnset(pair.convection),
    qWaveOnsetAtCfl: limits.qWaveOnset,
    drpLimit: limits.drpLimit,
    drpBandExit: limits.drpBandExit,
    semiDiscrete: semiDiscreteAt(pair, kh),
    ...(modes.length > 1 ? Object.fromEntries(modes.map((mode) => [mode.name, modeValues(mode)])) : {}),
  };
}
