/** Integrators whose factor G is a Padé approximant of exp(z); Sagaut et al., table 1. */
import { papers } from "../references/papers.ts";
import type { Integrator, Tableau } from "./integrator.ts";

/** Constant term first. */
type Polynomial = number[];

const outer = (sign: number): number => Math.sqrt(3 / 7 + sign * (2 / 7) * Math.sqrt(6 / 5));
/** Gauss' points on [-1, 1], for one to four stages. */
const GAUSS = [
  [0],
  [-Math.sqrt(1 / 3), Math.sqrt(1 / 3)],
  [-Math.sqrt(3 / 5), 0, Math.sqrt(3 / 5)],
  [-outer(1), -outer(-1), outer(-1), outer(1)],
];

const withRoots = (roots: number[]): Polynomial =>
  roots.reduce((p, root) => [...p, 0].map((term, power) => (p[power - 1] ?? 0) - root * term), [1]);
const valueAt = (p: Polynomial, x: number): number => p.reduceRight((sum, term) => sum * x + term);

/**
 * Collocation at the zeros of M, the min(n, m)-th derivative of (x + 1)^n (x - 1)^m, has the (n, m) approximant as
 * its factor. Those zeros may coincide, so the stages sit at Gauss' points instead, where they take the collocation
 * polynomial less the multiple of M that lowers its degree. The step spans x from -1 to 1.
 */
function padeTableau(n: number, m: number): Tableau {
  const stages = Math.max(n, m);
  const points = GAUSS[stages - 1];
  let nodal = withRoots(Array.from({ length: n + m }, (_, index) => (index < n ? -1 : 1)));
  while (nodal.length > stages + 1) nodal = nodal.slice(1).map((term, power) => term * (power + 1));
  const integrals = points.map((point) => {
    const basis = withRoots(points.filter((other) => other !== point));
    const integral = [0, ...basis.map((term, power) => term / (2 * (power + 1) * valueAt(basis, point)))];
    integral[0] = -valueAt(integral, -1);
    return integral;
  });
  const row = (x: number): number[] =>
    integrals.map((p) => valueAt(p, x) - (p[stages] / nodal[stages]) * valueAt(nodal, x));
  return { form: "tableau", a: points.map(row), b: integrals.map((p) => valueAt(p, 1)) };
}

/** Degree n over degree m. With m = 0 they are euler, rk2, rk3 and rk4. */
export const padeIntegrators: readonly Integrator[] = [1, 2, 3, 4].flatMap((m) =>
  [0, 1, 2, 3, 4].map((n) => ({
    id: `pade-${n}-${m}`,
    name: `Padé (${n}, ${m})`,
    sources: [papers.sagaut],
    method: padeTableau(n, m),
  })),
);
