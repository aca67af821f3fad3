/**
 * Decides whether the h of `a/2h` divides or multiplies. All terms of a relation have the same units, which nearly
 * always leaves one reading; where it leaves more, the writer is asked.
 */
import { quote, textAt } from "../../input/errors.ts";
import { AmbiguityError, between, reading, replacement, type Finding } from "./finding.ts";
import type { Equation, Expression, Factor } from "./syntax.ts";

/** The loose factors that divide. */
type Choice = readonly Factor[];
/** For each power of length that an expression can have, up to two choices that give it. Null fits any power. */
type Units = Map<number, Choice[]> | null;

const MOST_POWERS = 16;

const fixed = (power: number): Units => new Map([[power, [[]]]]);

function combine(a: Units, b: Units, power: (first: number, second: number) => number | null): Units {
  if (!a || !b) return a ?? b;
  const units = new Map<number, Choice[]>();
  for (const [first, left] of a) {
    for (const [second, right] of b) {
      const result = power(first, second);
      if (result === null || (units.size >= MOST_POWERS && !units.has(result))) continue;
      const choices = left.flatMap((one) =>
        right.map((other) => (other.length ? [...new Set([...one, ...other])] : one)),
      );
      units.set(result, [...(units.get(result) ?? []), ...choices].slice(0, 2));
    }
  }
  return units;
}

const alike = (a: Units, b: Units): Units =>
  combine(a, b, (first, second) => (first === second ? first : null));
const scaled = (units: Units, factor: number): Units =>
  units && combine(units, fixed(0), (power) => factor * power);

function exponentOf(expression: Expression): number {
  if (expression.kind === "number") return expression.value.valueOf();
  if (expression.kind === "group") return exponentOf(expression.inner);
  if (expression.kind !== "sum") return 1;
  return expression.parts.reduce(
    (sum, { negative, term }) => sum + (negative ? -1 : 1) * exponentOf(term),
    0,
  );
}

function createUnits(definitions: ReadonlyMap<string, Expression>): (expression: Expression) => Units {
  const named = new Map<string, Units>();
  let chain = 0;
  const ofName = (name: string): Units => {
    const definition = definitions.get(name);
    if (!named.has(name)) {
      // Entered first, so that a name defined through itself ends the search. Expansion reports it.
      named.set(name, fixed(0));
      if (definition && chain++ < 200) named.set(name, of(definition));
    }
    return named.get(name) ?? null;
  };
  const ofFactor = (part: Factor): Units => {
    const units = of(part.factor);
    if (!part.loose || !units) return scaled(units, part.divides ? -1 : 1);
    return new Map(
      [...units.keys()].flatMap((power): [number, Choice[]][] => [
        [power, [[]]],
        [-power, [[part]]],
      ]),
    );
  };
  const of = (expression: Expression): Units => {
    switch (expression.kind) {
      case "number":
        return expression.value.n === 0n ? null : fixed(0);
      case "name":
        return ofName(expression.name);
      case "spacing":
        return fixed(1);
      case "sample":
        return fixed(-expression.derivative);
      case "group":
        return of(expression.inner);
      case "sum":
        return expression.parts.map(({ term }) => of(term)).reduce(alike);
      case "product":
        return expression.parts
          .map(ofFactor)
          .reduce((a, b) => a && b && combine(a, b, (first, second) => first + second));
      case "power":
        return scaled(of(expression.base), exponentOf(expression.exponent));
    }
  };
  return of;
}

/** A loose factor, in the list of the product that holds it. */
export interface LooseFactor {
  parts: Factor[];
  part: Factor;
}

function spellings({ parts, part }: LooseFactor): {
  place: Expression["place"];
  below: string;
  above: string;
} {
  const divisor = parts[parts.indexOf(part) - 1].factor;
  const place = between(divisor.place, part.factor.place);
  return {
    place,
    below: `(${textAt(place)})`,
    above: `${textAt(divisor.place)} * ${textAt(part.factor.place)}`,
  };
}

export function askAbout(loose: LooseFactor): AmbiguityError {
  const { place, below, above } = spellings(loose);
  const message = `${quote(textAt(loose.part.factor.place))} may belong to the divisor, or multiply the fraction.`;
  return new AmbiguityError(message, place, [below, above]);
}

function moveBelow({ parts, part }: LooseFactor): void {
  const index = parts.indexOf(part) - 1;
  const { factor } = parts[index];
  const place = between(factor.place, part.factor.place);
  const inner: Expression = {
    kind: "product",
    parts: [
      { divides: false, factor },
      { ...part, loose: false },
    ],
    place,
  };
  parts.splice(index, 2, { divides: true, factor: { kind: "group", inner, place } });
}

/** Regroups the products in which a loose h divides, and says how each was read. */
export function settleDivisions(
  looseFactors: readonly LooseFactor[],
  equations: readonly Equation[],
  definitions: ReadonlyMap<string, Expression>,
): Finding[] {
  if (looseFactors.length === 0) return [];
  const unitsOf = createUnits(definitions);
  const dividing = new Set<Factor>();
  for (const { left, right, place } of equations) {
    const [first, second] = [...(alike(unitsOf(left), unitsOf(right))?.values() ?? [])].flat();
    const open = second && looseFactors.find(({ part }) => first.includes(part) !== second.includes(part));
    if (open) throw askAbout(open);
    // No reading mends this relation. The usual one lets the check of units point at the term that is at fault.
    const within = looseFactors.filter(
      ({ part }) => part.factor.place.start >= place.start && part.factor.place.end <= place.end,
    );
    for (const part of first ?? within.map((loose) => loose.part)) dividing.add(part);
  }
  return looseFactors.map((loose) => {
    const { place, below, above } = spellings(loose);
    const divides = dividing.has(loose.part);
    if (divides) moveBelow(loose);
    const text = divides ? below : above;
    return reading(`/${textAt(place)} is read as /${text}, which gives every term the same units.`, place, [
      replacement(place, text),
    ]);
  });
}
