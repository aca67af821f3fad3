/** The scheme record. Order, symbol, typeset formula and line operator are all computed from it. */
import type Fraction from "fraction.js";
import { InputError } from "../input/errors.ts";
import type { Reference } from "../references/reference.ts";
import type { Equation } from "./language/syntax.ts";

/** One term c h^d f^(d)[offset] of a relation. */
export interface Term {
  /** Whether the value is given data or is solved for. */
  role: "input" | "output";
  derivative: number;
  /** In grid spacings from the row's own node: a whole number or a half. */
  offset: number;
  exact: Fraction;
  /** `exact`, rounded. */
  coefficient: number;
}

/** A linear relation: its terms sum to zero. */
export interface Relation {
  terms: readonly Term[];
  /** Whether decimals went into it, so that its Taylor residuals vanish only to their rounding. */
  rounded: boolean;
  /** How it was written, and the values of the names in it. A mirror image was never written. */
  written?: { equation: Equation; values: ReadonlyMap<string, NamedValue> };
}

export interface NamedValue {
  exact: Fraction;
  rounded: boolean;
}

export type End = "left" | "right";

/** Relations that are solved together: one at each node for each of `derivatives`. */
export interface System {
  /** The orders solved for, ascending. More than one makes a combined scheme; 0 is a filter or an interpolation. */
  derivatives: readonly number[];
  interior: readonly Relation[];
  /** Closure rows by distance from the end. Where the list is empty the interior relations hold. */
  left: readonly (readonly Relation[])[];
  right: readonly (readonly Relation[])[];
  /** As source, the closure rows that were derived because the text left them out. */
  derivedRows?: string;
}

export interface Scheme {
  id: string;
  name: string;
  /** Short plain text for a legend, with whatever differs from the defaults. */
  label: string;
  params: Readonly<Record<string, number>>;
  /** The unknowns that were solved for the highest order. */
  solved: ReadonlyMap<string, NamedValue>;
  /** "spectral" is differentiation by Fourier transform, which no finite relation describes. */
  systems: readonly System[] | "spectral";
  /** Where the second derivative comes from: `systems`, the first derivative twice, or another scheme. */
  second: "own" | "twice" | Scheme;
  closure: { id: string; name: string } | null;
  sources: readonly Reference[];
  notes: readonly string[];
}

/** One of the derivatives that a system solves for. */
export interface Solved {
  kind: "system";
  system: System;
  /** Index into `system.derivatives`. */
  component: number;
  /** The scheme's name, for messages. */
  name: string;
}

export type Formation = Solved | { kind: "spectral" } | { kind: "twice" };

/** How a scheme forms a derivative. `mirrored` gives the form for a negative speed. */
export function formationOf(scheme: Scheme, derivative: number, mirrored: boolean = false): Formation {
  if (derivative === 2 && scheme.second !== "own") {
    return scheme.second === "twice" ? { kind: "twice" } : formationOf(scheme.second, derivative, mirrored);
  }
  if (scheme.systems === "spectral") return { kind: "spectral" };
  const system = scheme.systems.find(({ derivatives }) => derivatives.includes(derivative));
  if (!system) {
    throw new InputError(
      `${scheme.label} has no relation for ${derivativeName(derivative)}, which is needed here. Add one` +
        (hasDerivative(scheme, 2)
          ? ', or use it as the "second" of another scheme or where the derivative is the second.'
          : ", or choose another scheme."),
    );
  }
  const component = system.derivatives.indexOf(derivative);
  return { kind: "system", system: mirrored ? mirrorSystem(system) : system, component, name: scheme.label };
}

export function hasDerivative({ systems }: Pick<Scheme, "systems">, derivative: number): boolean {
  return systems === "spectral" || systems.some(({ derivatives }) => derivatives.includes(derivative));
}

/** The output of this order, as the language writes it. */
export function derivativeName(derivative: number): string {
  return derivative === 0 ? "g" : `f${"'".repeat(derivative)}`;
}

/** The relation under x -> -x. The overall sign is chosen so that its main output keeps its own. */
export function mirrorRelation({ terms, rounded }: Relation): Relation {
  const kept = leadingTerm(terms).derivative;
  const mirror = (term: Term): Term => {
    const exact = (term.derivative + kept) % 2 ? term.exact.neg() : term.exact;
    return { ...term, offset: 0 - term.offset, exact, coefficient: exact.valueOf() };
  };
  return { terms: terms.map(mirror), rounded };
}

function mirrorSystem({ derivatives, interior, left, right }: System): System {
  return {
    derivatives,
    interior: interior.map(mirrorRelation),
    left: right.map((rows) => rows.map(mirrorRelation)),
    right: left.map((rows) => rows.map(mirrorRelation)),
  };
}

/** The output that a relation is "for": the largest of those nearest its own node. */
export function leadingTerm(terms: readonly Term[]): Term {
  const nearer = (a: Term, b: Term): number =>
    Math.abs(a.offset) - Math.abs(b.offset) || Math.abs(b.coefficient) - Math.abs(a.coefficient);
  return terms.filter(({ role }) => role === "output").sort(nearer)[0];
}

/** How many nodes the relations reach to the left and to the right of their own. */
export function reachOf(relations: readonly Relation[]): Record<End, number> {
  const offsets = relations.flatMap(({ terms }) => terms.map(({ offset }) => offset));
  return { left: Math.max(0, -Math.min(...offsets)), right: Math.max(0, ...offsets) };
}

/** Every derivative that the scheme's own relations give, lowest first. */
export function solvedOf({ systems, label }: Scheme): Solved[] {
  if (systems === "spectral") return [];
  return systems.flatMap((system) =>
    system.derivatives.map((_, component): Solved => ({ kind: "system", system, component, name: label })),
  );
}

/** Whether it uses values between the nodes. */
export function isStaggered({ interior, left, right }: System): boolean {
  return [interior, ...left, ...right]
    .flat()
    .some(({ terms }) => terms.some(({ offset }) => !Number.isInteger(offset)));
}

/** The one that gives a scheme its order: the lowest derivative, or failing any, the filter. */
export function mainOf(all: readonly Solved[]): Solved {
  return all.find(({ system }) => system.derivatives[0] > 0) ?? all[0];
}
