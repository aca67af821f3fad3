/** What one step does to u' = λu: it multiplies u by G(z), where z = λ dt. */
import { tableauOf, weigh, type Integrator, type Tableau, type ThreeLevel } from "./integrator.ts";

/** A list of complex numbers. */
export interface ComplexValues {
  re: Float64Array;
  im: Float64Array;
}

export function complexValues(length: number): ComplexValues {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

/** Writes G and dG/dz for a whole list of z. Lists keep the maps' inner loops free of calls and allocation. */
export type Root = (z: ComplexValues, factor: ComplexValues, slope: ComplexValues) => void;

/** det(I - z a), constant term first, by the recurrence of Faddeev and LeVerrier. */
function denominatorOf(a: Tableau["a"]): number[] {
  const coefficients = [1];
  let columns = a.map((row) => row.map(() => 0));
  for (let power = 1; power <= a.length; power++) {
    const last = coefficients[power - 1];
    columns = columns.map((column, j) => a.map((row) => weigh(row, column) + last * row[j]));
    coefficients.push(-columns.reduce((trace, column, j) => trace + column[j], 0) / power);
  }
  return coefficients;
}

/** The Taylor series of G, 1 + the sum of z^k b·a^(k-1)·1, times the denominator, which ends it. */
function numeratorOf({ a, b }: Tableau, denominator: number[]): number[] {
  const series = [1];
  for (let stages = b.map(() => 1); series.length <= b.length; stages = a.map((row) => weigh(row, stages))) {
    series.push(weigh(b, stages));
  }
  return series.map((_, power) => weigh(series.slice(0, power + 1).reverse(), denominator));
}

function trimmed(polynomial: number[]): Float64Array {
  const degree = polynomial.findLastIndex((coefficient) => Math.abs(coefficient) > 1e-15);
  return Float64Array.from(polynomial.slice(0, degree + 1));
}

/** A real polynomial and its derivative, by Horner's rule. */
function horner(
  polynomial: Float64Array,
  z: ComplexValues,
  value: ComplexValues,
  slope: ComplexValues,
): void {
  const { re: zRe, im: zIm } = z;
  const { re: valueRe, im: valueIm } = value;
  const { re: slopeRe, im: slopeIm } = slope;
  const degree = polynomial.length - 1;
  for (let i = 0; i < zRe.length; i++) {
    const x = zRe[i];
    const y = zIm[i];
    let re = polynomial[degree];
    let im = 0;
    let dRe = 0;
    let dIm = 0;
    for (let power = degree - 1; power >= 0; power--) {
      const nextSlope = dRe * x - dIm * y + re;
      dIm = dRe * y + dIm * x + im;
      dRe = nextSlope;
      const next = re * x - im * y + polynomial[power];
      im = re * y + im * x;
      re = next;
    }
    valueRe[i] = re;
    valueIm[i] = im;
    slopeRe[i] = dRe;
    slopeIm[i] = dIm;
  }
}

function rationalRoot(numerator: Float64Array, denominator: Float64Array): Root {
  let below = complexValues(0);
  let belowSlope = complexValues(0);
  return (z, factor, slope) => {
    horner(numerator, z, factor, slope);
    if (denominator.length === 1) return;
    if (below.re.length < z.re.length)
      [below, belowSlope] = [complexValues(z.re.length), complexValues(z.re.length)];
    horner(denominator, z, below, belowSlope);
    for (let i = 0; i < z.re.length; i++) {
      // G = P/Q and G' = (P' - G Q')/Q.
      const size = below.re[i] ** 2 + below.im[i] ** 2;
      const inverseRe = below.re[i] / size;
      const inverseIm = -below.im[i] / size;
      const re = factor.re[i] * inverseRe - factor.im[i] * inverseIm;
      const im = factor.re[i] * inverseIm + factor.im[i] * inverseRe;
      const dRe = slope.re[i] - (re * belowSlope.re[i] - im * belowSlope.im[i]);
      const dIm = slope.im[i] - (re * belowSlope.im[i] + im * belowSlope.re[i]);
      factor.re[i] = re;
      factor.im[i] = im;
      slope.re[i] = dRe * inverseRe - dIm * inverseIm;
      slope.im[i] = dRe * inverseIm + dIm * inverseRe;
    }
  };
}

/** G = (p ± √(p² + 4q))/2 with the principal square root; Sagaut et al., (62)-(74). */
function quadraticRoot({ levels: [k1, k2], rates: [g1, g2] }: ThreeLevel, sign: 1 | -1): Root {
  return (z, factor, slope) => {
    for (let i = 0; i < z.re.length; i++) {
      const pRe = k1 + g1 * z.re[i];
      const pIm = g1 * z.im[i];
      const qRe = k2 + g2 * z.re[i];
      const qIm = g2 * z.im[i];
      const squareRe = pRe * pRe - pIm * pIm + 4 * qRe;
      const squareIm = 2 * pRe * pIm + 4 * qIm;
      const size = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
      const larger = Math.sqrt((size + Math.abs(squareRe)) / 2);
      const smaller = larger === 0 ? 0 : Math.abs(squareIm) / (2 * larger);
      const rootRe = sign * (squareRe >= 0 ? larger : smaller);
      const rootIm = (squareIm < 0 ? -sign : sign) * (squareRe >= 0 ? smaller : larger);
      let re = (pRe + rootRe) / 2;
      let im = (pIm + rootIm) / 2;
      if (pRe * rootRe + pIm * rootIm < 0) {
        // The sum has cancelled. The product of the roots is -q, and the other root is accurate.
        const otherRe = pRe - re;
        const otherIm = pIm - im;
        const otherSize = otherRe * otherRe + otherIm * otherIm;
        re = -(qRe * otherRe + qIm * otherIm) / otherSize;
        im = -(qIm * otherRe - qRe * otherIm) / otherSize;
      }
      factor.re[i] = re;
      factor.im[i] = im;
      // G' = (g1 G + g2)/(2G - p)
      slope.re[i] = ((g1 * re + g2) * rootRe + g1 * im * rootIm) / size;
      slope.im[i] = (g1 * im * rootRe - (g1 * re + g2) * rootIm) / size;
    }
  };
}

/** G as a ratio of polynomials in z, constant terms first. */
export type StabilityFunction = Record<"numerator" | "denominator", Float64Array>;

export function stabilityFunction(tableau: Tableau): StabilityFunction {
  const denominator = denominatorOf(tableau.a);
  return { numerator: trimmed(numeratorOf(tableau, denominator)), denominator: trimmed(denominator) };
}

/** The physical root first; a three-level integrator has a numerical one as well. */
export function rootsOf({ method }: Integrator): Root[] {
  if (method.form === "three-level") return [quadraticRoot(method, 1), quadraticRoot(method, -1)];
  const { numerator, denominator } = stabilityFunction(tableauOf(method));
  return [rationalRoot(numerator, denominator)];
}

/** Every root G at one z. */
export function factorsAt(integrator: Integrator, re: number, im: number): { re: number; im: number }[] {
  const [factor, slope] = [complexValues(1), complexValues(1)];
  return rootsOf(integrator).map((root) => {
    root({ re: Float64Array.of(re), im: Float64Array.of(im) }, factor, slope);
    return { re: factor.re[0], im: factor.im[0] };
  });
}
