/**
 * Error dynamics; Sagaut et al., (58), (60). With e = u_N - u, the opposite of the paper's sign,
 * e_t + c e_x = Σ [ik (c - c_N) + ln|G|/dt] W over the waves W of the numerical solution. Summing the c_N term by parts
 * splits it at a reference wave K: ik (c - c_N(K)) is the phase source and ik (c_N(K) - c_N) the dispersion source.
 */
import { fourierTransform } from "../numerics/fft.ts";
import { chartOf } from "./chart.ts";
import { predictionOf } from "./gsa.ts";
import type { Pair } from "./pair.ts";

export type Source = "phase" | "dispersion" | "amplitude";
export const SOURCES: readonly Source[] = ["phase", "dispersion", "amplitude"];

export interface SourceSetting {
  cfl: number;
  /** The sign of c. */
  direction: number;
  /** The kh of the wave K. */
  reference: number;
}

export interface ErrorSources {
  /** What a source adds to the error in one step, at this step. */
  forcing(source: Source, step: number): Float64Array;
  /** All that it has added so far, carried along at the exact speed. The three sum to the error. */
  error(source: Source, step: number): Float64Array;
}

type Complex = readonly [re: number, im: number];

/** Keeps a wave that is wiped out in a step, or that grows from nothing, finite. */
const LARGEST_EXPONENT = 700;

function times([a, b]: Complex, [c, d]: Complex): Complex {
  return [a * c - b * d, a * d + b * c];
}

function exponential(re: number, im: number): Complex {
  const size = Math.exp(Math.min(re, LARGEST_EXPONENT / 2));
  return [size * Math.cos(im), size * Math.sin(im)];
}

/** The integral of exp(δ n) over n from 0 to `steps`, without cancellation where δ is small. */
function accumulated([re, im]: Complex, steps: number): Complex {
  const square = re * re + im * im;
  if (square < 1e-200) return [steps, 0];
  const growth = Math.expm1(Math.min(re * steps, LARGEST_EXPONENT / 2));
  const turn = im * steps;
  const change: Complex = [
    growth * Math.cos(turn) - 2 * Math.sin(turn / 2) ** 2,
    (growth + 1) * Math.sin(turn),
  ];
  return times(change, [re / square, -im / square]);
}

/** `initial` lies on a uniform periodic line. Of a three-level integrator, only the physical root is followed. */
export function errorSourcesOf(
  pair: Pair,
  initial: Float64Array,
  { cfl, direction, reference }: SourceSetting,
): ErrorSources {
  const nodes = initial.length;
  const transform = fourierTransform(nodes);
  const spectrum = new Float64Array(2 * nodes).map((_, at) => (at % 2 ? 0 : initial[at / 2]));
  transform.forward(spectrum);
  const khs = new Float64Array(Math.floor(nodes / 2)).map((_, index) => (2 * Math.PI * (index + 1)) / nodes);
  const { absG, phaseSpeed } = chartOf(pair, Float64Array.of(cfl), khs, { phase: "unwrapped" });
  const referenceSpeed = predictionOf(pair, { cfl, kh: reference, phase: "unwrapped" }).phaseSpeed;

  const field = (source: Source, step: number, history: (total: Complex) => Complex): Float64Array => {
    const waves = new Float64Array(2 * nodes);
    khs.forEach((kh, index) => {
      const mode = index + 1;
      const turn = direction * cfl * kh;
      const growth = Math.max(Math.log(absG[index]), -LARGEST_EXPONENT);
      const lag = source === "phase" ? 1 - referenceSpeed : referenceSpeed - phaseSpeed[index];
      const rate: Complex = source === "amplitude" ? [growth, 0] : [0, turn * lag];
      const exact = times([spectrum[2 * mode], spectrum[2 * mode + 1]], exponential(0, -turn * step));
      const [re, im] = times(times(rate, exact), history([growth, turn * (1 - phaseSpeed[index])]));
      const sides = 2 * mode === nodes ? 1 : 2;
      waves[2 * mode] = sides * re;
      waves[2 * mode + 1] = sides * im;
    });
    transform.inverse(waves);
    return initial.map((_, node) => waves[2 * node]);
  };
  return {
    forcing: (source, step) => field(source, step, ([re, im]) => exponential(re * step, im * step)),
    error: (source, step) => field(source, step, (total) => accumulated(total, step)),
  };
}
