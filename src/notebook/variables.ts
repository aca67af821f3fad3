/** Putting the notebook's variables in for `"$name"`. */
import { InputError, quote, unknownName } from "../input/errors.ts";
import { isObject, own, type Json, type JsonObject } from "../input/json.ts";
import type { Options } from "../input/options.ts";
import type { CellKind } from "./cell.ts";
import type { Cell } from "./document.ts";

type Variables = Readonly<Record<string, Json>>;

/** Variables may name variables, so a short notebook could otherwise expand without bound. */
const MOST_VALUES = 2_000_000;
const LONGEST_CHAIN = 16;

export function referenceName(value: unknown): string | undefined {
  return typeof value === "string" ? /^\$([\p{L}_][\p{L}\p{N}_]*)$/u.exec(value)?.[1] : undefined;
}

export function mapValues(object: JsonObject, change: (value: Json, key: string) => Json): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

function lookUp(name: string, variables: Variables, chain: readonly string[]): Json {
  const value = own(variables, name);
  if (value === undefined) {
    const { message } = unknownName("variable", name, Object.keys(variables));
    throw new InputError(
      Object.keys(variables).length ? message : `${message} Add it to the notebook's variables.`,
    );
  }
  if (chain.includes(name) || chain.length >= LONGEST_CHAIN) {
    const fault = chain.includes(name) ? "is defined by itself" : "ends too long a chain of variables";
    throw new InputError(`The variable ${quote(name)} ${fault}. Give it a value.`);
  }
  return value;
}

/** `value` with variables put in at any depth, except in what `declared` says is text. */
export function substitute(value: Json, variables: Variables, declared: Options = {}): Json {
  let count = 0;
  const visit = (part: Json, options: Options, chain: readonly string[]): Json => {
    if (++count > MOST_VALUES)
      throw new InputError("This cell's variables expand too far. Use smaller ones.");
    const name = referenceName(part);
    if (name !== undefined) return visit(lookUp(name, variables, chain), options, [...chain, name]);
    if (Array.isArray(part)) return part.map((item) => visit(item, {}, chain));
    if (!isObject(part)) return part;
    return mapValues(part, (inner, key) => {
      const control = own(options, key)?.control;
      if (control?.type === "text") return inner;
      return visit(inner, control?.type === "group" ? control.options : {}, chain);
    });
  };
  return visit(value, declared, []);
}

/** The cell that this one measures, if it is of a kind that does. */
export function measureOf(kind: CellKind | undefined, cell: Cell): Cell | undefined {
  const measure = kind?.measures ? (cell.measure ?? kind.options(cell).measure.default) : undefined;
  return isObject(measure) && typeof measure.kind === "string" ? (measure as Cell) : undefined;
}

/** The declarations that hold for a cell's options. They may depend on a variable, as in `"problem": "$problem"`. */
export function declarationsOf(kind: CellKind, given: JsonObject, variables: Variables): Options {
  const followed = mapValues(given, (value) => {
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      const name = referenceName(value);
      if (name === undefined) break;
      value = own(variables, name) ?? value;
    }
    return value;
  });
  return kind.options(followed);
}
