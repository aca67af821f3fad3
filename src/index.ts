/** The library. Outside programs rely on every name here, so add sparingly and never remove. */
import { InputError } from "./input/errors.ts";
import { choiceOption, numberOption, readOptions, toggleOption } from "./input/options.ts";
import { resolveScheme, schemeOption } from "./schemes/choice.ts";
import { lineOperator } from "./schemes/operator.ts";

export { InputError };
export type { CellResult } from "./notebook/cell.ts";
export type { Notebook, NotebookInput } from "./notebook/document.ts";
export { evaluateNotebook } from "./notebook/evaluate.ts";
export { decodeLink, encodeLink } from "./notebook/link.ts";
export { list, type Listing } from "./notebook/listing.ts";

export interface DifferentiateOptions {
  /** As in a notebook. The default is `lele6`. */
  scheme?: string | { id: string; params?: Record<string, number>; closure?: string | null; second?: string };
  /** The distance between neighbouring samples. The default is 1. */
  spacing?: number;
  /** The default is 1. */
  derivative?: 1 | 2;
  /** Whether the samples are one period, without the repeated end point. By default they are a bounded line. */
  periodic?: boolean;
}

const differentiateOptions = {
  scheme: schemeOption({ label: "Scheme", help: "The scheme to apply.", default: "lele6" }),
  spacing: numberOption({ label: "Spacing", help: "The distance between samples.", default: 1, above: 0 }),
  derivative: choiceOption({
    label: "Derivative",
    help: "Which derivative to take.",
    default: 1,
    choices: [
      { value: 1, label: "First" },
      { value: 2, label: "Second" },
    ],
  }),
  periodic: toggleOption({ label: "Periodic", help: "Whether the samples are one period.", default: false }),
};

/** The derivative of evenly spaced samples, as a new array. */
export function differentiate(samples: ArrayLike<number>, options: DifferentiateOptions = {}): Float64Array {
  const { scheme, spacing, derivative, periodic } = readOptions(differentiateOptions, options);
  if (!Number.isInteger(samples?.length)) throw new InputError("The samples must be an array of numbers.");
  const boundary = periodic ? "periodic" : "bounded";
  const operator = lineOperator(resolveScheme(scheme), {
    nodes: samples.length,
    boundary,
    spacing,
    derivative,
  });
  const values = new Float64Array(samples.length);
  for (let index = 0; index < values.length; index++) {
    // A compact scheme would spread one gap over the whole line.
    if (!Number.isFinite(samples[index])) {
      throw new InputError(`The sample at index ${index} is not a finite number. Give it a value.`);
    }
    values[index] = samples[index];
  }
  operator.apply(values, values);
  return values;
}
