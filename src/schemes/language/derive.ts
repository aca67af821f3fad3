/** Solves a scheme's unknown coefficients for the highest order, by Taylor's conditions in exact fractions. */
import type Fraction from "fraction.js";
import { InputError } from "../../input/errors.ts";
import { ExactSystem, ONE, ZERO } from "../../numerics/fractions.ts";
import type { NamedValue } from "../scheme.ts";
import { isNegligible, taylorWeight } from "../taylor.ts";
import type { Monomial } from "./expand.ts";

export type SampleMonomial = Monomial & { sample: NonNullable<Monomial["sample"]> };
type Pattern = readonly SampleMonomial[];

const MOST_UNKNOWNS = 48;
/** Elimination costs the cube of the unknowns times the square of the digits, so both are bounded. */
const LARGEST_SOLUTION = 10n ** 120n;

export interface Derived {
  values: Map<string, NamedValue>;
  /** The unknowns that the order asked for leaves open. They hold the values of highest order, or else zero. */
  free: string[];
  /** Unknowns that were set to 1 because their relation had no fixed coefficient to give it a scale. */
  scales: string[];
}

/** The coefficient of h^degree f^(degree) in a relation: a factor for each unknown, then the constant. */
function condition(relation: Pattern, degree: number, unknowns: string[]): Fraction[] {
  const row = Array.from({ length: unknowns.length + 1 }, () => ZERO);
  for (const { factor, unknown, sample } of relation) {
    const column = unknown ? unknowns.indexOf(unknown) : unknowns.length;
    row[column] = row[column].add(factor.mul(taylorWeight(sample, degree)));
  }
  return row;
}

/** The output that a relation is for: nearest its own node, a fixed coefficient before an unknown one. */
export function mainOutput(relation: Pattern): SampleMonomial | undefined {
  const rank = ({ sample, unknown }: SampleMonomial): number =>
    4 * Math.abs(sample.offset) + (unknown ? 1 : 0);
  return relation.filter(({ sample }) => sample.role === "output").sort((a, b) => rank(a) - rank(b))[0];
}

/**
 * Elimination leaves the last columns free. As in Lele's families, the right side is solved for from the inside
 * out, then the left side from the outside in, so that α is the first to stay free, then β, then c.
 */
function columnOrder(monomials: Pattern, names: string[]): string[] {
  const rank = (name: string): number => {
    const samples = monomials.filter(({ unknown }) => unknown === name).map(({ sample }) => sample);
    const outputs = samples.filter(({ role }) => role === "output");
    if (outputs.length === 0) return Math.max(...samples.map(({ offset }) => Math.abs(offset)));
    return 1e4 - Math.min(...outputs.map(({ offset, derivative }) => 100 * derivative + Math.abs(offset)));
  };
  const ranks = new Map(names.map((name) => [name, rank(name)]));
  return names.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

/** No relation with t terms and derivatives up to d is exact beyond degree t (d + 1), unless it is empty. */
function lastDegree(relation: Pattern): number {
  const offsets = new Set(relation.map(({ sample }) => sample.offset));
  return Math.min(
    2 * MOST_UNKNOWNS,
    offsets.size * (1 + Math.max(...relation.map(({ sample }) => sample.derivative))),
  );
}

/**
 * Imposes the conditions degree by degree on all relations together: first those of `order`, then as many more as
 * can be met. A relation drops out at the first condition that it cannot meet, which is then its truncation error.
 */
export function derive(relations: readonly Pattern[], order: number = Infinity): Derived {
  const monomials = relations.flat();
  const names = [...new Set(monomials.flatMap(({ unknown }) => unknown ?? []))];
  if (names.length === 0) return { values: new Map(), free: [], scales: [] };
  const { place } = monomials[0];
  if (names.length > MOST_UNKNOWNS) {
    throw new InputError(
      `At most ${MOST_UNKNOWNS} unknowns can be solved together. Give some a value.`,
      place,
    );
  }
  const unknowns = columnOrder(monomials, names);
  const rounded = monomials.some((monomial) => monomial.rounded);
  const conditions = new ExactSystem(unknowns.length);
  const fix = (name: string, value: Fraction): void =>
    void conditions.impose([...unknowns.map((other) => (other === name ? ONE : ZERO)), value.neg()]);
  const unfixed = (): string[] => unknowns.filter((_, column) => conditions.isFree(column)).reverse();

  const scales = relations.flatMap((relation) =>
    relation.every(({ unknown }) => unknown) ? (mainOutput(relation)?.unknown ?? []) : [],
  );
  for (const name of scales) fix(name, ONE);
  const states = relations
    .filter((relation) => relation.some(({ unknown }) => unknown))
    .map((relation) => ({ relation, next: 0, last: lastDegree(relation) }));
  const imposeUpTo = (wanted: number): void => {
    for (let degree = 0; states.some(({ last }) => degree <= last) && !conditions.complete; degree++) {
      for (const state of states) {
        if (state.next !== degree || degree > state.last) continue;
        if (degree >= wanted + (mainOutput(state.relation)?.sample.derivative ?? 0)) continue;
        const unmet = conditions.impose(condition(state.relation, degree, unknowns));
        if (conditions.exceeds(LARGEST_SOLUTION)) {
          throw new InputError("The fractions grow too long. Use fewer unknowns or simpler numbers.", place);
        }
        state.next = isNegligible(unmet, rounded) ? degree + 1 : Infinity;
      }
    }
  };
  imposeUpTo(order);
  const free = unfixed();
  imposeUpTo(Infinity);
  for (const name of unfixed()) fix(name, ZERO);
  const entries = names.map((name): [string, NamedValue] => [
    name,
    { exact: conditions.valueOf(unknowns.indexOf(name)) ?? ZERO, rounded },
  ]);
  return { values: new Map(entries), free, scales };
}
