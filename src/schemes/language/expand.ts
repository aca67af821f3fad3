/** Multiplies an expression out into a sum of monomials, in exact arithmetic. */
import type Fraction from "fraction.js";
import { InputError, quote, type Place } from "../../input/errors.ts";
import { ONE, ZERO } from "../../numerics/fractions.ts";
import type { NamedValue } from "../scheme.ts";
import type { Expression, Sample } from "./syntax.ts";

/** factor x unknown x h^power x sample, where the unknown and the sample may be absent. */
export interface Monomial {
  factor: Fraction;
  rounded: boolean;
  unknown: string | null;
  power: number;
  sample: Sample | null;
  place: Place;
}

const LARGEST_INTEGER = 10n ** 300n;
const LARGEST_EXPONENT = 64;
const LONGEST_CHAIN = 30;
/** Monomials formed on the way: several times what the largest catalogue scheme takes. */
const MOST_WORK = 40_000;

function constant({ exact, rounded }: NamedValue, place: Place): Monomial {
  return { factor: exact, rounded, unknown: null, power: 0, sample: null, place };
}

function bounded(value: Fraction, place: Place): Fraction {
  if (value.n < LARGEST_INTEGER && value.d < LARGEST_INTEGER) return value;
  throw new InputError("The numbers here grow too long for a coefficient. Simplify them.", place);
}

export function negated(monomials: readonly Monomial[]): Monomial[] {
  return monomials.map((monomial) => ({ ...monomial, factor: monomial.factor.neg() }));
}

/** Adds up like monomials. */
export function collect(monomials: readonly Monomial[]): Monomial[] {
  const collected = new Map<string, Monomial>();
  for (const monomial of monomials) {
    const { unknown, power, sample, place } = monomial;
    const key = `${unknown ?? ""} ${power} ${sample?.role} ${sample?.derivative} ${sample?.offset}`;
    const like = collected.get(key);
    if (like) {
      like.factor = bounded(like.factor.add(monomial.factor), place);
      like.rounded ||= monomial.rounded;
    } else collected.set(key, { ...monomial });
  }
  return [...collected.values()];
}

function times(a: Monomial, b: Monomial, place: Place): Monomial {
  if (a.sample && b.sample) {
    throw new InputError(
      "Two values of f are multiplied, but a scheme is linear. Is a + or - missing?",
      place,
    );
  }
  if (a.unknown && b.unknown) {
    throw new InputError(
      `The unknowns ${quote(a.unknown)} and ${quote(b.unknown)} are multiplied. Give one of them a value.`,
      place,
    );
  }
  return {
    factor: bounded(a.factor.mul(b.factor), place),
    rounded: a.rounded || b.rounded,
    unknown: a.unknown ?? b.unknown,
    power: a.power + b.power,
    sample: a.sample ?? b.sample,
    place: a.sample ? a.place : b.sample ? b.place : place,
  };
}

function multiply(left: readonly Monomial[], right: readonly Monomial[], place: Place): Monomial[] {
  if (left.length * right.length > 2000)
    throw new InputError("This product has too many terms. Simplify it.", place);
  const products = left.flatMap((a) => right.map((b) => times(a, b, place)));
  return left.length > 1 && right.length > 1 ? collect(products) : products;
}

function reciprocal(divisor: readonly Monomial[], place: Place): Monomial[] {
  const [only] = divisor;
  if (divisor.length > 1 || only.sample || only.unknown) {
    throw new InputError("Divide only by known numbers and powers of h, not by f or an unknown.", place);
  }
  if (only.factor.equals(ZERO)) throw new InputError("This divides by zero. Check the divisor.", place);
  return [{ ...only, factor: only.factor.inverse(), power: -only.power }];
}

/** The number that a sum stands for, or null if it holds f, h or an unknown. */
export function valueOf(monomials: readonly Monomial[]): NamedValue | null {
  const [{ factor, rounded, unknown, power, sample }] = monomials;
  return monomials.length > 1 || unknown || power || sample ? null : { exact: factor, rounded };
}

/** What names stand for: a known value, else a definition, else an unknown. */
export class Scope {
  private readonly known: ReadonlyMap<string, NamedValue>;
  private readonly definitions: ReadonlyMap<string, Expression>;
  private readonly expanded: Map<string, Monomial[]> = new Map();
  private readonly open: Set<string> = new Set();
  private work: number = 0;

  constructor(known: ReadonlyMap<string, NamedValue>, definitions: ReadonlyMap<string, Expression>) {
    this.known = known;
    this.definitions = definitions;
  }

  expand(expression: Expression): Monomial[] {
    return this.counted(this.monomialsOf(expression), expression.place);
  }

  private counted(monomials: Monomial[], place: Place): Monomial[] {
    this.work += monomials.length;
    if (this.work <= MOST_WORK) return monomials;
    throw new InputError("The scheme has too many terms when multiplied out. Simplify it.", place);
  }

  private monomialsOf(expression: Expression): Monomial[] {
    const { place } = expression;
    const unit = constant({ exact: ONE, rounded: false }, place);
    switch (expression.kind) {
      case "number":
        return [{ ...unit, factor: expression.value, rounded: expression.value.d !== 1n }];
      case "name":
        return this.lookUp(expression.name, place);
      case "spacing":
        return [{ ...unit, power: 1 }];
      case "sample":
        return [{ ...unit, sample: expression }];
      case "group":
        return this.expand(expression.inner);
      case "sum":
        return collect(
          expression.parts.flatMap(({ negative, term }) =>
            negative ? negated(this.expand(term)) : this.expand(term),
          ),
        );
      case "product":
        return expression.parts
          .map(({ divides, factor }) =>
            divides ? reciprocal(this.expand(factor), factor.place) : this.expand(factor),
          )
          .reduce((product, factor) => this.counted(multiply(product, factor, place), place));
      case "power":
        return this.raise(expression.base, expression.exponent, unit);
    }
  }

  lookUp(name: string, place: Place): Monomial[] {
    const value = this.known.get(name);
    if (value) return [constant(value, place)];
    const definition = this.definitions.get(name);
    if (!definition) return [{ ...constant({ exact: ONE, rounded: false }, place), unknown: name }];
    if (this.open.has(name) || this.open.size > LONGEST_CHAIN) {
      const fault = this.open.has(name) ? "itself" : "too long a chain of other names";
      throw new InputError(`${quote(name)} is defined through ${fault}. Give it a value.`, place);
    }
    this.open.add(name);
    const monomials = this.expanded.get(name) ?? this.expand(definition);
    this.expanded.set(name, monomials);
    this.open.delete(name);
    return monomials;
  }

  private raise(base: Expression, exponent: Expression, unit: Monomial): Monomial[] {
    const count = valueOf(this.expand(exponent))?.exact.valueOf() ?? NaN;
    if (!Number.isInteger(count) || Math.abs(count) > LARGEST_EXPONENT) {
      throw new InputError(
        `An exponent is a whole number, at most ${LARGEST_EXPONENT} in size.`,
        exponent.place,
      );
    }
    const factor = count < 0 ? reciprocal(this.expand(base), base.place) : this.expand(base);
    let product = [unit];
    for (let done = 0; done < Math.abs(count); done++)
      product = this.counted(multiply(product, factor, unit.place), unit.place);
    return product;
  }
}
