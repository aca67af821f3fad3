/** What an evenly sampled signal is doing: its spectrum, its frequency, its turning points and its regime. */
import { extent } from "../figures/range.ts";
import { fourierTransform } from "../numerics/fft.ts";
import { interpolant, vertexOf } from "../numerics/interpolant.ts";
import { meanOf } from "../numerics/vectors.ts";

export type Regime = "steady" | "decaying" | "growing" | "periodic" | "irregular" | "unsettled";

export interface Oscillation {
  /** `unsettled` is a signal that changes, but holds too few cycles to be judged. */
  regime: Regime;
  /** Of the highest peak of the spectrum; NaN if steady or unsettled. */
  frequency: number;
  /** The greatest value less the least. */
  range: number;
  frequencies: Float64Array;
  /** A sine of amplitude 1 gives a peak of 1. */
  amplitudes: Float64Array;
  /** The values at the local maxima and minima. */
  turningPoints: Float64Array;
}

const PADDING = 4;
const FEWEST_CYCLES = 2.5;
/** A signal repeats if a shift changes it by less than this share of its r.m.s. fluctuation. */
const REPEATS = 0.05;
/** Subharmonics are looked for down to this fraction of the highest peak's frequency. */
const LONGEST_REPEAT = 4;
/** The ratio of ranges, from one third of the signal to the next, that counts as a trend. */
const TREND = 1.03;
/** A drift without cycles may be this many times larger than a steady signal's ripple. */
const CREEP = 10;

function rangeOf(signal: Float64Array): number {
  const [least, greatest] = extent(signal);
  return signal.length > 0 ? greatest - least : 0;
}

/** Under a Hann window, with the weighted mean taken out. */
function amplitudesOf(signal: Float64Array): Float64Array {
  const count = signal.length;
  const length = 2 ** Math.ceil(Math.log2(PADDING * Math.max(count, 2)));
  const weights = signal.map((_, at) => Math.sin((Math.PI * (at + 0.5)) / count) ** 2);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const mean = weights.reduce((sum, weight, at) => sum + weight * signal[at], 0) / total;
  const data = new Float64Array(2 * length);
  weights.forEach((weight, at) => (data[2 * at] = (2 * weight * (signal[at] - mean)) / total));
  fourierTransform(length).forward(data);
  return Float64Array.from({ length: length / 2 }, (_, bin) => Math.hypot(data[2 * bin], data[2 * bin + 1]));
}

function turningPointsOf(signal: Float64Array): Float64Array {
  const points: number[] = [];
  for (let at = 1; at < signal.length - 1; at++) {
    const [before, here, after] = [signal[at - 1], signal[at], signal[at + 1]];
    if (here > before ? here >= after : here < before && here <= after)
      points.push(vertexOf(before, here, after).value);
  }
  return Float64Array.from(points);
}

/** `period` is in samples. */
function repeats(signal: Float64Array, period: number): boolean {
  const curve = interpolant({ x: signal.map((_, at) => at), u: signal }, 4);
  const mean = meanOf(signal);
  for (let cycles = 1; cycles <= LONGEST_REPEAT && 2 * cycles * period < signal.length; cycles++) {
    let [change, fluctuation] = [0, 0];
    for (let at = 0; at + cycles * period < signal.length - 1; at++) {
      change += (curve.at(at + cycles * period) - signal[at]) ** 2;
      fluctuation += (signal[at] - mean) ** 2;
    }
    if (change < REPEATS ** 2 * fluctuation) return true;
  }
  return false;
}

function regimeOf(signal: Float64Array, period: number): Regime {
  if (FEWEST_CYCLES * period > signal.length) return "unsettled";
  const third = Math.floor(signal.length / 3);
  const [early, middle, late] = [0, 1, 2].map((part) =>
    rangeOf(signal.subarray(part * third, (part + 1) * third)),
  );
  if (early > TREND * middle && middle > TREND * late) return "decaying";
  if (late > TREND * middle && middle > TREND * early) return "growing";
  return repeats(signal, period) ? "periodic" : "irregular";
}

/** `interval` is the time between samples. A signal whose range is at most `quiet` is steady. */
export function oscillationOf(signal: Float64Array, interval: number, quiet: number): Oscillation {
  const amplitudes = amplitudesOf(signal);
  const resolution = 1 / (2 * amplitudes.length * interval);
  let peak = 1;
  for (let bin = 2; bin < amplitudes.length - 1; bin++) if (amplitudes[bin] > amplitudes[peak]) peak = bin;
  const [before, here, after] = amplitudes.slice(peak - 1, peak + 2).map(Math.log);
  const frequency = (peak + Math.max(-0.5, Math.min(0.5, vertexOf(before, here, after).offset))) * resolution;
  const range = rangeOf(signal);
  const moving = range > quiet ? regimeOf(signal, 1 / (frequency * interval)) : "steady";
  const creeps = moving === "unsettled" && range <= CREEP * quiet;
  const regime = signal.length < 8 ? "unsettled" : creeps ? "steady" : moving;
  const oscillates = regime !== "steady" && regime !== "unsettled";
  return {
    regime,
    frequency: oscillates ? frequency : NaN,
    range,
    frequencies: amplitudes.map((_, bin) => bin * resolution),
    amplitudes,
    turningPoints: oscillates ? turningPointsOf(signal) : signal.slice(-1),
  };
}
