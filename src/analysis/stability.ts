/** The wave that grows fastest, and the N_c at which any wave starts to grow. */
import { bisect } from "../numerics/bisection.ts";
import { complexValues, type ComplexValues, type Root } from "../time/amplification.ts";
import type { Pair } from "./pair.ts";
import { peakOf, SAMPLES } from "./scan.ts";

/** |G| above this is growth; the margin keeps round-off from condemning a neutral scheme. */
export const UNSTABLE: number = 1 + 1e-8;

/** Growth that can be told from the round-off in |G|. */
const DISCERNIBLE = 1e-14;

export interface WorstWave {
  kh: number;
  /** The largest over kh and over the roots. */
  absG: number;
}

/** The largest |G| among `roots` at each z. The returned array is reused. */
export function createModuli(roots: Root[], count: number): (z: ComplexValues) => Float64Array {
  const [factor, slope] = [complexValues(count), complexValues(count)];
  const moduli = new Float64Array(count);
  return (z) => {
    moduli.fill(0);
    for (const root of roots) {
      root(z, factor, slope);
      for (let i = 0; i < count; i++) {
        const modulus = Math.sqrt(factor.re[i] * factor.re[i] + factor.im[i] * factor.im[i]);
        // NaN marks a pole of an implicit integrator.
        if (!(modulus <= moduli[i])) moduli[i] = Number.isNaN(modulus) ? Infinity : modulus;
      }
    }
    return moduli;
  };
}

interface Growth {
  at(cfl: number, kh: number): number;
  /** At every one of `SAMPLES`. */
  sampled(cfl: number): Float64Array;
}

function growthOf({ convection, diffusion, diffusionNumber, roots }: Pair): Growth {
  const [one, all] = [complexValues(1), complexValues(SAMPLES.length)];
  const [ofOne, ofAll] = [createModuli(roots, 1), createModuli(roots, SAMPLES.length)];
  const [first, second] = [convection, diffusion].map((symbol) => ({
    re: SAMPLES.map((kh) => symbol(kh).re),
    im: SAMPLES.map((kh) => symbol(kh).im),
  }));
  return {
    at(cfl: number, kh: number): number {
      one.re[0] = diffusionNumber * diffusion(kh).re - cfl * convection(kh).re;
      one.im[0] = diffusionNumber * diffusion(kh).im - cfl * convection(kh).im;
      return ofOne(one)[0];
    },
    sampled(cfl: number): Float64Array {
      for (let i = 0; i < SAMPLES.length; i++) {
        all.re[i] = diffusionNumber * second.re[i] - cfl * first.re[i];
        all.im[i] = diffusionNumber * second.im[i] - cfl * first.im[i];
      }
      return ofAll(all);
    },
  };
}

function worstOf(growth: Growth, cfl: number): WorstWave {
  const { kh, value } = peakOf((wave) => growth.at(cfl, wave), growth.sampled(cfl));
  return { kh, absG: value };
}

export function worstWaveOf(pair: Pair, cfl: number): WorstWave {
  return worstOf(growthOf(pair), cfl);
}

/**
 * Some integrators amplify an undamped wave: |G(iy)| - 1 ~ y^p with p = 2 for Euler, 4 for RK2 and AB2.
 * The scheme damps by N_c Re S, so unless Re S falls no faster than (kh)^p, long enough waves grow at any N_c.
 */
function longWavesAlwaysGrow({ roots, convection, diffusionNumber }: Pair): boolean {
  if (diffusionNumber > 0) return false;
  const imaginary = { re: new Float64Array(3), im: Float64Array.of(0.1, 0.2, 0.4) };
  const excesses = createModuli(roots, 3)(imaginary).map((modulus) => modulus - 1);
  // At high order the first of these is lost in round-off.
  const [near, far] = excesses.subarray(Math.abs(excesses[0]) < DISCERNIBLE ? 1 : 0);
  if (near < DISCERNIBLE) return false;
  const power = 2 * Math.round(Math.log2(far / near) / 2);
  // As long a wave as leaves (kh)^p well above round-off.
  const kh = 1e-8 ** (1 / power);
  const damping = (wave: number): number => (convection(wave).re - convection(0).re) / wave ** power;
  // Re S is even in kh, so if it falls faster than (kh)^p, this quotient drops fourfold as kh is halved.
  return !(damping(kh) > 1e-5 && damping(kh) > damping(2 * kh) / 2);
}

/** The first of a rising series of N_c at which a sampled wave grows. */
function firstUnstableTrial(pair: Pair, growth: Growth): number | null {
  const reach = Math.max(...SAMPLES.map((kh) => Math.hypot(pair.convection(kh).re, pair.convection(kh).im)));
  // Steps are fine while the largest |z| crosses the range in which stability regions have their features.
  for (let size = 1e-3; size < 1e4; size *= size > 0.2 && size < 10 ? 1.05 : 1.5) {
    const cfl = size / (reach || 1);
    const moduli = growth.sampled(cfl);
    for (let i = 0; i < moduli.length; i++) if (moduli[i] > UNSTABLE) return cfl;
  }
  return null;
}

/**
 * Whether the wave that passes the margin at `cfl` has merely used it up by steady growth, as at an
 * anti-diffusive node. The faint trace of a distant boundary, followed by a sudden rise, does not count.
 */
function grewAllAlong(growth: Growth, cfl: number, kh: number): boolean {
  const excess = (eighths: number): number => growth.at((cfl * eighths) / 8, kh) - 1;
  return excess(4) > (UNSTABLE - 1) / 100 && [1, 2, 3, 5, 6, 7].every((part) => excess(part) > DISCERNIBLE);
}

/** The N_c at which |G| first passes `UNSTABLE`: 0 if waves grow however small it is, null if none ever does. */
export function criticalCflOf(pair: Pair): number | null {
  const growth = growthOf(pair);
  if (longWavesAlwaysGrow(pair) || worstOf(growth, 0).absG > UNSTABLE) return 0;
  let cfl = firstUnstableTrial(pair, growth);
  if (cfl === null) return null;

  // Lower N_c to where the worst wave crosses, and ask again which is worst. This converges like Newton's method.
  let culprit = 0;
  for (let round = 0; round < 60; round++) {
    const { kh, absG } = worstOf(growth, cfl);
    if (absG <= UNSTABLE) break;
    culprit = kh;
    const grows = (trial: number): boolean => growth.at(trial, kh) > UNSTABLE;
    const crossing = bisect(grows, grows(0.9 * cfl) ? 0 : 0.9 * cfl, cfl);
    const settled = cfl - crossing < 1e-11 * cfl;
    cfl = crossing;
    if (settled) break;
  }

  return grewAllAlong(growth, cfl, culprit) ? 0 : cfl;
}
