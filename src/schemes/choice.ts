/** A scheme as a notebook names it, and the step from that name to the record. */
import { z } from "zod";
import { formatNumber } from "../figures/notation.ts";
import { InputError, quote, unknownName } from "../input/errors.ts";
import { isObject, own } from "../input/json.ts";
import {
  option,
  readOptions,
  textOption,
  type Choice,
  type Described,
  type Option,
} from "../input/options.ts";
import { resolveClosure } from "./catalogue/closure-family.ts";
import { catalogue, findEntry, type CatalogueEntry } from "./catalogue/index.ts";
import { withDerivedClosure } from "./derived-closure.ts";
import { assemble } from "./language/assemble.ts";
import { compile, programOf } from "./language/compile.ts";
import { hasDerivative, type Scheme } from "./scheme.ts";

export type SchemeChoice = {
  id: string;
  params: Record<string, number>;
  /** Null for a typed scheme, whose closure is in its source, and for a scheme that has none. */
  closure: string | null;
  /**
   * The second derivative. "auto": the scheme's own or its family's, failing that the first derivative twice.
   * "twice": always that. Anything else is the id of a scheme to take it from.
   */
  second: string;
};

type Typed = Readonly<Record<string, string>>;
type GivenScheme = string | Partial<SchemeChoice>;

export const MOST_SCHEMES: number = 8;
const LARGEST_PARAMETER = 1e9;

/** What a form offers for `second`. */
export const secondChoices: readonly Choice<string>[] = [
  { value: "auto", label: "The scheme's default" },
  { value: "twice", label: "First derivative twice" },
  ...["cd2", "cd4", "cd6", "cd8", "pade4", "lele6", "lele10", "nccd"].map((id) => ({
    value: id,
    label: findEntry(id)?.name ?? id,
  })),
];

const fields = {
  id: textOption({ label: "Scheme", help: "An id, or the name of a scheme cell.", default: "" }),
  params: option<Record<string, number>>(
    { label: "Parameters", help: "Values for the scheme's free parameters.", default: {} },
    { type: "text" },
    z.record(z.string(), z.number().min(-LARGEST_PARAMETER).max(LARGEST_PARAMETER)),
    'numbers of moderate size by name, such as {"eta": 0}',
  ),
  closure: option<string | null>(
    { label: "Closure", help: "The rows next to the ends of a bounded line.", default: null },
    { type: "text" },
    z.string().nullable(),
    "the id of a closure",
  ),
  second: textOption({ label: "Second derivative", help: "How it is formed.", default: "auto" }),
};

function requireParameters(id: string, params: Record<string, number>, known: string[]): void {
  const stray = Object.keys(params).find((name) => !known.includes(name));
  if (stray === undefined) return;
  if (known.length > 0) throw unknownName(`${id} parameter`, stray, known);
  throw new InputError(`The scheme ${quote(id)} has no parameters. Remove ${quote(stray)}.`);
}

/** Spells out the catalogue's defaults. Any other id passes through, as it may name a typed scheme. */
export function completeChoice(given: GivenScheme): SchemeChoice {
  const partial: Partial<SchemeChoice> = typeof given === "string" ? { id: given } : given;
  const { id = "", params = {}, closure = null, second = "auto" } = partial;
  const entry = findEntry(id);
  if (!entry) return { id, params, closure, second };
  requireParameters(
    id,
    params,
    entry.params.map(({ name }) => name),
  );
  const ends = closure === null ? entry.closures.at(0) : resolveClosure(entry, closure);
  const values = entry.params.map(({ name, default: value }): [string, number] => [
    name,
    own(params, name) ?? value,
  ]);
  return { id, params: Object.fromEntries(values), closure: ends?.id ?? null, second };
}

function readChoice(value: unknown, name: string): SchemeChoice {
  const given = typeof value === "string" ? { id: value } : value;
  const choice = isObject(given) ? readOptions(fields, given, name) : null;
  if (choice?.id) return completeChoice(choice);
  throw new InputError(
    `"${name}" must name a scheme, as in "lele6" or {"id": "oucs3", "params": {"eta": 0}}.`,
  );
}

export function schemeOption(spec: Described & { default: GivenScheme }): Option<SchemeChoice> {
  return { ...spec, default: completeChoice(spec.default), control: { type: "scheme" }, read: readChoice };
}

