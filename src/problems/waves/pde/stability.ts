/** The longest stable step of a system with frozen coefficients, by von Neumann's analysis. */
import { evenlySpaced } from "../../../analysis/scan.ts";
import { UNSTABLE } from "../../../analysis/stability.ts";
import { bisect } from "../../../numerics/bisection.ts";
import { complexValues, rootsOf } from "../../../time/amplification.ts";
import type { Integrator } from "../../../time/integrator.ts";
import type { Complex } from "./waves.ts";

/** The rates λ of a wave, with one kh for each axis. */
export type Spectrum = (kh: readonly number[]) => Complex[];

export interface Stability {
  /** 0 if waves grow however short the step is, and infinite if none ever does. */
  limit: number;
  /** The largest |λ|. */
  reach: number;
  /** The largest Re λ, or 0. */
  growth: number;
}

/** Intervals of [0, π], by the number of dimensions. */
const INTERVALS = [128, 16];
const ZOOM = 4;

function wavesWithin(axes: readonly Float64Array[]): number[][] {
  return axes.reduce<number[][]>(
    (waves, axis) => waves.flatMap((wave) => Array.from(axis, (kh) => [...wave, kh])),
    [[]],
  );
}

/** Waves in opposite directions have conjugate rates, so half of the plane will do. */
export function allWaves(dimensions: number): number[][] {
  const count = INTERVALS[dimensions - 1];
  const axes = [evenlySpaced([0, Math.PI], count + 1), evenlySpaced([-Math.PI, Math.PI], 2 * count + 1)];
  return wavesWithin(axes.slice(0, dimensions));
}

/** For a step, the largest |G| and the rate that has it. Growth that the equations ask for is left out. */
function amplifier(
  rates: readonly Complex[],
  integrator: Integrator,
): (dt: number) => { absG: number; index: number } {
  const roots = rootsOf(integrator);
  const [z, factor, slope] = [0, 1, 2].map(() => complexValues(rates.length));
  return (dt) => {
    for (let i = 0; i < rates.length; i++) {
      z.re[i] = Math.min(rates[i].re, 0) * dt;
      z.im[i] = rates[i].im * dt;
    }
    let [largest, index] = [0, 0];
    for (const root of roots) {
      root(z, factor, slope);
      for (let i = 0; i < rates.length; i++) {
        const square = factor.re[i] ** 2 + factor.im[i] ** 2;
        if (square > largest) [largest, index] = [square, i];
      }
    }
    return { absG: Math.sqrt(largest), index };
  };
}

function scan(
  spectrum: Spectrum,
  waves: readonly number[][],
  integrator: Integrator,
): Stability & { worst: number[] } {
  const found = waves.flatMap((kh) => spectrum(kh).map(({ re, im }) => ({ re, im, kh })));
  const reach = found.reduce((most, { re, im }) => Math.max(most, Math.hypot(re, im)), 0);
  const growth = found.reduce((most, { re }) => Math.max(most, re), 0);
  const amplify = amplifier(found, integrator);
  const grows = (dt: number): boolean => amplify(dt).absG > UNSTABLE;
  // Trials are close while the largest |z| crosses the range in which stability regions have their features.
  for (let size = 1e-3, stable = 0; reach > 0 && size < 1e4; size *= size > 0.2 && size < 10 ? 1.1 : 2) {
    if (!grows(size / reach)) {
      stable = size / reach;
      continue;
    }
    const limit = bisect(grows, stable, size / reach);
    // A wave that grew all along has merely used up the margin.
    const hopeless = amplify(limit / 2).absG - 1 > (UNSTABLE - 1) / 100;
    return { limit: hopeless ? 0 : limit, reach, growth, worst: found[amplify(limit).index].kh };
  }
  return { limit: Infinity, reach, growth, worst: waves[0] };
}

/** Each of the `zooms` looks four times closer at the wave that sets the limit. */
export function stabilityOf(
  spectrum: Spectrum,
  dimensions: number,
  integrator: Integrator,
  zooms: number,
): Stability {
  const whole = scan(spectrum, allWaves(dimensions), integrator);
  let { limit, worst } = whole;
  let width = Math.PI / INTERVALS[dimensions - 1];
  for (let zoom = 0; zoom < zooms && limit > 0 && limit < Infinity; zoom++, width /= ZOOM) {
    const axes = worst.map((kh) =>
      evenlySpaced([Math.max(kh - width, -Math.PI), Math.min(kh + width, Math.PI)], 2 * ZOOM + 1),
    );
    const closer = scan(spectrum, wavesWithin(axes), integrator);
    if (closer.limit > 0 && closer.limit < limit) ({ limit, worst } = closer);
  }
  return { limit, reach: whole.reach, growth: whole.growth };
}
