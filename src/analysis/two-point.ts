/** The linear analysis of Radwan's two methods for Burgers' equation. */
import type { SymbolFunction } from "../schemes/symbol.ts";
import { evenlySpaced, ALL_WAVES } from "./scan.ts";

/**
 * The physical mode of the two-point formula: K = k_eq h solves T K²/12 + K/2 = T, with T = tan(kh/2). Written in the
 * sine and cosine of kh/2, it holds from 0 to π, where K = √12.
 */
export const twoPointSymbol: SymbolFunction = (kh) => {
  const [sine, cosine] = [Math.sin(kh / 2), Math.cos(kh / 2)];
  const root = Math.sqrt(9 + 3 * sine * sine);
  const sum = root + 3 * cosine;
  return { re: 0, im: (12 * sine) / sum, dRe: 0, dIm: 18 / (root * sum) };
};

/** The second derivative is the first applied twice. */
export const twoPointDiffusion: SymbolFunction = (kh) => {
  const { im, dIm } = twoPointSymbol(kh);
  return { re: -im * im, im: 0, dRe: -2 * im * dIm, dIm: 0 };
};

export type DuFortFrankel = "dufort-frankel" | "stabilised";

/**
 * How much of the centre value of the five-point second difference is averaged over the levels n - 1 and n + 1. The
 * paper averages its weight, 5/2, which lets the shortest wave grow; 8/3 is the least that holds it.
 */
export const AVERAGED_WEIGHT: Readonly<Record<DuFortFrankel, number>> = {
  "dufort-frankel": 5 / 2,
  stabilised: 8 / 3,
};

/** Along one axis: speed × dt/h, and viscosity × dt/h². */
export interface AxisNumbers {
  cfl: number;
  diffusionNumber: number;
}

/** Radwan's χ, eqs. 2.19-2.20: the larger |z| with z² - λz - A = 0, for the wave with `khs` along the axes. */
export function chiOf(form: DuFortFrankel, axes: readonly AxisNumbers[], khs: readonly number[]): number {
  const weight = AVERAGED_WEIGHT[form];
  let [averaged, re, im] = [0, 0, 0];
  axes.forEach(({ cfl, diffusionNumber }, axis) => {
    const kh = khs[axis];
    averaged += weight * diffusionNumber;
    re += diffusionNumber * ((16 * Math.cos(kh) - Math.cos(2 * kh)) / 3 + 2 * weight - 5);
    im -= (cfl * (8 * Math.sin(kh) - Math.sin(2 * kh))) / 3;
  });
  // With λ = (re + i im)/Q and A = (1 - averaged)/Q, 2Q z = re + i im ± the root of this discriminant.
  const [discriminantRe, discriminantIm] = [re * re - im * im + 4 * (1 - averaged * averaged), 2 * re * im];
  const modulus = Math.sqrt(discriminantRe ** 2 + discriminantIm ** 2);
  const larger = Math.sqrt((modulus + Math.abs(discriminantRe)) / 2);
  const smaller = larger > 0 ? Math.abs(discriminantIm) / (2 * larger) : 0;
  const [rootRe, rootIm] = discriminantRe >= 0 ? [larger, smaller] : [smaller, larger];
  return Math.sqrt((Math.abs(re) + rootRe) ** 2 + (Math.abs(im) + rootIm) ** 2) / (2 * (1 + averaged));
}

/** χ for every combination of `khs` along one or two axes, the first varying fastest. */
export function chiMap(form: DuFortFrankel, axes: readonly AxisNumbers[], khs: Float64Array): Float64Array {
  const count = khs.length;
  return new Float64Array(count ** axes.length).map((_, at) =>
    chiOf(form, axes, [khs[at % count], khs[Math.floor(at / count)]]),
  );
}

export function largestChi(form: DuFortFrankel, axes: readonly AxisNumbers[]): number {
  return chiMap(form, axes, evenlySpaced(ALL_WAVES, 65)).reduce((most, chi) => Math.max(most, chi));
}
