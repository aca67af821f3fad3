/** |G|, c_N/c and V_gN/c over a grid of N_c and kh; Sagaut et al., (12), (13), (57), (59). */
import { complexValues, rootsOf, type ComplexValues } from "../time/amplification.ts";
import type { Integrator } from "../time/integrator.ts";
import type { Pair } from "./pair.ts";
import { LONGEST_WAVE } from "./wavenumber.ts";

/** N_c varies fastest. A speed is NaN only where it has no finite value. */
export interface Chart {
  absG: Float64Array;
  phaseSpeed: Float64Array;
  groupVelocity: Float64Array;
}

export type Phase = "principal" | "unwrapped";

export interface Branch {
  /** 0 for the physical root, 1 for the numerical one. */
  mode?: number;
  phase?: Phase;
}

/** Stands for N_c = 0. As in complex-step differentiation, quotients by it are their limits to round-off. */
const SMALLEST_CFL = 1e-30;
/** No finite limit comes near this, and every pole taken at the stand-ins above exceeds it. */
const POLE = 1e7;
const UNWRAPPING_STEP = Math.PI / 128;

function emptyChart(length: number): Chart {
  return {
    absG: new Float64Array(length),
    phaseSpeed: new Float64Array(length),
    groupVelocity: new Float64Array(length),
  };
}

/** Writes z for one wave at every N_c. */
function placeWave(pair: Pair, kh: number, cfls: Float64Array, { re, im }: ComplexValues): void {
  const convection = pair.convection(kh);
  const diffusion = pair.diffusion(kh);
  const [restRe, restIm] = [pair.diffusionNumber * diffusion.re, pair.diffusionNumber * diffusion.im];
  for (let i = 0; i < cfls.length; i++) {
    re[i] = restRe - cfls[i] * convection.re;
    im[i] = restIm - cfls[i] * convection.im;
  }
}

/** Fills the row of a chart that starts at `offset`. An unwrapped phase continues from the row before. */
type Sweep = (kh: number, chart: Chart, offset: number) => void;

function createSweep(pair: Pair, givenCfls: Float64Array, { mode = 0, phase = "principal" }: Branch): Sweep {
  const cfls = givenCfls.map((cfl) => Math.max(cfl, SMALLEST_CFL));
  const [z, factor, slope] = [0, 1, 2].map(() => complexValues(cfls.length));
  const angles = new Float64Array(cfls.length);
  const unwrapped = phase === "unwrapped";

  return (wave, { absG, phaseSpeed, groupVelocity }, offset) => {
    const kh = wave === 0 ? LONGEST_WAVE : wave;
    placeWave(pair, kh, cfls, z);
    pair.roots[mode](z, factor, slope);
    const { dRe, dIm } = pair.convection(kh);
    const restRe = pair.diffusionNumber * pair.diffusion(kh).dRe;
    const restIm = pair.diffusionNumber * pair.diffusion(kh).dIm;
    for (let i = 0; i < cfls.length; i++) {
      const cfl = cfls[i];
      const re = factor.re[i];
      const im = factor.im[i];
      const square = re * re + im * im;
      // The principal phase lies in (-π, π], so a negative real G has +π whatever the sign of its zero.
      let angle = Math.atan2(0 - im, re);
      if (unwrapped) {
        angle += 2 * Math.PI * Math.round((angles[i] - angle) / (2 * Math.PI) - 1e-12);
        angles[i] = angle;
      }
      // V_gN/c = -Im(G'/G)/N_c, where G' = (dG/dz) (dz/dkh).
      const alongRe = restRe - cfl * dRe;
      const alongIm = restIm - cfl * dIm;
      const changeRe = slope.re[i] * alongRe - slope.im[i] * alongIm;
      const changeIm = slope.re[i] * alongIm + slope.im[i] * alongRe;
      const group = (changeRe * im - changeIm * re) / (square * cfl);
      const speed = angle / (cfl * kh);
      const onAxis = wave === 0 || cfl === SMALLEST_CFL;
      absG[offset + i] = Math.sqrt(square);
      phaseSpeed[offset + i] = onAxis && Math.abs(speed) * Math.max(1, cfl) > POLE ? NaN : speed;
      groupVelocity[offset + i] = Math.abs(group) < (onAxis ? POLE : Infinity) ? group : NaN;
    }
  };
}

/** `khs` must increase. The phase is unwrapped from kh = 0, wherever they start. */
export function chartOf(pair: Pair, cfls: Float64Array, khs: Float64Array, branch: Branch = {}): Chart {
  const sweep = createSweep(pair, cfls, branch);
  const chart = emptyChart(cfls.length * khs.length);
  let between = 0;
  khs.forEach((kh, row) => {
    if (branch.phase === "unwrapped") {
      for (; between < kh; between += UNWRAPPING_STEP) sweep(between, chart, row * cfls.length);
      between = kh + UNWRAPPING_STEP;
    }
    sweep(kh, chart, row * cfls.length);
  });
  return chart;
}

/** V_gN/c of the physical root as a function of kh, for searches. */
export function groupVelocityCurve(pair: Pair, cfl: number): (kh: number) => number {
  const sweep = createSweep(pair, Float64Array.of(cfl), {});
  const point = emptyChart(1);
  return (kh: number): number => {
    sweep(kh, point, 0);
    return point.groupVelocity[0];
  };
}

/**
 * The share of one root of a three-level integrator in a wave, after a first step by `start` with factor G_E:
 * M = G_1 (G_E - G_2) / (G_E (G_1 - G_2)), and N = 1 - M is the same with the roots exchanged.
 * NaN where the roots meet or G_E = 0.
 */
export function weightsOf(
  pair: Pair,
  cfls: Float64Array,
  khs: Float64Array,
  { mode, start }: { mode: number; start: Integrator },
): ComplexValues {
  const [startRoot] = rootsOf(start);
  const [z, own, other, first, slope] = [0, 1, 2, 3, 4].map(() => complexValues(cfls.length));
  const weights = complexValues(cfls.length * khs.length);
  khs.forEach((kh, row) => {
    placeWave(pair, kh, cfls, z);
    pair.roots[mode](z, own, slope);
    pair.roots[1 - mode](z, other, slope);
    startRoot(z, first, slope);
    for (let i = 0; i < cfls.length; i++) {
      const leadRe = first.re[i] - other.re[i];
      const leadIm = first.im[i] - other.im[i];
      const gapRe = own.re[i] - other.re[i];
      const gapIm = own.im[i] - other.im[i];
      const aboveRe = own.re[i] * leadRe - own.im[i] * leadIm;
      const aboveIm = own.re[i] * leadIm + own.im[i] * leadRe;
      const belowRe = first.re[i] * gapRe - first.im[i] * gapIm;
      const belowIm = first.re[i] * gapIm + first.im[i] * gapRe;
      const square = belowRe * belowRe + belowIm * belowIm || NaN;
      weights.re[row * cfls.length + i] = (aboveRe * belowRe + aboveIm * belowIm) / square;
      weights.im[row * cfls.length + i] = (aboveIm * belowRe - aboveRe * belowIm) / square;
    }
  });
  return weights;
}
