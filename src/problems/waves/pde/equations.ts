/** Reads typed equations into a first-order system in time. */
import { InputError, type Place, quote, textAt } from "../../../input/errors.ts";
import { FUNCTIONS } from "../../../numerics/expression/functions.ts";
import {
  binary,
  call,
  childrenOf,
  type Expression,
  literal,
  substitute,
  withChildren,
} from "../../../numerics/expression/tree.ts";
import { derivativeOf, fieldsIn, isLinear, linearise, named, simplify, type Term } from "./algebra.ts";
import { readTree, sidesOf, statementsOf, unbraced, type Vocabulary, wholeOf } from "./statements.ts";

const MOST_FIELDS = 8;
const HIGHEST_DERIVATIVE = 8;
const RESERVED = ["x", "y", "t", "exact", "error", "lap"];

/** One field of the state. An equation in u_tt gives two: u and u_t. */
export interface Evolution {
  field: string;
  rate: Expression;
  /** The rate, linearised. */
  terms: Term[];
  place: Place;
}

export interface Equations {
  evolutions: Evolution[];
  /** With the unknowns and the definitions. */
  vocabulary: Vocabulary;
  linear: boolean;
  /** Linear, with coefficients that are numbers. */
  constant: boolean;
}

function isDefinitionOf(name: string, statement: Place): boolean {
  const [left, right] = sidesOf(statement)?.map(textAt) ?? [];
  return left === name && !right.includes(`${name}_`);
}

/** The names that carry a derivative in time, and are not defined. */
function unknownsOf(statements: readonly Place[], { meanings }: Vocabulary): string[] {
  const found = statements.flatMap((place) =>
    [...unbraced(textAt(place)).matchAll(/(\p{L}[\p{L}\d]*)_[xy]*t[xyt]*(?![\p{L}\d_])/gu)].flatMap(
      ([word, name]) => {
        if (meanings.has(word) || statements.some((other) => isDefinitionOf(name, other))) return [];
        if (!RESERVED.includes(name) && !Object.hasOwn(FUNCTIONS, name)) return name;
        throw new InputError(`${quote(name)} already has a meaning. Give the unknown another name.`, place);
      },
    ),
  );
  return [...new Set(found)];
}

/** Turns derivatives in time into fields of their own: u_t and u_tt. */
function nameRates(tree: Expression, place: Place): Expression {
  const inTime = (operand: Expression): Expression => {
    const across = derivativeOf(operand);
    if (across) return call(across, inTime(childrenOf(operand)[0]));
    if (operand.type === "name") return named(operand.name + (operand.name.includes("_") ? "t" : "_t"));
    throw new InputError(
      "Only an unknown can be differentiated in time. Expand this, or make it an unknown of its own.",
      place,
    );
  };
  const children = childrenOf(tree).map((child) => nameRates(child, place));
  return derivativeOf(tree) === "_t" ? inTime(children[0]) : withChildren(tree, children);
}

function orderInTime(field: string): number {
  return field.split("_")[1]?.length ?? 0;
}

/** Solves an equation, given as a tree that is zero, for its highest derivative in time. */
function solveForRate(balance: Expression, place: Place): Omit<Evolution, "terms">[] {
  const [lead = ""] = fieldsIn(balance).sort((a, b) => orderInTime(b) - orderInTime(a));
  const order = orderInTime(lead);
  if (order === 0) {
    throw new InputError(
      "This equation has no derivative in time. Write one for each unknown, such as u_t = u_xx.",
      place,
    );
  }
  if (order > 2)
    throw new InputError(`${lead} is past the second order in time. Write a system instead.`, place);
  const terms = linearise(balance).filter(({ field }) => field === lead);
  const [{ operators, coefficient } = { operators: [], coefficient: named(lead) }] = terms;
  if (terms.length !== 1 || operators.length > 0 || fieldsIn(coefficient).includes(lead)) {
    throw new InputError(
      `This equation cannot be solved for ${lead}, which must appear linearly and under no derivative in space.`,
      place,
    );
  }
  const rest = substitute(balance, new Map([[lead, literal(0)]]));
  const rate = simplify(binary("/", rest, { type: "negate", operand: coefficient }));
  const [unknown] = lead.split("_");
  if (order === 1) return [{ field: unknown, rate, place }];
  return [
    { field: unknown, rate: named(`${unknown}_t`), place },
    { field: `${unknown}_t`, rate, place },
  ];
}

function requireClosed(evolutions: readonly Evolution[]): void {
  const fields = evolutions.map(({ field }) => field);
  evolutions.forEach(({ field, rate, terms, place }, index) => {
    if (fields.indexOf(field) < index) throw new InputError(`${field} has two equations. Remove one.`, place);
    if (index >= MOST_FIELDS) {
      throw new InputError(
        `A system may have ${MOST_FIELDS} fields, and an equation in u_tt counts as two. Use fewer.`,
        place,
      );
    }
    const stray = fieldsIn(rate).find((name) => !fields.includes(name));
    if (stray) {
      const [unknown] = stray.split("_");
      const remedy = fields.includes(unknown)
        ? "Put its right side in its place."
        : `Add an equation for ${unknown}_t.`;
      throw new InputError(`The equation for ${field} cannot use ${stray}. ${remedy}`, place);
    }
    if (terms.some(({ operators }) => operators.length > HIGHEST_DERIVATIVE)) {
      throw new InputError(
        `Derivatives may be of order ${HIGHEST_DERIVATIVE} at most. Lower this one.`,
        place,
      );
    }
  });
}

export function readEquations(text: string, given: Vocabulary): Equations {
  const statements = statementsOf(text);
  const unknowns = unknownsOf(statements, given);
  if (unknowns.length === 0) {
    throw new InputError(
      "There is no derivative in time. Type an equation such as u_t = -u u_x + 0.01 u_xx.",
      wholeOf(text),
    );
  }
  const meanings = new Map(given.meanings);
  const vocabulary = { ...given, unknowns, meanings };
  const evolutions = statements.flatMap((place): Evolution[] => {
    const sides = sidesOf(place);
    if (!sides) throw new InputError('This equation has no "=". Write each on a line of its own.', place);
    const name = textAt(sides[0]);
    if (/^\p{L}[\p{L}\d]*$/u.test(name) && ![...unknowns, ...RESERVED].includes(name)) {
      const meaning = readTree(sides[1], vocabulary);
      if (!fieldsIn(nameRates(meaning, place)).some(orderInTime)) {
        meanings.set(name, meaning);
        return [];
      }
    }
    const [left, right] = sides.map((side) => nameRates(readTree(side, vocabulary), side));
    return solveForRate(binary("-", left, right), place).map((one) => ({
      ...one,
      terms: linearise(one.rate),
    }));
  });
  requireClosed(evolutions);
  const idle = unknowns.find((name) => !evolutions.some(({ field }) => field === name));
  if (idle) throw new InputError(`${idle} has no equation. Add one for ${idle}_t.`, wholeOf(text));
  const linear = evolutions.every(({ rate }) => isLinear(rate));
  const constant =
    linear &&
    evolutions.every(({ terms }) => terms.every(({ coefficient }) => coefficient.type === "number"));
  return { evolutions, vocabulary, linear, constant };
}
