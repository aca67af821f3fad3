/** What global spectral analysis says of a run before its first step. */
import { chartOf } from "../../../analysis/chart.ts";
import { predictionOf, type Prediction } from "../../../analysis/gsa.ts";
import type { Pair } from "../../../analysis/pair.ts";
import { criticalCflOf, UNSTABLE, type WorstWave, worstWaveOf } from "../../../analysis/stability.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { FixedClock } from "../../clock.ts";
import { GROWTH_LIMIT } from "../../growth-guard.ts";
import { maxNorm } from "../../norms.ts";
import { describeInstability, type Instability } from "../instability.ts";
import { aliasOf, momentsOf, type Spectrum } from "./spectrum.ts";

const MOST_BANDS = 256;
/** Waves weaker than this, relative to the strongest, are no part of the packet. */
const BACKGROUND = 1e-6;
/** At this share of the packet's amplitude they start to pull its centroid. */
const INTRUSION = 1e-2;
/** A carrier that has moved this far in kh is no longer the wave of the prediction: among q-waves V_gN/c
 * changes by about 10 per unit of kh, so this is 2% of c. */
const DRIFT = 0.002;

export interface Forecast extends Prediction {
  carrier: number;
  worst: WorstWave;
  /** About the step at which the run diverges; Infinity if no wave grows. */
  blowUpStep: number;
  /** About the step at which the packet stops being the one predicted: it is overtaken, or its carrier drifts. */
  horizon: number;
}

interface Band {
  amplitude: number;
  /** ln|G| of the fastest-growing root. */
  rate: number;
}

/** The strongest wave in each stretch of the spectrum. Round-off seeds every wave, however smooth the data. */
function bandsOf(pair: Pair, cfl: number, { kh, amplitudes }: Spectrum, size: number): Band[] {
  const width = Math.ceil(kh.length / MOST_BANDS);
  const modes = Array.from({ length: Math.ceil(kh.length / width) }, (_, band) => {
    const stretch = amplitudes.subarray(band * width, (band + 1) * width);
    return band * width + Math.max(0, stretch.indexOf(maxNorm(stretch)));
  });
  const khs = Float64Array.from(modes, (mode) => kh[mode]);
  const charts = pair.roots.map((_, mode) => chartOf(pair, Float64Array.of(cfl), khs, { mode }));
  return modes.map((mode, band) => ({
    amplitude: Math.max(amplitudes[mode], (Number.EPSILON / 4) * size),
    rate: Math.log(Math.max(...charts.map(({ absG }) => absG[band]))),
  }));
}

/** The fewest steps in which one of the bands reaches `level`, when the level itself grows at `levelRate`. */
function stepsToReach(bands: readonly Band[], level: number, levelRate: number): number {
  const gaining = bands.filter(({ rate }) => rate - levelRate > UNSTABLE - 1);
  const steps = gaining.map(({ amplitude, rate }) => Math.log(level / amplitude) / (rate - levelRate));
  return Math.max(1, Math.ceil(Math.min(...steps)));
}

/**
 * Where |G| slopes, one flank of a packet's spectrum outlives the other, and the carrier moves by
 * 2 spread² d ln|G|/dkh a step. A broad spectrum has no carrier to lose.
 */
function stepsToDrift(pair: Pair, cfl: number, spectrum: Spectrum): number {
  const { centroid, spread } = momentsOf(spectrum);
  if (centroid < 3 * spread) return Infinity;
  const rateAt = (kh: number): number => Math.log(predictionOf(pair, { cfl, kh: aliasOf(kh) }).absG);
  const drift = spread * Math.abs(rateAt(centroid + spread) - rateAt(centroid - spread));
  return drift > 0 ? Math.max(1, Math.ceil(DRIFT / drift)) : Infinity;
}

/** `size` is the largest value of the data whose spectrum is given. */
export function forecastOf(
  pair: Pair,
  cfl: number,
  carrier: number,
  spectrum: Spectrum,
  size: number,
): Forecast {
  const prediction = predictionOf(pair, { cfl, kh: carrier });
  const bands = size > 0 ? bandsOf(pair, cfl, spectrum, size) : [];
  const peak = maxNorm(spectrum.amplitudes);
  const background = bands.filter(({ amplitude }) => amplitude < BACKGROUND * peak);
  const overtaken = stepsToReach(background, INTRUSION * peak, Math.log(prediction.absG));
  return {
    ...prediction,
    carrier,
    worst: worstWaveOf(pair, cfl),
    blowUpStep: stepsToReach(bands, GROWTH_LIMIT * size, 0),
    horizon: Math.min(overtaken, stepsToDrift(pair, cfl, spectrum)),
  };
}

export function instabilityOf(
  pair: Pair,
  cfl: number,
  forecast: Forecast,
  clock: FixedClock,
): Instability | null {
  const { worst, blowUpStep } = forecast;
  if (worst.absG <= UNSTABLE) return null;
  const when = `near step ${formatNumber(blowUpStep, 2)} ($t$ ≈ ${formatNumber(blowUpStep * clock.dt, 2)})`;
  const outlook = !Number.isFinite(blowUpStep)
    ? "This grid and initial condition hold no such wave."
    : blowUpStep <= clock.steps
      ? `Expect the run to blow up ${when}.`
      : `It would blow up ${when}; this run ends at step ${clock.steps}.`;
  const wave = formatNumber(worst.kh, 3);
  return describeInstability({ cfl, limit: criticalCflOf(pair), wave, absG: worst.absG }, outlook);
}
