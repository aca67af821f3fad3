/** Differentiating samples, as the library and scripts both offer it. */
import { InputError } from "../input/errors.ts";
import { choiceOption, numberOption, readOptions, toggleOption, type Option } from "../input/options.ts";
import { resolveScheme, schemeOption } from "../schemes/choice.ts";
import { lineOperator } from "../schemes/operator.ts";

export const derivativeOption: Option<1 | 2> = choiceOption({
  label: "Derivative",
  help: "Which derivative to take.",
  default: 1,
  choices: [
    { value: 1, label: "First" },
    { value: 2, label: "Second" },
  ],
});

const differentiateOptions = {
  scheme: schemeOption({ label: "Scheme", help: "The scheme to apply.", default: "lele6" }),
  spacing: numberOption({ label: "Spacing", help: "The distance between samples.", default: 1, above: 0 }),
  derivative: derivativeOption,
  periodic: toggleOption({ label: "Periodic", help: "Whether the samples are one period.", default: false }),
};

/** `typed` maps the names of scheme cells to their source. */
export function differentiateWith(
  typed: Record<string, string>,
  samples: ArrayLike<number>,
  options: unknown,
): Float64Array {
  const { scheme, spacing, derivative, periodic } = readOptions(differentiateOptions, options);
  if (!Number.isInteger(samples?.length)) throw new InputError("The samples must be an array of numbers.");
  const boundary = periodic ? "periodic" : "bounded";
  const operator = lineOperator(resolveScheme(scheme, typed), {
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
