/** The numerical functions of a script. They run outside the sandbox, at full speed, on inputs that they check. */
import { predictionOf } from "../../analysis/gsa.ts";
import { pairOf, type Pair } from "../../analysis/pair.ts";
import { evenlySpaced } from "../../analysis/scan.ts";
import { criticalCflOf } from "../../analysis/stability.ts";
import { cleanSymbol, ratioAt } from "../../analysis/wavenumber.ts";
import { InputError } from "../../input/errors.ts";
import { isObject } from "../../input/json.ts";
import { numberOption, readOptions, type Options, type ValuesOf } from "../../input/options.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import { lineOf } from "../cells/analysis-parts.ts";
import { gsaOptions } from "../cells/gsa-options.ts";
import { withTableaus } from "../cells/tableau.ts";
import { derivativeOption, differentiateWith } from "../differentiate.ts";
import type { Cell } from "../document.ts";
import type * as Api from "./api.ts";
import { SCRIPT_LIMITS } from "./limits.ts";

type Name = "linspace" | "differentiate" | "wavenumber" | "predict" | "criticalCfl";
type Library = { [Key in Name]: (...inputs: unknown[]) => ReturnType<(typeof Api)[Key]> };

const { scheme, nodes, node, integrator, diffusionNumber, cfl, kh } = gsaOptions({});
const methodOptions = { scheme, nodes, node, integrator, diffusionNumber };
const end = numberOption({ label: "End", help: "An end of the range.", default: 0 });
const count = numberOption({
  label: "Count",
  help: "How many numbers.",
  default: 2,
  integer: true,
  min: 2,
  max: SCRIPT_LIMITS.numbers,
});

function read<O extends Options>(options: O, given: unknown, ...required: (keyof O & string)[]): ValuesOf<O> {
  const values = readOptions(options, given);
  const missing = required.find((name) => !isObject(given) || !Object.hasOwn(given, name));
  if (missing) throw new InputError(`"${missing}" is missing or undefined. Give it a value.`);
  return values;
}

/** A loop asks about one method again and again, and preparing it costs far more than one answer. */
function rememberLast<Input, Output>(prepare: (input: Input) => Output): (input: Input) => Output {
  let last: { key: string; output: Output } | undefined;
  return (input) => {
    const key = JSON.stringify(input);
    if (last?.key !== key) last = { key, output: prepare(input) };
    return last.output;
  };
}

export function createLibrary(typed: Record<string, string>, cells: Cell[]): Library {
  const methodIn = (given: unknown): unknown =>
    isObject(given) ? withTableaus(given, methodOptions, cells) : given;
  const pairFor = rememberLast((method: ValuesOf<typeof methodOptions>): Pair => {
    const setting = { line: lineOf(method), diffusionNumber: method.diffusionNumber };
    return pairOf(resolveScheme(method.scheme, typed), resolveIntegrator(method.integrator), setting);
  });
  const symbolOptions = { scheme, nodes, node, derivative: derivativeOption };
  const symbolFor = rememberLast((request: ValuesOf<typeof symbolOptions>) =>
    cleanSymbol(resolveScheme(request.scheme, typed), {
      derivative: request.derivative,
      line: lineOf(request),
    }),
  );
  return {
    linspace(given) {
      const range = read({ from: end, to: end, count }, given, "from", "to", "count");
      return Array.from(evenlySpaced([range.from, range.to], range.count));
    },
    differentiate(samples, options) {
      const isList = Array.isArray(samples) || samples instanceof Float64Array;
      if (!isList) throw new InputError("The samples must be an array of numbers.");
      return differentiateWith(typed, samples, options);
    },
    wavenumber(given) {
      const { kh: wave, ...request } = read({ ...symbolOptions, kh }, given, "kh");
      return ratioAt(symbolFor(request), request.derivative, wave);
    },
    predict(given) {
      const {
        cfl: step,
        kh: wave,
        ...method
      } = read({ ...methodOptions, cfl, kh }, methodIn(given), "cfl", "kh");
      return predictionOf(pairFor(method), { cfl: step, kh: wave });
    },
    criticalCfl: (given) => criticalCflOf(pairFor(read(methodOptions, methodIn(given)))),
  };
}
