/**
 * The modified equation of Ma and Ge, eqs. 9-27. The third derivatives in the error of a central u_i are replaced
 * by way of the differentiated equation. With a_i multiplying u_ii and p_i multiplying u_i,
 * k_i = h_i² p_i / (6 a_i) and T[g] = g + Σ k_i (∂_i g - g ∂_i a_i / a_i).
 */
import type { Box } from "../../box.ts";
import type { Smooth } from "../smooth.ts";
import { sampleInside } from "../stencil-system.ts";
import type { Term } from "./problem.ts";

export type Coefficients = Record<Term, Smooth>;

export const AXES = [0, 1, 2] as const;
/** Pair i joins axis i to the next. */
export const nextAxis = (axis: number): number => (axis + 1) % 3;
const FIRST = ["x", "y", "z"] as const;
const SECOND = ["xx", "yy", "zz"] as const;
const MIXED = ["xy", "yz", "zx"] as const;

/** What multiplies each derivative, as fields over the box of which only the interior counts. */
export interface ModifiedEquation {
  /** u_ii: A1-A3. */
  second: Float64Array[];
  /** The central difference for u_i: p_i. */
  drift: Float64Array[];
  /** The compact u_i: A4-A6. */
  first: Float64Array[];
  /** u_xy, u_yz and u_zx: A7-A9. */
  mixed: Float64Array[];
  /** u_xyz: A10. */
  triple: Float64Array;
  /** u_iij at [i][j]: A11-A16. */
  third(i: number, j: number): Float64Array;
  /** u: A17. */
  reaction: Float64Array;
  source: Float64Array;
  /** `second` and `mixed` without the slopes of the coefficients, which on a coarse grid could spoil their signs. */
  frozen: { second: Float64Array[]; mixed: Float64Array[] };
  /** The largest |p_i| h_i / |a_i|. */
  cellPeclet: number;
  /** The largest coefficient of u, in units of the lowest eigenvalue of the box with the coefficients a_i of that node. */
  waviness: number;
}

/** Each row is divided by Σ a_i / h_i², so that residuals weigh alike wherever they are. */
export function modifiedEquation(box: Box, coefficients: Coefficients, source: Smooth): ModifiedEquation {
  const h = box.lines.map(({ spacing }) => spacing);
  const sample = (formula: Smooth): Float64Array => sampleInside(box, formula);
  const [a, p, d] = [SECOND, FIRST, MIXED].map((terms) => terms.map((term) => sample(coefficients[term])));
  const s = sample(coefficients.u);
  const k = AXES.map((i) => p[i].map((value, n) => (h[i] ** 2 * value) / (6 * a[i][n])));
  const moving = AXES.filter((i) => k[i].some((value) => value !== 0));
  const growth = moving.map((i) =>
    sample(coefficients[SECOND[i]].d(FIRST[i])).map((value, n) => value / a[i][n]),
  );

  /** T[g] - g. */
  const correction = (formula: Smooth, g: Float64Array): Float64Array => {
    const sum = new Float64Array(g.length);
    moving.forEach((i, index) => {
      const slope = sample(formula.d(FIRST[i]));
      for (let n = 0; n < sum.length; n++) sum[n] += k[i][n] * (slope[n] - g[n] * growth[index][n]);
    });
    return sum;
  };
  const diagonal = s.map((_, n) => a[0][n] / h[0] ** 2 + a[1][n] / h[1] ** 2 + a[2][n] / h[2] ** 2);
  const row = (valueAt: (n: number) => number): Float64Array =>
    diagonal.map((scale, n) => valueAt(n) / scale);
  const corrected = (formula: Smooth, g: Float64Array, rest: (n: number) => number): Float64Array => {
    const change = correction(formula, g);
    return row((n) => change[n] + rest(n));
  };
  const secondAt =
    (i: number) =>
    (n: number): number =>
      a[i][n] + k[i][n] * p[i][n];
  const mixedAt =
    (i: number) =>
    (n: number): number =>
      d[i][n] + k[i][n] * p[nextAxis(i)][n] + k[nextAxis(i)][n] * p[i][n];
  const f = sample(source);
  const lowest = box.lines.map(({ domain: [from, to] }) => (Math.PI / (to - from)) ** 2);

  return {
    second: AXES.map((i) => corrected(coefficients[SECOND[i]], a[i], secondAt(i))),
    drift: AXES.map((i) => row((n) => p[i][n])),
    first: AXES.map((i) => corrected(coefficients[FIRST[i]], p[i], (n) => k[i][n] * s[n])),
    mixed: AXES.map((i) => corrected(coefficients[MIXED[i]], d[i], mixedAt(i))),
    triple: row((n) => k[0][n] * d[1][n] + k[1][n] * d[2][n] + k[2][n] * d[0][n]),
    third: (i, j) => row((n) => k[i][n] * d[j === nextAxis(i) ? i : j][n] + k[j][n] * a[i][n]),
    reaction: corrected(coefficients.u, s, (n) => s[n]),
    source: corrected(source, f, (n) => f[n]),
    frozen: { second: AXES.map((i) => row(secondAt(i))), mixed: AXES.map((i) => row(mixedAt(i))) },
    waviness: s.reduce(
      (most, value, n) =>
        Math.max(most, value / (a[0][n] * lowest[0] + a[1][n] * lowest[1] + a[2][n] * lowest[2])),
      0,
    ),
    cellPeclet: Math.max(
      ...AXES.map((i) => (6 * k[i].reduce((most, value) => Math.max(most, Math.abs(value)), 0)) / h[i]),
    ),
  };
}
