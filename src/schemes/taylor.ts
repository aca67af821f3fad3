/** Taylor expansion of relations, in exact fractions: residuals, truncation error and order. */
import Fraction from "fraction.js";
import { ExactSystem, ONE, ZERO } from "../numerics/fractions.ts";
import { singularScheme } from "./left-side.ts";
import { formationOf, leadingTerm, type Relation, type Scheme, type Solved, type Term } from "./scheme.ts";

/** Where coefficients are decimals, a Taylor residual below this counts as zero. */
const ROUNDING = 1e-7;
/** Beyond the order of the widest stencil that the language allows. */
const LAST_ROUNDED_DEGREE = 80;
/** Twice the number of offsets that the language allows: a relation exact to this degree is an identity. */
const LAST_DEGREE = 258;

export function isNegligible(residual: Fraction, rounded: boolean): boolean {
  return rounded ? Math.abs(residual.valueOf()) < ROUNDING : residual.equals(ZERO);
}

/** The series offset^n/n! as far as it has been needed, by offset. */
const weights = new Map<number, Fraction[]>();

/** The coefficient of h^degree f^(degree)[0] in h^d f^(d)[offset]: offset^n/n! with n = degree - d. */
export function taylorWeight(sample: Pick<Term, "derivative" | "offset">, degree: number): Fraction {
  const power = degree - sample.derivative;
  if (power < 0) return ZERO;
  const series = weights.get(sample.offset) ?? [ONE];
  weights.set(sample.offset, series);
  for (let n = series.length; n <= power; n++) series.push(series[n - 1].mul(2 * sample.offset, 2 * n));
  return series[power];
}

/** The coefficient of h^degree f^(degree) that is left when a smooth function is put into a relation. */
export function residual({ terms, rounded }: Relation, degree: number): Fraction {
  const sum = terms.reduce((total, term) => total.add(term.exact.mul(taylorWeight(term, degree))), ZERO);
  return isNegligible(sum.div(leadingTerm(terms).exact), rounded) ? ZERO : sum;
}

/** Computed minus exact derivative is, to leading order, `constant` h^order f^(derivative + order). */
export interface Truncation {
  order: number;
  constant: Fraction;
}

/**
 * The errors e of a system's outputs obey A(z) e(z) = -residual(z), as power series in z = h d/dx.
 * Solving that degree by degree matters for combined schemes, where one relation's error feeds the others.
 * Returns the first `count` terms that are not zero.
 */
export function errorTerms({ system, component, name }: Solved, count: number): Truncation[] {
  const found: Truncation[] = [];
  const { derivatives, interior } = system;
  const errors: Fraction[][] = [];
  for (let degree = 0; ; degree++) {
    // Terms come at every degree or every other, so a longer gap means that the rest are lost in rounding.
    if (found.length > 0 && degree > derivatives[component] + found[0].order + 2 * count) return found;
    if (found.length === 0 && degree > LAST_ROUNDED_DEGREE && interior.some(({ rounded }) => rounded)) {
      // Even the true truncation error is below the allowance, so take the decimals at their word.
      const exact = interior.map((relation) => ({ ...relation, rounded: false }));
      return errorTerms(
        { kind: "system", system: { derivatives, interior: exact, left: [], right: [] }, component, name },
        count,
      );
    }
    if (degree > LAST_DEGREE && derivatives[component] === 0) return found;
    const equations = new ExactSystem(derivatives.length);
    for (const relation of interior) {
      const row = derivatives.map(() => ZERO);
      let constant = residual(relation, degree);
      for (const { role, derivative, offset, exact } of relation.terms) {
        if (role === "input") continue;
        const column = derivatives.indexOf(derivative);
        row[column] = row[column].add(exact);
        errors.forEach((error, earlier) => {
          if (error[column].equals(ZERO)) return;
          constant = constant.add(
            exact.mul(error[column]).mul(taylorWeight({ derivative: earlier, offset }, degree)),
          );
        });
      }
      equations.impose([...row, constant]);
    }
    if (!equations.complete) throw singularScheme(name, 0);
    errors.push(derivatives.map((_, column) => equations.valueOf(column) ?? ZERO));
    // A ratio of sums of exponentials is never a positive power of z, so some degree ends the loop.
    const constant = errors[degree][component];
    if (!constant.equals(ZERO)) found.push({ order: degree - derivatives[component], constant });
    if (found.length === count) return found;
  }
}

/** The leading term of the error. A filter that changes nothing has an infinite order. */
export function truncationOf(solved: Solved): Truncation {
  return errorTerms(solved, 1).at(0) ?? { order: Infinity, constant: ZERO };
}

/** The interior order of accuracy: 0 for an inconsistent scheme, null for a spectral one. */
export function orderOf(scheme: Scheme, derivative: number = 1): number | null {
  const formation = formationOf(scheme, derivative);
  if (formation.kind === "twice") return orderOf(scheme, 1);
  return formation.kind === "spectral" ? null : Math.max(0, truncationOf(formation).order);
}
