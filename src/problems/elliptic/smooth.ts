/** A formula with all its partial derivatives, of which compact schemes ask for up to the tenth. */
import { InputError, quote } from "../../input/errors.ts";
import type { Named } from "../../numerics/expression/formula.ts";
import { CONSTANTS } from "../../numerics/expression/functions.ts";
import { parseExpression } from "../../numerics/expression/parse.ts";
import { gridSampler, pointOf } from "../../numerics/expression/sample.ts";
import {
  childrenOf,
  type Curve,
  type Expression,
  literal,
  substitute,
  withChildren,
} from "../../numerics/expression/tree.ts";
import { Calculus, constant, type Polynomial, product, sum } from "./calculus.ts";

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

  /** `typed` is the tree as the user wrote it, which is evaluated as it stands. */
  const smoothOf = (polynomial: Polynomial, text: string, subject: string, typed?: Expression): Smooth => {
    let tree = typed;
    const treeOf = (): Expression => (tree ??= calculus.write(polynomial));
    const derived = subject.startsWith("A derivative")
      ? subject
      : `A derivative of ${subject[0].toLowerCase()}${subject.slice(1)}`;
    // In one order, so that xy and yx are the same parts.
    const slope = (letters: string): Polynomial =>
      [...letters.replace("u", "")]
        .sort()
        .reduce((inner, letter) => calculus.slope(inner, letter), polynomial);
    const tabulate = (...axes: ArrayLike<number>[]): Float64Array => gridSampler(treeOf(), coordinates)(axes);
    const refuse = (value: number, point: number[]): never => {
      const where = coordinates.map((name, axis) => `${name} = ${Number(point[axis].toPrecision(6))}`);
      throw new InputError(
        `${subject} ${quote(text)} is ${Number.isNaN(value) ? "undefined" : "infinite"} at the node ${where.join(", ")}. ` +
          "Change the domain or the nodes so as to miss that point, or give it a value there with if(condition, a, b).",
        { text, start: 0, end: text.length },
      );
    };
    return {
      get tree(): Expression {
        return treeOf();
      },
      tabulate,
      d: (letters) => smoothOf(slope(letters), text, letters ? derived : subject),
      apply(terms: Terms, name: string = derived): Smooth {
        const parts = Object.entries(terms).map(([letters, weight]) => {
          const factor = typeof weight === "number" ? constant(weight) : calculus.factorOf(weight.tree);
          return factor.length > 0 ? product(factor, slope(letters)) : [];
        });
        return smoothOf(sum(parts), text, name);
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
    const tree = folded(substitute(written, numbers));
    return smoothOf(calculus.read(tree), text, name, tree);
  };
}
