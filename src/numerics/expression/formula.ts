/** A user's formula as a function of coordinates: what a problem makes of an expression option. */
import { InputError, quote } from "../../input/errors.ts";
import { compile, type Evaluator } from "./compile.ts";
import { differentiate } from "./differentiate.ts";
import { CONSTANTS } from "./functions.ts";
import { parseExpression } from "./parse.ts";
import { gridSampler, pointOf, type Sampler } from "./sample.ts";
import { type Curve, type Expression, literal, mentions, substitute } from "./tree.ts";

/** The numbers and the functions that a notebook lends to its formulas. */
export type Named = Readonly<Record<string, number | Curve>>;

export interface Scope {
  /** The arguments of the function. They hide values of the same name. */
  coordinates: readonly string[];
  /** These in turn hide pi and e. */
  values?: Named;
}

export interface Formula {
  /** May return NaN or an infinity. */
  evaluate: Evaluator;
  /** Refuses a value that is not finite, naming the point. */
  at(...point: number[]): number;
  /** The values on a grid with these nodes along each coordinate, the first varying fastest. */
  sample(...axes: ArrayLike<number>[]): Float64Array;
  /** As `sample`, but it may hold NaN or infinities. */
  tabulate(...axes: ArrayLike<number>[]): Float64Array;
  derivative(coordinate: string): Formula;
  /** Whether the text names this coordinate or value. */
  mentions(name: string): boolean;
}

export function readFormula(text: string, { coordinates, values }: Scope): Formula {
  const named = Object.entries({ ...CONSTANTS, ...values }).filter(([name]) => !coordinates.includes(name));
  const fixed = named.filter((entry): entry is [string, number] => typeof entry[1] === "number");
  const curves = named.filter((entry): entry is [string, Curve] => typeof entry[1] !== "number");
  const written = parseExpression(
    text,
    [...coordinates, ...fixed.map(([name]) => name)],
    Object.fromEntries(curves),
  );

  const formulaOf = (tree: Expression, subject: string): Formula => {
    const evaluate = compile(tree, coordinates);
    const checked = (point: number[]): number => {
      const value = evaluate(point);
      if (Number.isFinite(value)) return value;
      const where = coordinates.map((name, axis) => `${name} = ${Number(point[axis].toPrecision(6))}`);
      const state = Number.isNaN(value) ? "undefined" : "infinite";
      const remedy = "Change the domain, or give it a value there with if(condition, a, b).";
      const message = `${subject} ${quote(text)} is ${state} at ${where.join(", ")}. ${remedy}`;
      throw new InputError(message, { text, start: 0, end: text.length });
    };
    let sampler: Sampler | undefined;
    const tabulate = (...axes: ArrayLike<number>[]): Float64Array =>
      (sampler ??= gridSampler(tree, coordinates))(axes);
    return {
      evaluate,
      tabulate,
      at: (...point) => checked(point),
      sample(...axes: ArrayLike<number>[]): Float64Array {
        const field = tabulate(...axes);
        for (let node = 0; node < field.length; node++) {
          if (!Number.isFinite(field[node])) checked(pointOf(axes, node));
        }
        return field;
      },
      derivative: (coordinate) => formulaOf(differentiate(tree, coordinate), "The derivative of"),
      mentions: (name) => mentions(written, name),
    };
  };

  const numbers = new Map(fixed.map(([name, value]) => [name, literal(value)]));
  return formulaOf(substitute(written, numbers), "The formula");
}
