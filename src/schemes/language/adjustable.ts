/** The names in a source that a slider or an optimiser may move, and the edits that set them. */
import { InputError, type Place } from "../../input/errors.ts";
import { compile, monomialsOf, programOf } from "./compile.ts";
import { mainOutput } from "./derive.ts";
import { Scope, valueOf } from "./expand.ts";
import { applyFix, replacement } from "./finding.ts";
import type { NamedValue } from "../scheme.ts";
import type { Program } from "./syntax.ts";

export interface Adjustable {
  name: string;
  /** "free": the order conditions leave it open. "set": a line such as `alpha = 0.35` gives it. */
  origin: "free" | "set";
  value: number;
  /** A slider's range and step. They stay put while the value moves within them. */
  min: number;
  max: number;
  step: number;
}

const MOST_ADJUSTABLE = 32;

/**
 * A name on the left side may grow until its terms outweigh the main output, where the left side can turn
 * singular: |α| < 1/2 for a tridiagonal scheme. One on the right may make its terms twice that size.
 */
function reachOf(name: string, program: Program, solved: ReadonlyMap<string, NamedValue>): number {
  const without = <T>(map: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...map].filter(([other]) => other !== name));
  try {
    const scope = new Scope(without(solved), without(program.definitions));
    for (const equation of program.equations.slice(0, MOST_ADJUSTABLE)) {
      const monomials = monomialsOf(equation, scope);
      const moved = monomials.filter(({ unknown }) => unknown === name);
      const outputs = moved.filter(({ sample }) => sample.role === "output");
      const terms = outputs.length > 0 ? outputs : moved;
      const weight = terms.reduce((sum, { factor }) => sum + Math.abs(factor.valueOf()), 0);
      const main = Math.abs(mainOutput(monomials)?.factor.valueOf() ?? 1);
      const reach = ((outputs.length > 0 ? 0.98 : 2) * main) / weight;
      if (reach > 1e-9 && reach < 1e9) return Number(reach.toPrecision(2));
    }
  } catch (error) {
    // The name divides or multiplies itself, so its terms have no one weight.
    if (!(error instanceof InputError)) throw error;
  }
  return 1;
}

function adjustable(name: string, origin: Adjustable["origin"], value: number, natural: number): Adjustable {
  const reach = natural * 2 ** Math.max(0, Math.ceil(Math.log2(Math.abs(value) / natural)));
  const step = Number(`1e${Math.floor(Math.log10(reach / 200))}`);
  return { name, origin, value, min: -reach, max: reach, step };
}

/**
 * The unknowns that stay free under `order`, or under the source's own `order` line, the most natural first. Give
 * them values through `params` or `setValue`, and the other unknowns follow, as affine functions of them.
 */
export function freeUnknowns(source: string, order?: number): Adjustable[] {
  const { free, solved } = compile(source, {}, order);
  return free.map((name) => {
    const value = solved.get(name)?.exact.valueOf() ?? 0;
    return adjustable(name, "free", value, reachOf(name, programOf(source), solved));
  });
}

/** The free unknowns and the names that a line sets to a plain number, in their order in the text. */
export function adjustableNames(source: string): Adjustable[] {
  const program = programOf(source);
  const { solved } = compile(source);
  const bare = new Scope(new Map(), new Map());
  const set = [...program.definitions].slice(0, MOST_ADJUSTABLE).flatMap(([name, expression]) => {
    try {
      const value = valueOf(bare.expand(expression))?.exact.valueOf();
      return value === undefined ? [] : adjustable(name, "set", value, reachOf(name, program, solved));
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  const names = [...program.names];
  return [...freeUnknowns(source), ...set].sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
}

function withLine(source: string, line: string, old: Place | undefined, text: string): string {
  if (old) return applyFix(source, replacement(old, text));
  const newline = source.includes("\r\n") ? "\r\n" : "\n";
  return /(?:^|[\r\n])$/.test(source) ? `${source}${line}${newline}` : `${source}${newline}${line}`;
}

/** The source with `name = value` in it: an existing value is replaced where it stands, else a line is added. */
export function setValue(source: string, name: string, value: number | string): string {
  return withLine(
    source,
    `${name} = ${value}`,
    programOf(source).definitions.get(name)?.place,
    String(value),
  );
}

export function setOrder(source: string, order: number): string {
  return withLine(source, `order ${order}`, programOf(source).claim?.place, String(order));
}
