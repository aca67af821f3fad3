/** Cutting one cell loose from its notebook, with all that it depends on and nothing else. */
import { distance } from "fastest-levenshtein";
import { InputError, messageOf, quote } from "../input/errors.ts";
import { isObject, own, type Json, type JsonObject } from "../input/json.ts";
import type { Control, Options } from "../input/options.ts";
import type { CellJob } from "./cell.ts";
import { namedTables } from "./cells/data/names.ts";
import { findCellKind } from "./cells/index.ts";
import { DEFAULT_NAME, DEFAULT_SOURCE } from "./cells/scheme.ts";
import { withTableaus } from "./cells/tableau.ts";
import { optionsOf, type Notebook } from "./document.ts";
import { declarationsOf, measureOf, referenceName, substitute } from "./variables.ts";

export { referenceName };

/** The kinds of cell that other cells can name. */
const NAMED_KINDS = ["scheme", "tableau", "data"];

export interface Job extends CellJob {
  /** Why the variables could not be put in. It becomes the cell's error. */
  fault?: string;
}

/** The values, given or default, of every option with one of these controls. */
function valuesWith(types: readonly Control["type"][], declared: Options, given: unknown): unknown[] {
  return Object.entries(declared).flatMap(([name, { control, default: fallback }]) => {
    const value = (isObject(given) ? own(given, name) : undefined) ?? fallback;
    if (control.type === "group") return valuesWith(types, control.options, value);
    return types.includes(control.type) ? value : [];
  });
}

function numberOf(value: Json, { variables }: Notebook): Json {
  try {
    return referenceName(value) === undefined ? value : substitute(value, variables);
  } catch {
    return null;
  }
}

/**
 * A name may stand against its neighbours, as in `2kh`, so any occurrence of its letters counts.
 * So does a near miss of a long name, which lets the formula's error suggest it.
 */
function namedVariables(formulas: unknown[], notebook: Notebook): Job["variables"] {
  const text = formulas.filter((formula) => typeof formula === "string").join(" ");
  const words = [...new Set(text.slice(0, 10_000).match(/[\p{L}_][\p{L}\d_]{3,}/gu))];
  const isNamed = (name: string): boolean =>
    text.includes(name) || (name.length > 4 && words.some((word) => distance(word, name.slice(0, 60)) <= 2));
  const entries = Object.entries(notebook.variables).flatMap(([name, value]): [string, number][] => {
    const number = isNamed(name) ? numberOf(value, notebook) : null;
    return typeof number === "number" ? [[name, number]] : [];
  });
  return Object.fromEntries(entries);
}

/** The source of each scheme cell that bears one of `names`. */
function sourcesNamed(names: unknown[], { cells }: Notebook): Job["schemes"] {
  const sources = new Map<string, string>();
  for (const cell of cells) {
    const { kind, name = DEFAULT_NAME, source = DEFAULT_SOURCE } = cell;
    if (kind !== "scheme" || typeof name !== "string" || !names.includes(name)) continue;
    if (sources.has(name))
      throw new InputError(`Two scheme cells are named ${quote(name)}. Rename one of them.`);
    sources.set(name, typeof source === "string" ? source : "");
  }
  return Object.fromEntries(sources);
}

function namedSchemes(choices: unknown[], notebook: Notebook): Job["schemes"] {
  const names = choices.flatMap((choice) => (isObject(choice) ? [choice.id, choice.second] : [choice]));
  return sourcesNamed(names, notebook);
}

/** Never throws: what is wrong with the cell is reported when the job is evaluated. */
export function jobOf(notebook: Notebook, index: number): Job {
  const cell = notebook.cells[index] ?? { kind: "" };
  const bare: Job = { kind: cell.kind, options: optionsOf(cell), variables: {}, schemes: {} };
  const kind = findCellKind(cell.kind);
  if (!kind) return bare;
  try {
    if (kind.readsAll) {
      const cells = notebook.cells.filter((other) => NAMED_KINDS.includes(other.kind));
      const names = cells.map(({ name }) => name ?? DEFAULT_NAME);
      return {
        ...bare,
        scope: { variables: notebook.variables, cells },
        schemes: sourcesNamed(names, notebook),
      };
    }
    const declared = declarationsOf(kind, bare.options, notebook.variables);
    const options = substitute(bare.options, notebook.variables, declared) as JsonObject;
    // A scheme cell needs no other, but it must be told if it shares its name.
    if (cell.kind === "scheme") sourcesNamed([options.name ?? DEFAULT_NAME], notebook);
    const measure = measureOf(kind, cell);
    return {
      ...(measure && { measure: jobOf({ ...notebook, cells: notebook.cells.with(index, measure) }, index) }),
      kind: cell.kind,
      options: withTableaus(options, declared, notebook.cells),
      ...namedTables(valuesWith(["expression", "data"], declared, options), notebook.cells),
      variables: namedVariables(valuesWith(["expression"], declared, options), notebook),
      schemes: namedSchemes(valuesWith(["scheme", "schemes"], declared, options), notebook),
    };
  } catch (error) {
    return { ...bare, fault: messageOf(error) };
  }
}
