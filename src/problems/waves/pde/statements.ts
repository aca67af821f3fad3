/** Splits typed text into statements, and reads their formulas with every fault placed in the whole text. */
import { InputError, type Place, quote, textAt } from "../../../input/errors.ts";
import type { Named } from "../../../numerics/expression/formula.ts";
import { CONSTANTS } from "../../../numerics/expression/functions.ts";
import { parseExpression } from "../../../numerics/expression/parse.ts";
import {
  binary,
  childrenOf,
  type Curve,
  exceeds,
  type Expression,
  literal,
  subscripted,
  substitute,
} from "../../../numerics/expression/tree.ts";
import { simplify } from "./algebra.ts";

const MAX_TEXT = 8000;
/** Definitions and Laplacians multiply the size of a tree. */
const MAX_TREE = 1500;
const MAX_DEPTH = 150;

/** What a formula may name. */
export interface Vocabulary {
  /** x, and perhaps y. */
  coordinates: readonly string[];
  unknowns: readonly string[];
  /** Numbers and definitions. */
  meanings: ReadonlyMap<string, Expression>;
  curves: Readonly<Record<string, Curve>>;
}

export function vocabularyOf(coordinates: readonly string[], values: Named): Vocabulary {
  const meanings = new Map<string, Expression>();
  const curves: [string, Curve][] = [];
  for (const [name, value] of Object.entries({ ...CONSTANTS, ...values })) {
    if (name === "t" || coordinates.includes(name)) continue;
    if (typeof value === "number") meanings.set(name, literal(value));
    else curves.push([name, value]);
  }
  return { coordinates, unknowns: [], meanings, curves: Object.fromEntries(curves) };
}

export function wholeOf(text: string): Place {
  return { text, start: 0, end: text.length };
}

/** A part of a place, without the spaces round it. */
export function within(place: Place, from: number, to: number = place.end - place.start): Place {
  const part = textAt(place).slice(from, to);
  const start = place.start + from + part.length - part.trimStart().length;
  return { text: place.text, start, end: start + part.trim().length };
}

/** Statements end at a line break or a semicolon, and # starts a comment. */
export function statementsOf(text: string): Place[] {
  if (text.length > MAX_TEXT) {
    throw new InputError(
      `The text has ${text.length} characters, past the limit of ${MAX_TEXT}. Shorten it.`,
    );
  }
  return [...text.matchAll(/#.*|[^#;\n]+/g)]
    .filter(([written]) => written.trim() && !written.startsWith("#"))
    .map(({ 0: written, index }) => within(wholeOf(text), index, index + written.length));
}

export function sidesOf(statement: Place): [Place, Place] | undefined {
  const at = textAt(statement).search(/(?<![<>=!])=(?!=)/);
  return at < 0 ? undefined : [within(statement, 0, at), within(statement, at + 1)];
}

/** u_{xx} as u_xx, with every other character left where it was. */
export function unbraced(text: string): string {
  return text.replace(/_\{([xyt]+)\}/g, "_$1  ");
}

function depthOf(node: Expression): number {
  return 1 + Math.max(0, ...childrenOf(node).map(depthOf));
}

function requireSmall(tree: Expression, place: Place): Expression {
  if (!exceeds(tree, MAX_TREE) && depthOf(tree) <= MAX_DEPTH) return tree;
  throw new InputError("Written out in full, this formula is too long. Simplify it.", place);
}

export function readTree(place: Place, { coordinates, unknowns, meanings, curves }: Vocabulary): Expression {
  const text = unbraced(textAt(place));
  const lap = (operand: Expression): Expression =>
    coordinates
      .map((name) => subscripted(operand, name + name))
      .reduce((sum, term) => binary("+", sum, term));
  const names = [...new Set([...unknowns, ...coordinates, "t", ...meanings.keys()])];
  const across = [...text.matchAll(/[\p{L}_][\p{L}\d_]*/gu)].find(
    ([word]) => /^y$|_[xt]*y[xyt]*$/.test(word) && !names.includes(word),
  );
  if (across && !coordinates.includes("y")) {
    throw new InputError(
      `${quote(across[0])} needs a second dimension. Give the domain two intervals, such as [[0, 1], [0, 1]].`,
      within(place, across.index, across.index + across[0].length),
    );
  }
  let written: Expression;
  try {
    written = parseExpression(text, names, curves, { lap });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { start, end } = error.place ?? wholeOf(text);
    throw new InputError(error.message, within(place, start, end));
  }
  const lent = new Map([...meanings].filter(([name]) => !unknowns.includes(name)));
  return simplify(requireSmall(substitute(requireSmall(written, place), lent), place));
}
