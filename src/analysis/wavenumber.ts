/** What a scheme alone does to a wave: its equivalent wavenumber, resolution and q-waves. */
import type { Range } from "../figures/figure.ts";
import type { Scheme } from "../schemes/scheme.ts";
import { symbolOf, type SymbolFunction, type SymbolOptions, type SymbolValue } from "../schemes/symbol.ts";
import { firstWhere, peakOf, stretchesWhere } from "./scan.ts";

/** Stands for kh = 0 in a quotient: its square is lost beside 1, so the result is the limit. */
export const LONGEST_WAVE: number = 1e-8;
/** A group velocity is negative once it is below this. */
export const BACKWARDS: number = -1e-12;

const ROUND_OFF = 2e-14;
/** Below this kh, dividing the symbol by a power of kh would magnify its round-off. */
const CANCELLATION = 1e-3;

/**
 * A scheme's symbol as analysis needs it. The part that vanishes for a central scheme is cleared of round-off,
 * whose sign would otherwise decide stability and branch cuts. Values are kept, as searches share their samples.
 */
export function cleanSymbol(scheme: Scheme, request: SymbolOptions): SymbolFunction {
  const symbol = symbolOf(scheme, request);
  const known = new Map<number, SymbolValue>();
  const clear = (part: number): number => (Math.abs(part) < ROUND_OFF ? 0 : part);
  return (kh: number): SymbolValue => {
    let value = known.get(kh);
    if (!value) {
      const { re, im, dRe, dIm } = symbol(kh);
      value =
        request.derivative === 1
          ? { re: clear(re), im, dRe: clear(dRe), dIm }
          : { re, im: clear(im), dRe, dIm: clear(dIm) };
      known.set(kh, value);
    }
    return value;
  };
}

export interface Ratio {
  re: number;
  im: number;
}

/** k_eq/k = S/(i kh) for a first derivative, and -S/(kh)² for a second. Both are ideally 1. */
export function ratioAt(symbol: SymbolFunction, derivative: 1 | 2, wave: number): Ratio {
  const kh = Math.max(wave, LONGEST_WAVE);
  let re = symbol(kh).re / kh;
  let im = symbol(kh).im / kh;
  if (kh < CANCELLATION) {
    // S/kh is also the mean of dS/dkh over [0, kh], here by Simpson's rule.
    const [start, middle, end] = [0, kh / 2, kh].map(symbol);
    re = (start.dRe + 4 * middle.dRe + end.dRe) / 6;
    im = (start.dIm + 4 * middle.dIm + end.dIm) / 6;
  }
  // Subtracting from zero, unlike negating, never yields -0.
  return derivative === 1 ? { re: im, im: 0 - re } : { re: 0 - re / kh, im: 0 - im / kh };
}

/** The kh up to which the real part of the ratio stays within `tolerance` of 1; damping is not counted. */
export function resolvedUpTo(symbol: SymbolFunction, derivative: 1 | 2, tolerance: number): number {
  return firstWhere((kh) => Math.abs(ratioAt(symbol, derivative, kh).re - 1) > tolerance) ?? Math.PI;
}

/** Null for kh = 0, the limit of a scheme that resolves no wave. */
export function pointsPerWavelength(kh: number): number | null {
  return kh > 0 ? (2 * Math.PI) / kh : null;
}

/** Where the group velocity of a first derivative is negative as N_c → 0. */
export function qWaveBands(symbol: SymbolFunction): Range[] {
  return [...stretchesWhere((kh) => symbol(kh).dIm < BACKWARDS)];
}

export function qWaveOnset(symbol: SymbolFunction): number | null {
  return firstWhere((kh) => symbol(kh).dIm < BACKWARDS);
}

/** The largest Re k_eq h of a first derivative, or the largest -Re S of a second. */
export function largestWavenumber(symbol: SymbolFunction, derivative: 1 | 2): number {
  return peakOf((kh) => (derivative === 1 ? symbol(kh).im : -symbol(kh).re)).value;
}