export function schemesOption(
  spec: Described & { default: readonly GivenScheme[]; min?: number; max?: number },
): Option<SchemeChoice[]> {
  const { min = 1, max = MOST_SCHEMES, ...described } = spec;
  const read = (value: unknown, name: string): SchemeChoice[] => {
    const list: unknown[] = Array.isArray(value) ? value : [value];
    if (list.length >= min && list.length <= max) return list.map((item) => readChoice(item, name));
    throw new InputError(`"${name}" must list ${min} to ${max} schemes, but it lists ${list.length}.`);
  };
  return {
    ...described,
    default: spec.default.map(completeChoice),
    control: { type: "schemes", min, max },
    read,
  };
}

/** A scheme before its second derivative is settled, with the settings that its label should show. */
type Draft = Omit<Scheme, "second" | "label"> & { settings: string[] };

function draftFromCatalogue(entry: CatalogueEntry, { id, params, closure: closureId }: SchemeChoice): Draft {
  const closure = closureId === null ? null : resolveClosure(entry, closureId);
  const settings = entry.params
    .filter(({ name, default: value }) => params[name] !== value)
    .map(({ name, label }) => `${label} = ${formatNumber(params[name], 6)}`);
  if (closure && closure !== entry.closures[0]) settings.push(`${closure.name} closure`);
  const { name, sources } = entry;
  const notes = [...entry.notes, ...(closure?.note ? [closure.note] : [])];
  const common = { id, name, params, sources, notes, settings };
  if (entry.interior === null) return { ...common, systems: "spectral", solved: new Map(), closure: null };
  // Compiled apart, so that dragging a parameter finds the closure in the cache.
  const { relations, solved } = compile(entry.interior, params);
  const systems = assemble([...relations, ...(closure ? compile(closure.rows, params).relations : [])]);
  return { ...common, systems, solved, closure: closure && { id: closure.id, name: closure.name } };
}

/** The fault is reported in whichever cell uses the scheme, so it says where it comes from. */
function readSource(
  id: string,
  source: string,
  params: SchemeChoice["params"],
): Pick<Scheme, "systems" | "solved"> {
  try {
    requireParameters(id, params, [...programOf(source).names]);
    const { relations, solved } = compile(source, params);
    return { systems: assemble(relations).map(withDerivedClosure), solved };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`In the scheme ${quote(id)}: ${error.message}`, error.place);
  }
}

function draftFromSource(source: string, { id, params, closure }: SchemeChoice): Draft {
  if (closure !== null) {
    throw new InputError(
      `The closure of ${quote(id)} is its own "left" and "right" lines. Remove "closure".`,
    );
  }
  const { systems, solved } = readSource(id, source, params);
  const settings = Object.entries(params).map(([name, value]) => `${name} = ${formatNumber(value, 6)}`);
  return { id, name: id, params, solved, systems, closure: null, sources: [], notes: [], settings };
}

function draftOf(choice: SchemeChoice, typed: Typed): Draft {
  const entry = findEntry(choice.id);
  const source = own(typed, choice.id);
  if (entry && source !== undefined) {
    throw new InputError(
      `${quote(choice.id)} names both a built-in scheme and a scheme cell. Rename the cell.`,
    );
  }
  if (entry) return draftFromCatalogue(entry, choice);
  if (source !== undefined) return draftFromSource(source, choice);
  throw unknownName("scheme", choice.id, [...catalogue.map(({ id }) => id), ...Object.keys(typed)]);
}

function otherSecond(id: string, typed: Typed): Scheme {
  const known = ["auto", "twice", ...catalogue.map((entry) => entry.id), ...Object.keys(typed)];
  if (!known.includes(id)) throw unknownName("second derivative", id, known);
  const other = resolveScheme(id, typed);
  if (other.second === "own") return other;
  throw new InputError(
    `${other.label} has no second derivative of its own. Choose one that has, or "twice".`,
  );
}

/** `typed` maps the names of the notebook's scheme cells to their source text. */
export function resolveScheme(given: GivenScheme, typed: Typed = {}): Scheme {
  const choice = completeChoice(given);
  const { settings, ...draft } = draftOf(choice, typed);
  const usual = hasDerivative(draft, 2) ? "own" : "twice";
  const source = own(typed, choice.id);
  const written = source === undefined ? null : programOf(source).second;
  const wanted = choice.second === "auto" && written ? written.id : choice.second;
  // A "second" line names only built-in schemes, so that two sources cannot wait on each other.
  const others = wanted === choice.second ? typed : {};
  const second = wanted === "auto" ? usual : wanted === "twice" ? "twice" : otherSecond(wanted, others);
  if (second !== usual) settings.push(typeof second === "string" ? "f″ = (f′)′" : `f″ by ${second.name}`);
  return { ...draft, second, label: settings.length ? `${draft.name} (${settings.join(", ")})` : draft.name };
}
