/** Solves a scheme's unknown coefficients for the highest order, by Taylor's conditions in exact fractions. */
import type Fraction from "fraction.js";
import { InputError, quote } from "../../input/errors.ts";
import { ExactSystem, ZERO } from "../../numerics/fractions.ts";
import type { NamedValue } from "../scheme.ts";
import { isNegligible, taylorWeight } from "../taylor.ts";
import type { Monomial } from "./expand.ts";

export type SampleMonomial = Monomial & { sample: NonNullable<Monomial["sample"]> };

export const MOST_UNKNOWNS: number = 70;

/** The coefficient of h^degree f^(degree) in a relation: a factor for each unknown, then the constant. */
function condition(relation: readonly SampleMonomial[], degree: number, unknowns: string[]): Fraction[] {
  const row = Array.from({ length: unknowns.length + 1 }, () => ZERO);
  for (const { factor, unknown, sample } of relation) {
    const column = unknown ? unknowns.indexOf(unknown) : unknowns.length;
    row[column] = row[column].add(factor.mul(taylorWeight(sample, degree)));
  }
  return row;
}

/**
 * Imposes the conditions degree by degree on all relations together. A relation drops out at the first
 * condition that it cannot meet, which is then its truncation error.
 */
export function derive(relations: readonly (readonly SampleMonomial[])[]): Map<string, NamedValue> {
  const monomials = relations.flat();
  const unknowns = [...new Set(monomials.flatMap(({ unknown }) => unknown ?? []))];
  if (unknowns.length === 0) return new Map();
  if (unknowns.length > MOST_UNKNOWNS) {
    throw new InputError(`At most ${MOST_UNKNOWNS} unknowns can be solved together.`, monomials[0].place);
  }
  const rounded = monomials.some((monomial) => monomial.rounded);
  const conditions = new ExactSystem(unknowns.length);
  let open = relations.filter((relation) => relation.some(({ unknown }) => unknown));
  // No relation with t terms and derivatives up to d is exact beyond degree t (d + 1), unless it is empty.
  const lastDegree = (relation: readonly SampleMonomial[]): number =>
    new Set(relation.map(({ sample }) => sample.offset)).size *
    (1 + Math.max(...relation.map(({ sample }) => sample.derivative)));
  for (let degree = 0; open.length > 0 && !conditions.complete; degree++) {
    open = open.filter((relation) => {
      const unmet = conditions.impose(condition(relation, degree, unknowns));
      return isNegligible(unmet, rounded) && degree < lastDegree(relation);
    });
  }
  const entries = unknowns.map((name, column): [string, NamedValue] => {
    const exact = conditions.valueOf(column);
    if (exact) return [name, { exact, rounded }];
    throw new InputError(
      `The order conditions do not fix ${quote(name)}. Check the other coefficients, or give it a value ` +
        `on a line of its own, as in ${name.slice(0, 20)} = 1/4.`,
      monomials.find(({ unknown }) => unknown === name)?.place,
    );
  });
  return new Map(entries);
}
