/**
 * Derivatives of high order. As trees they would be enormous, so a formula is held as a polynomial in its atoms (names,
 * calls and bracketed sums), where like terms merge as they arise.
 */
import { InputError } from "../../input/errors.ts";
import { differentiate } from "../../numerics/expression/differentiate.ts";
import { createSharer } from "../../numerics/expression/share.ts";
import {
  binary,
  call,
  childrenOf,
  type Expression,
  literal,
  substitute,
  withChildren,
} from "../../numerics/expression/tree.ts";

const MOST_TERMS = 40_000;

/** An atom's number and its exponent, which may be negative or a fraction. */
type Power = readonly [number, number];

interface Term {
  factor: number;
  /** In the order of the atoms. */
  powers: readonly Power[];
}

export type Polynomial = readonly Term[];

export function constant(factor: number): Polynomial {
  return factor === 0 ? [] : [{ factor, powers: [] }];
}

export function sum(parts: readonly Polynomial[]): Polynomial {
  const merged = new Map<string, Term>();
  for (const { factor, powers } of parts.flat()) {
    const key = powers.join();
    merged.set(key, { factor: factor + (merged.get(key)?.factor ?? 0), powers });
  }
  if (merged.size > MOST_TERMS)
    throw new InputError("The derivatives of this formula are too long to evaluate. Simplify the formula.");
  return [...merged.values()].filter(({ factor }) => factor !== 0);
}

function times(left: Term, right: Term): Term {
  const exponents = new Map(left.powers);
  for (const [atom, exponent] of right.powers) exponents.set(atom, exponent + (exponents.get(atom) ?? 0));
  const powers = [...exponents].filter(([, exponent]) => exponent !== 0).sort(([a], [b]) => a - b);
  return { factor: left.factor * right.factor, powers };
}

/** Like terms are left for `sum` to merge. */
export function product(left: Polynomial, right: Polynomial): Polynomial {
  return left.flatMap((one) => right.map((other) => times(one, other)));
}

function remembered<K, V>(cache: Map<K, V>, key: K, find: () => V): V {
  const value = cache.get(key) ?? find();
  cache.set(key, value);
  return value;
}

export class Calculus {
  private readonly share = createSharer();
  private readonly atoms: Expression[] = [];
  private readonly numbers = new Map<Expression, number>();
  private readonly names = new Map<Expression, Set<string>>();
  private readonly atomSlopes = new Map<string, Polynomial>();
  private readonly slopes = new Map<Polynomial, Map<string, Polynomial>>();

  private atom(node: Expression, exponent: number = 1): Polynomial {
    const shared = this.share(node);
    const number = remembered(this.numbers, shared, () => this.atoms.push(shared) - 1);
    return [{ factor: 1, powers: [[number, exponent]] }];
  }

  /** A power of the node as at most one term: a sum is not multiplied out, which could lose digits. */
  factorOf(node: Expression, exponent: number = 1): Polynomial {
    if (exponent === 0) return constant(1);
    const terms = this.read(node);
    if (terms.length === 0) return constant(0 ** exponent);
    if (terms.length > 1 || !Number.isInteger(exponent)) return this.atom(node, exponent);
    const [{ factor, powers }] = terms;
    return [{ factor: factor ** exponent, powers: powers.map(([atom, own]) => [atom, own * exponent]) }];
  }

  /** Undefined unless the node is arithmetic. */
  private expand(node: Expression): Polynomial | undefined {
    if (node.type === "number") return constant(node.value);
    if (node.type === "negate") return product(constant(-1), this.read(node.operand));
    if (node.type !== "binary") return undefined;
    const { operator, left, right } = node;
    if (operator === "+" || operator === "-")
      return sum([this.read(left), product(constant(operator === "+" ? 1 : -1), this.read(right))]);
    if (operator === "*" || operator === "/")
      return product(this.factorOf(left), this.factorOf(right, operator === "*" ? 1 : -1));
    return operator === "^" && right.type === "number" ? this.factorOf(left, right.value) : undefined;
  }

  read(node: Expression): Polynomial {
    return this.expand(node) ?? this.atom(node);
  }

  slope(polynomial: Polynomial, name: string): Polynomial {
    const ofTerm = (term: Term): Polynomial[] =>
      term.powers.map(([atom, exponent]) => {
        const inner = remembered(this.atomSlopes, `${atom} ${name}`, () =>
          this.chainRule(this.atoms[atom], name),
        );
        return inner.length > 0
          ? product([times(term, { factor: exponent, powers: [[atom, -1]] })], inner)
          : [];
      });
    const known = remembered(this.slopes, polynomial, () => new Map<string, Polynomial>());
    return remembered(known, name, () => sum(polynomial.flatMap(ofTerm)));
  }

  /** The rule for one function is found with names standing in for its arguments. */
  private chainRule(node: Expression, name: string): Polynomial {
    if (!this.namesIn(node).has(name)) return [];
    if (node.type === "name") return constant(1);
    const expanded = this.expand(node);
    if (expanded) return this.slope(expanded, name);
    const operands = childrenOf(node);
    const slopes = operands.map((operand) => this.slope(this.read(operand), name));
    if (node.type === "call" && node.name === "if")
      return this.atom(call("if", operands[0], this.write(slopes[1]), this.write(slopes[2])));
    const standIns = withChildren(
      node,
      operands.map((_, index) => ({ type: "name", name: `#${index}` })),
    );
    const real = new Map(operands.map((operand, index) => [`#${index}`, operand]));
    const partial = (index: number): Polynomial =>
      this.read(substitute(differentiate(standIns, `#${index}`), real));
    return sum(slopes.map((slope, index) => (slope.length > 0 ? product(partial(index), slope) : [])));
  }

  private namesIn(node: Expression): Set<string> {
    const own = node.type === "name" ? [node.name] : [];
    return remembered(
      this.names,
      node,
      () => new Set([...own, ...childrenOf(node).flatMap((child) => [...this.namesIn(child)])]),
    );
  }

  /** Whole powers by multiplying, which is far quicker than the general power. */
  private raised(base: Expression, exponent: number): Expression {
    if (exponent === 1) return base;
    if (!Number.isInteger(exponent) || Math.abs(exponent) > 64) return binary("^", base, literal(exponent));
    if (exponent < 0) return this.raised(binary("/", literal(1), base), -exponent);
    return this.share(binary("*", this.raised(base, exponent - 1), base));
  }

  /** Takes out first the atoms that name most coordinates, so that much of the rest is constant along or across rows. */
  write(polynomial: Polynomial): Expression {
    const present = [...new Set(polynomial.flatMap(({ powers }) => powers.map(([atom]) => atom)))];
    if (present.length === 0) return literal(polynomial[0]?.factor ?? 0);
    const reach = (atom: number): number => this.namesIn(this.atoms[atom]).size;
    const outer = present.reduce((best, atom) =>
      (reach(atom) - reach(best) || best - atom) > 0 ? atom : best,
    );
    const groups = new Map<number, Term[]>();
    for (const { factor, powers } of polynomial) {
      const exponent = powers.find(([atom]) => atom === outer)?.[1] ?? 0;
      remembered(groups, exponent, () => []).push({
        factor,
        powers: powers.filter(([atom]) => atom !== outer),
      });
    }
    return [...groups]
      .map(([exponent, terms]) =>
        exponent === 0
          ? this.write(terms)
          : binary("*", this.write(terms), this.raised(this.atoms[outer], exponent)),
      )
      .reduce((left, right) => binary("+", left, right));
  }
}
