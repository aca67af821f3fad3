/** From source text to relations with numbers in them. */
import { InputError } from "../../input/errors.ts";
import { fractionOf, ZERO } from "../../numerics/fractions.ts";
import { RecentCache } from "../../numerics/recent-cache.ts";
import type { NamedValue, Relation, Term } from "../scheme.ts";
import { derive, type SampleMonomial } from "./derive.ts";
import { collect, negated, Scope, valueOf, type Monomial } from "./expand.ts";
import { parse } from "./parse.ts";
import type { Equation, Program } from "./syntax.ts";

export type WrittenRelation = Required<Relation>;

export interface Compiled {
  relations: readonly WrittenRelation[];
  solved: ReadonlyMap<string, NamedValue>;
  /** Those of `solved` that the order asked for leaves open, the most natural first. */
  free: readonly string[];
  /** Those of `solved` that were set to 1 to give their relation a scale. */
  scales: readonly string[];
}

function hasSample(monomial: Monomial): monomial is SampleMonomial {
  return monomial.sample !== null;
}

/** Every term must have the same units. A relation with no h at all is taken to be written for h = 1. */
function checkSpacing(monomials: readonly SampleMonomial[]): void {
  if (monomials.every(({ power }) => power === 0)) return;
  const units = ({ power, sample }: SampleMonomial): number => power - sample.derivative;
  const odd = monomials.find((monomial) => units(monomial) !== units(monomials[0]));
  if (!odd) return;
  const needed = units(monomials[0]) + odd.sample.derivative;
  throw new InputError(
    `This term carries h^${odd.power}, but needs h^${needed} to match the first term. Check the powers of h.`,
    odd.place,
  );
}

/** Left side minus right side. */
export function monomialsOf({ left, right }: Equation, scope: Scope): SampleMonomial[] {
  const all = collect([...scope.expand(left), ...negated(scope.expand(right))]);
  const monomials = all.filter(({ factor }) => !factor.equals(ZERO));
  const stray = monomials.find((monomial) => !hasSample(monomial));
  if (stray) throw new InputError("This term multiplies no value of f. Is a bracket missing?", stray.place);
  const samples = monomials.filter(hasSample);
  checkSpacing(samples);
  return samples;
}

function termsOf(monomials: readonly SampleMonomial[]): Term[] {
  const scaled = collect(monomials.map((monomial) => ({ ...monomial, power: 0 }))).filter(hasSample);
  return scaled.map(({ factor, sample: { role, derivative, offset } }) => ({
    role,
    derivative,
    offset,
    exact: factor,
    coefficient: factor.valueOf(),
  }));
}

function relationOf(equation: Equation, scope: Scope): WrittenRelation {
  const monomials = monomialsOf(equation, scope);
  const terms = termsOf(monomials);
  if (!terms.some(({ role }) => role === "output")) {
    throw new InputError(
      "This relation holds no derivative to solve for. It needs one with a fixed coefficient, such as f'[0], or g[0] in a filter.",
      equation.place,
    );
  }
  const values = new Map<string, NamedValue>();
  for (const name of equation.names) {
    const value = valueOf(scope.lookUp(name, equation.place));
    if (value) values.set(name, value);
  }
  return { terms, rounded: monomials.some(({ rounded }) => rounded), written: { equation, values } };
}

function evaluate(
  { equations, definitions, claim }: Program,
  given: readonly [string, number][],
  order?: number,
): Compiled {
  const free: string[] = [];
  const scales: string[] = [];
  const known = new Map<string, NamedValue>(
    given.map(([name, value]) => [name, { exact: fractionOf(value), rounded: !Number.isInteger(value) }]),
  );
  const solved = new Map<string, NamedValue>();
  // The interior comes first, so that a closure which shares a name cannot lower the interior's order.
  const interior = equations.filter(({ position }) => !position);
  for (const stage of [interior, equations.filter(({ position }) => position)]) {
    const open = stage.filter(({ names }) => names.some((name) => !known.has(name)));
    const scope = new Scope(known, definitions);
    const patterns = open.map((equation) => monomialsOf(equation, scope));
    const derived = derive(patterns, stage === interior ? (order ?? claim?.order) : undefined);
    free.push(...derived.free);
    scales.push(...derived.scales);
    for (const [name, value] of derived.values) {
      known.set(name, value);
      solved.set(name, value);
    }
  }
  const scope = new Scope(known, definitions);
  return { relations: equations.map((equation) => relationOf(equation, scope)), solved, free, scales };
}

const programs = new RecentCache<Program>(128);
const results = new RecentCache<Compiled>(256);

export function programOf(source: string): Program {
  return programs.get(source, () => parse(source));
}

/** `params` fix names, and take precedence over lines such as `alpha = 0.35`. `order` stands in for an `order` line. */
export function compile(
  source: string,
  params: Readonly<Record<string, number>> = {},
  order?: number,
): Compiled {
  const program = programOf(source);
  const given = Object.entries(params).filter(([name]) => program.names.has(name));
  return results.get(`${given.join()} ${order}\n${source}`, () => evaluate(program, given, order));
}
