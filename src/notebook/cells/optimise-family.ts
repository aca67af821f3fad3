/** The coefficients of a scheme that the optimise cell may move, and the scheme for any values of them. */
import { InputError, quote, unknownName } from "../../input/errors.ts";
import { own } from "../../input/json.ts";
import { findEntry } from "../../schemes/catalogue/index.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { adjustableNames, setOrder, setValue } from "../../schemes/language/adjustable.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { sourceOf } from "../../schemes/source.ts";
import type { CellJob } from "../cell.ts";
import type { Limits, OptimiseValues } from "./optimise.ts";

const MOST_COEFFICIENTS = 12;

export interface Coefficient {
  name: string;
  start: number;
  limits: Limits[string];
}

export interface Tunable {
  coefficients: Coefficient[];
  schemeWith(values: Record<string, number>): Scheme;
  sourceWith(values: Record<string, number>): string;
}

function candidatesOf({ scheme }: OptimiseValues, source: string | undefined): Coefficient[] {
  if (source === undefined) {
    return (findEntry(scheme.id)?.params ?? []).map(({ name, min, max }) => {
      const start = scheme.params[name];
      return { name, start, limits: [Math.min(min, start), Math.max(max, start)] };
    });
  }
  // Beside free unknowns, a value on a line of its own is a choice to respect. Without them it is a first guess.
  const names = adjustableNames(source);
  const free = names.filter(({ origin }) => origin === "free");
  return (free.length > 0 ? free : names).map(({ name, value }) => ({
    name,
    start: own(scheme.params, name) ?? value,
    limits: [null, null],
  }));
}

function limited({ name, start, limits: usual }: Coefficient, given: Limits): Coefficient {
  const limits = own(given, name) ?? usual;
  const [low, high] = [limits[0] ?? -Infinity, limits[1] ?? Infinity];
  if (low > high)
    throw new InputError(`The limits of ${quote(name)} are the wrong way round. Exchange them.`);
  return { name, start: Math.min(high, Math.max(low, start)), limits };
}

export function tunableOf(options: OptimiseValues, schemes: CellJob["schemes"]): Tunable {
  const { scheme: choice, order, limits } = options;
  const { name } = resolveScheme(choice, schemes);
  const written = own(schemes, choice.id);
  if (written === undefined && order !== null) {
    throw new InputError(
      `The order of ${name} is built in. Clear "order", or type its pattern in a scheme cell.`,
    );
  }
  const source = written !== undefined && order !== null ? setOrder(written, order) : written;
  const typed = source === undefined ? schemes : { ...schemes, [choice.id]: source };
  const candidates = candidatesOf(options, source);
  if (candidates.length === 0) {
    throw new InputError(
      source === undefined
        ? `${name} has no free coefficient. Choose a scheme with parameters, such as ccd-a, or type a pattern ` +
            'with unknown coefficients and a line such as "order 4" in a scheme cell.'
        : `The order conditions fix every coefficient of ${quote(name)}. Ask for a lower order, in this cell's ` +
            'settings or with a line such as "order 4", or give the pattern more unknowns.',
    );
  }
  if (candidates.length > MOST_COEFFICIENTS) {
    throw new InputError(
      `At most ${MOST_COEFFICIENTS} coefficients can be tuned, but ${candidates.length} are free. Ask for a higher order.`,
    );
  }
  const names = candidates.map((candidate) => candidate.name);
  const stray = Object.keys(limits).find((key) => !names.includes(key));
  if (stray !== undefined) {
    throw new InputError(`${unknownName("free coefficient", stray, names).message} Or reset the limits.`);
  }
  const paramsWith = (values: Record<string, number>): Record<string, number> => ({
    ...choice.params,
    ...values,
  });
  return {
    coefficients: candidates.map((candidate) => limited(candidate, limits)),
    schemeWith: (values) => resolveScheme({ ...choice, params: paramsWith(values) }, typed),
    sourceWith: (values) =>
      source === undefined
        ? sourceOf({ ...choice, params: paramsWith(values) }, typed)
        : Object.entries(paramsWith(values)).reduce(
            (text, [key, value]) => setValue(text, key, value),
            source,
          ),
  };
}
