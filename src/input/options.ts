/** Declarations of options. One declaration yields the validation, the form control and the reference row. */
import { z } from "zod";
import { InputError, quote, unknownName } from "./errors.ts";
import { isObject, own } from "./json.ts";

export interface Choice<T extends string | number = string | number> {
  value: T;
  label: string;
}

export interface NumberLimits {
  min?: number;
  max?: number;
  /** An exclusive lower limit. */
  above?: number;
  integer?: boolean;
  /** With a slider the form shows one over this range; typed values may still lie outside it. */
  slider?: readonly [number, number];
  step?: number;
}

export type Control =
  | ({ type: "number"; /** What an empty field means, if it may be empty. */ unset?: string } & NumberLimits)
  | { type: "numbers"; /** What an empty field means, if it may be empty. */ unset?: string }
  | { type: "choice"; choices: readonly Choice[] }
  | {
      type: "expression";
      /** What an empty field means. */
      unset?: string;
      /** Takes several lines. */
      lines?: boolean;
      /** Shows them typeset too. */
      typeset?: boolean;
    }
  | { type: "scheme" | "integrator"; /** What null means, if it may be null. */ unset?: string }
  | { type: "toggle"; /** The label of the list of switches that it is one of. */ among?: string }
  | { type: "text" | "problem" | "data" | "faces" }
  | { type: "schemes"; min: number; max: number }
  | { type: "group"; options: Options };

export interface Described {
  /** In the notation of `figures/notation.ts`. */
  label: string;
  help: string;
  /** Common options stand beside the plots; the others fold away. */
  common?: boolean;
  /** The cell's own panel edits it, so the form leaves it out. */
  inPanel?: boolean;
  /** It says only how the result is shown: the output sets it, forms leave it out, and a change recomputes nothing. */
  display?: boolean;
}

export interface Option<T> extends Described {
  default: T;
  control: Control;
  /** Checks a given value and returns its complete form. `name` is the option's path, for messages. */
  read(value: unknown, name: string): T;
}

export type Options = Readonly<Record<string, Option<unknown>>>;
export type ValuesOf<O extends Options> = { [K in keyof O]: O[K]["default"] };
type Spec<T> = Described & { default: T };

/** An option checked by a zod schema. `expected` completes the sentence "… must be". */
export function option<T>(
  spec: Spec<T>,
  control: Control,
  schema: z.ZodType<T>,
  expected: string,
): Option<T> {
  const { label, help, common, display, inPanel } = spec;
  const read = (value: unknown, name: string): T => {
    const parsed = schema.safeParse(value);
    if (parsed.success) return parsed.data;
    const given = typeof value === "string" ? quote(value) : String(JSON.stringify(value)).slice(0, 60);
    throw new InputError(`"${name}" must be ${expected}, but it is ${given}.`);
  };
  return { label, help, common, display, inPanel, default: spec.default, control, read };
}

function numberSchema({ min, max, above, integer }: NumberLimits): z.ZodType<number> {
  return z
    .number()
    .min(min ?? -Infinity)
    .max(max ?? Infinity)
    .gt(above ?? -Infinity)
    .refine((value) => !integer || Number.isInteger(value));
}

const grouped = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 9 });

function describeLimits({ min, max, above, integer }: NumberLimits): string {
  const show = (limit: number): string => grouped.format(limit);
  const limits = [
    above === undefined ? "" : `above ${show(above)}`,
    min === undefined ? "" : `at least ${show(min)}`,
    max === undefined ? "" : `at most ${show(max)}`,
  ].filter(Boolean);
  return `${integer ? "a whole number" : "a number"}${limits.length ? `, ${limits.join(" and ")}` : ""}`;
}

function limitsOf({ min, max, above, integer, slider, step }: NumberLimits): NumberLimits {
  return { min, max, above, integer, slider, step };
}

export function numberOption(spec: Spec<number> & NumberLimits): Option<number> {
  return option(spec, { type: "number", ...limitsOf(spec) }, numberSchema(spec), describeLimits(spec));
}

/** A number that may be left out; `unset` says in a word or two what that means. */
export function optionalNumber(spec: Described & NumberLimits & { unset: string }): Option<number | null> {
  const control: Control = { type: "number", unset: spec.unset, ...limitsOf(spec) };
  return option({ ...spec, default: null }, control, numberSchema(spec).nullable(), describeLimits(spec));
}

export type Interval = [number, number];

export const intervalSchema: z.ZodType<Interval> = z
  .tuple([z.number(), z.number()])
  .refine(([from, to]) => from < to && Number.isFinite(to - from));

export function intervalOption(spec: Spec<Interval>): Option<Interval> {
  return option(spec, { type: "numbers" }, intervalSchema, "two numbers [a, b] with a < b");
}

export function choiceOption<const T extends string | number>(
  spec: Described & { choices: readonly Choice<T>[]; default: NoInfer<T> },
): Option<T> {
  const { choices, ...described } = spec;
  const read = (value: unknown, name: string): T => {
    const found = choices.find((choice) => choice.value === value);
    if (found) return found.value;
    const known = choices.map((choice) => String(choice.value));
    const given = typeof value === "string" ? value : String(JSON.stringify(value));
    if (known.includes(given))
      throw new InputError(`"${name}" must be a number: write ${given} without quotes.`);
    throw unknownName(name, given, known);
  };
  return { ...described, control: { type: "choice", choices }, read };
}

export function toggleOption(spec: Spec<boolean>): Option<boolean> {
  return option(spec, { type: "toggle" }, z.boolean(), "true or false");
}

export function textOption(spec: Spec<string>): Option<string> {
  return option(spec, { type: "text" }, z.string(), "text in quotes");
}

/** The text of a formula. A bare number is taken as a constant formula. */
export function expressionOption({ unset, ...spec }: Spec<string> & { unset?: string }): Option<string> {
  const schema = z.union([z.string(), z.number().transform(String)]);
  return option(spec, { type: "expression", unset }, schema, 'a formula in quotes, such as "exp(-x^2)"');
}

export function groupOption<O extends Options>(spec: Described, options: O): Option<ValuesOf<O>> {
  return {
    ...spec,
    default: readOptions(options, {}),
    control: { type: "group", options },
    read: (value: unknown, name: string): ValuesOf<O> => readOptions(options, value, name),
  };
}

/** Checks `given` against the declarations and fills in defaults. A misspelt option is refused, not ignored. */
export function readOptions<O extends Options>(options: O, given: unknown, group?: string): ValuesOf<O> {
  if (!isObject(given)) throw new InputError(`"${group ?? "options"}" must be an object in braces { }.`);
  const names = Object.keys(options);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray !== undefined) throw unknownName("option", stray, names);
  const entries = names.map((name): [string, unknown] => {
    const value = own(given, name);
    const declared = options[name];
    return [name, value === undefined ? declared.default : declared.read(value, name)];
  });
  return Object.fromEntries(entries) as ValuesOf<O>;
}
