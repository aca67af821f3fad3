/** Claims: phrases quoted from a lesson, each with the grounds for every number in it. */
import type { JsonObject } from "../../../input/json.ts";
import type { CellResult } from "../../cell.ts";
import { numbersIn, quantityOf } from "../../cells/tasks/measured.ts";
import { evaluateNotebook } from "../../evaluate.ts";
import type { Lesson } from "../lesson.ts";
import { numbersOf, proseOf, squeezed, type Stated } from "./numbers.ts";

export interface Grounds {
  origin: string;
  value(): number | Promise<number>;
}

export interface Claim {
  phrase: string;
  /** What is wrong with the phrase's numbers. */
  faults(numbers: Stated[]): Promise<string[]>;
}

/** What a reader does: types an answer, sets variables, or retypes the scheme cells of these names. */
export interface Attempt {
  answer?: string;
  variables?: JsonObject;
  sources?: Record<string, string>;
}

/** What `ID.claims.ts` exports as `checks`. */
export interface LessonChecks {
  claims: Claim[];
  /** For each exercise and goal, by its name. */
  attempts: Record<string, { right: Attempt; wrong: Attempt }>;
}

const results = new Map<string, Promise<CellResult>>();

/** The result of a cell, after any cells that it names. Each is computed once. */
export function resultOf(cell: JsonObject, ...named: JsonObject[]): Promise<CellResult> {
  const key = JSON.stringify([cell, named]);
  const result = results.get(key) ?? evaluateNotebook({ cells: [cell, ...named] }).then(([first]) => first);
  results.set(key, result);
  return result;
}

/** `quantity` is a formula in the cell's values, such as `100 (1 - re.0)`, or a function of its result. */
export function computed(
  cell: JsonObject,
  quantity: string | ((result: CellResult) => number),
  ...named: JsonObject[]
): Grounds {
  const value = async (): Promise<number> => {
    const result = await resultOf(cell, ...named);
    if (result.status === "error") throw new Error(result.message);
    return typeof quantity === "string" ? quantityOf(quantity, numbersIn(result.values)) : quantity(result);
  };
  return { origin: "computed", value };
}

/** Give the formula, not its digits. */
export function exact(value: number): Grounds {
  return { origin: "exact", value: () => value };
}

export function printed(value: number, where: string): Grounds {
  return { origin: where, value: () => value };
}

/** A value that the lesson sets, or asks the reader to set. Give the constant that its other claims compute with. */
export function setting(value: number): Grounds {
  return { origin: "set", value: () => value };
}

/** Each number of the phrase, in order, is that of its grounds, rounded to the digits shown. */
export function states(phrase: string, ...grounds: Grounds[]): Claim {
  const faults = async (numbers: Stated[]): Promise<string[]> => {
    if (numbers.length !== grounds.length)
      return [
        `has the numbers [${numbers.map(({ written }) => written).join(", ")}] but ${grounds.length} grounds`,
      ];
    const values = await Promise.all(grounds.map(async (ground) => ground.value()));
    return numbers.flatMap(({ written, value, rounding }, index) => {
      const { origin } = grounds[index];
      const holds = Math.abs(value - values[index]) <= (origin === "set" ? 0 : rounding) + 1e-9 * rounding;
      return holds ? [] : `says ${written}, but it is ${values[index]} (${origin})`;
    });
  };
  return { phrase, faults };
}

/** For formulas and bounds: the test is true of the phrase's numbers, and it must notice a change in each of them. */
export function holds(phrase: string, test: (...numbers: number[]) => boolean | Promise<boolean>): Claim {
  const faults = async (numbers: Stated[]): Promise<string[]> => {
    const values = numbers.map(({ value }) => value);
    if (!(await test(...values))) return [`is false of [${values.join(", ")}]`];
    const found: string[] = [];
    for (const [index, { written, value }] of numbers.entries()) {
      const passes = async (step: number): Promise<boolean> => test(...values.with(index, value + step));
      const step = Math.abs(value) / 2 || 1;
      if ((await passes(step)) && (await passes(-step))) found.push(`does not check its ${written}`);
    }
    return found;
  };
  return { phrase, faults };
}

export function near(first: number, second: number, tolerance: number = 1e-9): boolean {
  return Math.abs(first - second) <= tolerance;
}

/** Every false claim, every claim that quotes nothing, and every number that no claim covers. */
export async function audit(lesson: Lesson, claims: readonly Claim[]): Promise<string[]> {
  const passages = proseOf(lesson).map((prose) => ({ prose, numbers: numbersOf(prose) }));
  const covered = new Set<Stated>();
  const faults = new Set<string>();
  for (const claim of claims) {
    const phrase = squeezed(claim.phrase);
    const quoted = passages.flatMap(({ prose, numbers }) => {
      const found: Stated[][] = [];
      for (let at = prose.indexOf(phrase); at >= 0; at = prose.indexOf(phrase, at + phrase.length))
        found.push(numbers.filter(({ start }) => start >= at && start < at + phrase.length));
      return found;
    });
    if (quoted.length === 0) faults.add(`"${phrase}" is not in the lesson`);
    for (const numbers of quoted) {
      for (const number of numbers) covered.add(number);
      for (const fault of await claim.faults(numbers)) faults.add(`"${phrase}" ${fault}`);
    }
  }
  for (const { prose, numbers } of passages) {
    for (const { written, start } of numbers.filter((number) => !covered.has(number)))
      faults.add(`no claim covers ${written} in "…${prose.slice(Math.max(start - 30, 0), start + 30)}…"`);
  }
  return [...faults];
}
