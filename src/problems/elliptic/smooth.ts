/**
 * A formula with all its partial derivatives. Compact schemes ask for up to the tenth, which as a tree would be
 * enormous, so equal parts are shared and each is differentiated once.
 */
import { InputError, quote } from "../../input/errors.ts";
import { differentiate } from "../../numerics/expression/differentiate.ts";
import type { Named } from "../../numerics/expression/formula.ts";
import { CONSTANTS } from "../../numerics/expression/functions.ts";
import { parseExpression } from "../../numerics/expression/parse.ts";
import { gridSampler, pointOf } from "../../numerics/expression/sample.ts";
import { createSharer } from "../../numerics/expression/share.ts";
import {
  binary,
  call,
  childrenOf,
  type Curve,
  type Expression,
  literal,
  substitute,
  withChildren,
} from "../../numerics/expression/tree.ts";

const MOST_PARTS = 60_000;

/** A linear operator. Each key spells a derivative, such as `xxy`; `u` or the empty key is the function itself. */
export type Terms = Readonly<Record<string, number | Smooth>>;

export interface Smooth {
  readonly tree: Expression;
  /** The derivative that the letters spell, such as "xxy". */
  d(letters: string): Smooth;
  /** The operator's result, as one formula. `name` starts the sentence that says where it is not finite. */
  apply(terms: Terms, name?: string): Smooth;
  /** On a grid with these nodes along each coordinate, x varying fastest. Refuses a value that is not finite. */
  sample(...axes: ArrayLike<number>[]): Float64Array;
  /** As `sample`, but it may hold NaN or infinities. */
  tabulate(...axes: ArrayLike<number>[]): Float64Array;
}

/** `name` is such as "The source". */
export type SmoothReader = (text: string, name: string) => Smooth;

/** A constant factor, and what it multiplies unless that is 1. */
function split(node: Expression): [number, Expression?] {
  if (node.type === "number") return [node.value];
  if (node.type === "negate") {
    const [factor, rest] = split(node.operand);
    return [-factor, rest];
  }
  const scaled = node.type === "binary" && node.operator === "*";
  return scaled && node.left.type === "number" ? [node.left.value, node.right] : [1, node];
}

/** Sums, products and slopes that keep constant factors in front, where they merge. */
class Calculus {
  private readonly share = createSharer();
  private readonly slopes = new Map<string, Map<Expression, Expression>>();

  private scaled(factor: number, rest?: Expression): Expression {
    if (factor === 0 || !rest) return literal(factor);
    return this.share(factor === 1 ? rest : binary("*", literal(factor), rest));
  }

  product(left: Expression, right: Expression): Expression {
    const [[a, first], [b, second]] = [split(left), split(right)];
    return this.scaled(a * b, first && second ? binary("*", first, second) : (first ?? second));
  }

  sum(terms: readonly Expression[]): Expression {
    const factors = new Map<Expression | undefined, number>();
    for (const [factor, rest] of terms.map((term) => split(this.share(term))))
      factors.set(rest, factor + (factors.get(rest) ?? 0));
    const kept = [...factors].flatMap(([rest, factor]) => (factor === 0 ? [] : this.scaled(factor, rest)));
    return kept.length > 0 ? kept.reduce((left, right) => this.share(binary("+", left, right))) : literal(0);
  }

  slope(tree: Expression, name: string): Expression {
    const node = this.share(tree);
    const known = this.slopes.get(name) ?? new Map<Expression, Expression>();
    this.slopes.set(name, known);
    if (known.size > MOST_PARTS)
      throw new InputError("The derivatives of this formula are too long to evaluate. Simplify the formula.");
    const slope = known.get(node) ?? this.chainRule(node, name);
    known.set(node, slope);
    return slope;
  }

  /** The rule for one operation is found with names standing in for its operands. */
  private chainRule(node: Expression, name: string): Expression {
    const operands = childrenOf(node);
    if (operands.length === 0) return differentiate(node, name);
    const slopes = operands.map((operand) => this.slope(operand, name));
    if (node.type === "call" && node.name === "if") return call("if", operands[0], slopes[1], slopes[2]);
    const standIns = operands.map((operand, index): Expression =>
      operand.type === "number" ? operand : { type: "name", name: `#${index}` },
    );
    const real = new Map(operands.map((operand, index) => [`#${index}`, operand]));
    const partial = (index: number): Expression =>
      substitute(differentiate(withChildren(node, standIns), `#${index}`), real);
    return this.sum(
      slopes.flatMap((slope, index) => (split(slope)[0] === 0 ? [] : this.product(partial(index), slope))),
    );
  }
}

/** Works out the parts that name no coordinate, so that constant factors and exponents are seen as numbers. */
function folded(node: Expression): Expression {
  const operands = childrenOf(node).map(folded);
  const rebuilt = withChildren(node, operands);
  const constant = operands.length > 0 && operands.every(({ type }) => type === "number");
  return constant ? literal(gridSampler(rebuilt, [])([])[0]) : rebuilt;
}

export function smoothReader(coordinates: readonly string[], values: Named): SmoothReader {
  const calculus = new Calculus();
  const numbers = new Map<string, Expression>();
  const curves: [string, Curve][] = [];
  for (const [name, value] of Object.entries({ ...CONSTANTS, ...values })) {
    if (coordinates.includes(name)) continue;
    if (typeof value === "number") numbers.set(name, literal(value));
    else curves.push([name, value]);
  }

  const smoothOf = (tree: Expression, text: string, subject: string): Smooth => {
    const derived = subject.startsWith("A derivative")
      ? subject
      : `A derivative of ${subject[0].toLowerCase()}${subject.slice(1)}`;
    // In one order, so that xy and yx are the same parts.
    const slope = (letters: string): Expression =>
      [...letters.replace("u", "")].sort().reduce((inner, letter) => calculus.slope(inner, letter), tree);
    const tabulate = (...axes: ArrayLike<number>[]): Float64Array => gridSampler(tree, coordinates)(axes);
    const refuse = (value: number, point: number[]): never => {
      const where = coordinates.map((name, axis) => `${name} = ${Number(point[axis].toPrecision(6))}`);
      throw new InputError(
        `${subject} ${quote(text)} is ${Number.isNaN(value) ? "undefined" : "infinite"} at the node ${where.join(", ")}. ` +
          "Change the domain or the nodes so as to miss that point, or give it a value there with if(condition, a, b).",
        { text, start: 0, end: text.length },
      );
    };
    return {
      tree,
      tabulate,
      d: (letters) => smoothOf(slope(letters), text, letters ? derived : subject),
      apply(terms: Terms, name: string = derived): Smooth {
        const parts = Object.entries(terms).flatMap(([letters, weight]) => {
          const factor = typeof weight === "number" ? literal(weight) : weight.tree;
          return split(factor)[0] === 0 ? [] : calculus.product(factor, slope(letters));
        });
        return smoothOf(calculus.sum(parts), text, name);
      },
      sample(...axes: ArrayLike<number>[]): Float64Array {
        const field = tabulate(...axes);
        for (let node = 0; node < field.length; node++)
          if (!Number.isFinite(field[node])) refuse(field[node], pointOf(axes, node));
        return field;
      },
    };
  };

  return (text, name) => {
    const written = parseExpression(text, [...coordinates, ...numbers.keys()], Object.fromEntries(curves));
    return smoothOf(folded(substitute(written, numbers)), text, name);
  };
}
