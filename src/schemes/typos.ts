/** Finds the one slip of the pen that would explain a relation's low order. */
import { distance } from "fastest-levenshtein";
import type Fraction from "fraction.js";
import { InputError, type Place, textAt } from "../input/errors.ts";
import { ZERO } from "../numerics/fractions.ts";
import { valueText } from "./error-terms.ts";
import { compile, programOf } from "./language/compile.ts";
import { applyFix, replacement, type Fix } from "./language/finding.ts";
import { tokenize } from "./language/tokenize.ts";
import { relationSource, sampleSource } from "./relation-source.ts";
import { leadingTerm, type Relation, type Term } from "./scheme.ts";
import { residual, taylorWeight } from "./taylor.ts";

const LAST_DEGREE = 40;
/** Each trial of an edit compiles the text anew. */
const MOST_TRIALS = 120;
const LONGEST_TRIED_SOURCE = 3000;

/** The lowest degree of polynomial for which the relation is not exact. */
function firstFailure(relation: Relation): number {
  let degree = 0;
  while (degree < LAST_DEGREE && residual(relation, degree).equals(ZERO)) degree++;
  return degree;
}

/** The order of one relation by itself; 0 if it is inconsistent. */
export function rowOrder(relation: Relation): number {
  return Math.max(0, firstFailure(relation) - leadingTerm(relation.terms).derivative);
}

/** One written coefficient weighs a single value, a sum or difference of two, or a second difference. */
function directionsOf(terms: readonly Term[]): Map<Term, number>[] {
  return terms.flatMap((term) => {
    const at = (offset: number): Term | undefined =>
      terms.find(
        (other) =>
          other.role === term.role && other.derivative === term.derivative && other.offset === offset,
      );
    const [opposite, centre] = [term.offset > 0 ? at(-term.offset) : undefined, at(0)];
    const patterns = [
      [1],
      ...(opposite
        ? [
            [1, 1],
            [1, -1],
          ]
        : []),
      ...(opposite && centre ? [[1, 1, -2]] : []),
    ];
    const members = [term, opposite ?? term, centre ?? term];
    return patterns.map((signs) => new Map(signs.map((sign, index) => [members[index], sign])));
  });
}

export interface Mend {
  relation: Relation;
  changes: { term: Term; to: Fraction }[];
}

function mendAlong(relation: Relation, direction: Map<Term, number>, degree: number): Mend | null {
  const slope = [...direction].reduce(
    (sum, [term, sign]) => sum.add(taylorWeight(term, degree).mul(sign)),
    ZERO,
  );
  if (slope.equals(ZERO)) return null;
  const shift = residual(relation, degree).div(slope).neg();
  const changes = [...direction].map(([term, sign]) => ({ term, to: term.exact.add(shift.mul(sign)) }));
  const terms = relation.terms.map((term) => {
    const exact = changes.find((change) => change.term === term)?.to;
    return exact ? { ...term, exact, coefficient: exact.valueOf() } : term;
  });
  const main = terms[relation.terms.indexOf(leadingTerm(relation.terms))];
  return main.exact.equals(ZERO) ? null : { relation: { terms, rounded: relation.rounded }, changes };
}

/** Whether two relations differ only by a factor. */
function areAlike(a: Relation, b: Relation): boolean {
  const scaled = ({ terms }: Relation): Map<string, number> =>
    new Map(terms.map((term) => [sampleSource(term), term.coefficient / leadingTerm(terms).coefficient]));
  const [first, second] = [scaled(a), scaled(b)];
  return [...first.keys(), ...second.keys()].every(
    (key) => Math.abs((first.get(key) ?? 0) - (second.get(key) ?? 0)) < 1e-9,
  );
}

/** Any coefficient can meet one more condition, so a change counts only if it meets more, and more than any other. */
export function likelyMend(relation: Relation): Mend | null {
  const degree = firstFailure(relation);
  if (degree === LAST_DEGREE || relation.terms.length > 80) return null;
  const main = leadingTerm(relation.terms);
  const ranked = directionsOf(relation.terms)
    .flatMap((direction) => mendAlong(relation, direction, degree) ?? [])
    .map((mend) => ({
      mend,
      reach: firstFailure(mend.relation),
      size: mend.changes[0].term === main ? 4 : mend.changes.length,
    }))
    .sort((a, b) => b.reach - a.reach || a.size - b.size);
  const best = ranked.at(0);
  if (!best || best.reach < degree + 2) return null;
  const rivals = ranked.filter(({ reach, size }) => reach === best.reach && size <= best.size);
  return rivals.every(({ mend }) => areAlike(mend.relation, best.mend.relation)) ? best.mend : null;
}

/** In the relation's own scale, with f on the right side. */
export function describeMend({ changes, relation: { rounded } }: Mend): string {
  const sorted = changes.toSorted((a, b) => a.term.offset - b.term.offset);
  const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);
  const weights = (pick: (change: Mend["changes"][number]) => Fraction): string =>
    list(
      sorted.map((change) =>
        valueText({ exact: pick(change).mul(change.term.role === "input" ? -1 : 1), rounded }, 12),
      ),
    );
  const values = list(sorted.map(({ term }) => sampleSource(term)));
  if (changes.every(({ term, to }) => Math.abs(to.valueOf() / term.coefficient + 1) < 1e-6))
    return `the opposite sign on ${values}`;
  return `${weights(({ to }) => to)} as the weight${changes.length > 1 ? "s" : ""} of ${values}, in place of ${weights(({ term }) => term.exact)}`;
}

/** Edits of one sign or one number that would scale a weight by `ratio`. */
function smallEdits(source: string, within: Place[], ratio: number): Fix[] {
  const tokens = tokenize(source).filter(({ place }) =>
    within.some(({ start, end }) => place.start >= start && place.end <= end),
  );
  return tokens.flatMap(({ kind, text, place }) => {
    if (Math.abs(ratio + 1) < 1e-6)
      return text === "+" || text === "-" ? replacement(place, text === "+" ? "-" : "+") : [];
    if (kind !== "number" || textAt(place) !== text) return [];
    return [Number(text) * ratio, Number(text) / ratio]
      .map((value) => Number(value.toPrecision(14)))
      .filter((value) => value > 0 && (Number.isInteger(value) || text.includes(".")))
      .map((value) => replacement(place, String(value), `Change ${text} to ${value}`));
  });
}

/** The smallest edit of `source` that makes the mend: one sign or number if that will do, else the whole relation. */
export function fixFor(source: string, { written }: Relation, mend: Mend): Fix | null {
  if (written?.equation.place.text !== source) return null;
  const { place, position, names } = written.equation;
  const { equations, definitions } = programOf(source);
  const index = equations.findIndex((equation) => equation.place.start === place.start);
  const [{ term, to }] = mend.changes;
  const places = [place, ...names.flatMap((name) => definitions.get(name)?.place ?? [])];
  const works = (fix: Fix): boolean => {
    try {
      return areAlike(compile(applyFix(source, fix)).relations[index], mend.relation);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const quick = source.length <= LONGEST_TRIED_SOURCE && compile(source).solved.size <= 8;
  const edits = quick
    ? smallEdits(source, places, to.valueOf() / term.coefficient).slice(0, MOST_TRIALS)
    : [];
  const keystrokes = ({ start, end, text }: Fix): number => distance(source.slice(start, end), text);
  edits.sort((a, b) => keystrokes(a) - keystrokes(b));
  const prefix = position ? `${position.end} ${position.distance}: ` : "";
  return (
    edits.find(works) ?? replacement(place, prefix + relationSource(mend.relation), "Rewrite the relation")
  );
}
