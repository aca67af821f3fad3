/** How far the stability region of G = P/Q reaches along the negative real axis and along the imaginary one. */
import { bisect } from "../numerics/bisection.ts";
import type { StabilityFunction } from "./amplification.ts";

/** A coefficient that has cancelled to this share of its terms is zero, for a tableau printed to ten digits. */
const CANCELLED = 1e-8;
const FARTHEST = 1e6;

/**
 * |Q|² - |P|² along the ray z = x exp(iθ), as a polynomial in x. Its coefficients decide what sampling |G|
 * cannot: whether a method such as RK2 leaves the unit circle at once, by less than round-off.
 */
function margin({ numerator, denominator }: StabilityFunction, angle: number): number[] {
  const length = 2 * Math.max(numerator.length, denominator.length);
  const [sums, sizes] = [new Float64Array(length), new Float64Array(length)];
  for (const [polynomial, sign] of [[denominator, 1] as const, [numerator, -1] as const]) {
    for (const [j, first] of polynomial.entries()) {
      for (const [k, second] of polynomial.entries()) {
        const term = sign * first * second * Math.round(Math.cos((j - k) * angle));
        sums[j + k] += term;
        sizes[j + k] += Math.abs(term);
      }
    }
  }
  return [...sums].map((sum, power) => (Math.abs(sum) > CANCELLED * sizes[power] ? sum : 0));
}

function firstNegative(polynomial: number[]): number | null {
  const lowest = polynomial.find(Boolean);
  if (lowest === undefined) return null;
  if (lowest < 0) return 0;
  // A boundary that only touches the axis, as Chebyshev methods have, is no end.
  const negative = (x: number): boolean =>
    polynomial.reduceRight((sum, coefficient) => sum * x + coefficient + 1e-14 * Math.abs(coefficient), 0) <
    0;
  for (
    let [inside, outside] = [0, 1e-3];
    outside < FARTHEST;
    [inside, outside] = [outside, 1.001 * outside]
  ) {
    if (negative(outside)) return bisect((x) => !negative(x), outside, inside);
  }
  return null;
}

/** The largest |z| up to which |G| ≤ 1 on each axis; null where there is no limit. */
export function axisLimits(stability: StabilityFunction): Record<"real" | "imaginary", number | null> {
  return {
    real: firstNegative(margin(stability, Math.PI)),
    imaginary: firstNegative(margin(stability, Math.PI / 2)),
  };
}
