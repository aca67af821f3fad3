/** A cell's options as a form sees them: flat, with variables put in and defaults filled. */
import { isObject, own, type Json, type JsonObject } from "../../input/json.ts";
import type { Option, Options } from "../../input/options.ts";
import { findCellKind } from "../../notebook/cells/index.ts";
import { optionsOf, type Cell, type Notebook } from "../../notebook/document.ts";
import { declarationsOf, referenceName, substitute } from "../../notebook/variables.ts";
import type { Problem } from "../../problems/problem.ts";

export interface Field {
  path: string[];
  option: Option<unknown>;
  /** As the notebook holds it. */
  written: Json | undefined;
  /** It may be wrong: the cell then says why, and the form still shows it so that it can be mended. */
  value: Json;
  /** The variable that it reads. */
  variable?: string;
}

export function valueOf(written: Json, variables: JsonObject): Json {
  try {
    return substitute(written, variables);
  } catch {
    return written;
  }
}

function flatten(declared: Options, given: Json | undefined, variables: JsonObject, path: string[]): Field[] {
  const holder = referenceName(given) === undefined ? given : valueOf(given ?? null, variables);
  return Object.entries(declared).flatMap(([name, option]): Field[] => {
    const written = isObject(holder) ? own(holder, name) : undefined;
    const { control } = option;
    if (control.type === "group") {
      const members = flatten(control.options, written, variables, [...path, name]);
      return option.inPanel
        ? members.map((field) => ({ ...field, option: { ...field.option, inPanel: true } }))
        : members;
    }
    const plain = control.type === "text";
    const value =
      written === undefined ? (option.default as Json) : plain ? written : valueOf(written, variables);
    return [
      { path: [...path, name], option, written, value, variable: plain ? undefined : referenceName(written) },
    ];
  });
}

export function fieldsOf(cell: Cell, variables: JsonObject): Field[] {
  const kind = findCellKind(cell.kind);
  const given = optionsOf(cell);
  return kind ? flatten(declarationsOf(kind, given, variables), given, variables, []) : [];
}

/** The options that a problem's `unused` means by "scheme". */
const SCHEME_OPTIONS = ["scheme", "schemes", "compare"];

/** Leaves out the fields that neither the chosen method nor any that runs beside it uses. A rival's own fold away. */
export function fieldsInUse(fields: Field[], problem: Problem | undefined): Field[] {
  if (!problem?.unused) return fields;
  const params: JsonObject = {};
  const methods: JsonObject[] = [{}];
  for (const { path, value } of fields) {
    const [group, name, member] = path;
    if (group === "methods" && value === true) methods.push({ method: name });
    if (group !== "params") continue;
    if (name === "rivals" && value === true && problem.race) methods.push({ [problem.race.param]: member });
    const siblings = params[name];
    params[name] = path.length === 2 ? value : { ...(isObject(siblings) && siblings), [member]: value };
  }
  const lists = methods.map((method) => problem.unused?.({ ...params, ...method }));
  return fields.flatMap((field) => {
    const [group, param] = field.path;
    const name = group === "params" ? param : SCHEME_OPTIONS.includes(group) ? "scheme" : group;
    // Only the first method is run with more schemes.
    if (lists.slice(0, group === "compare" ? 1 : undefined).every((list) => list?.includes(name))) return [];
    const isRivalsConstant = field.path.length > 2 && group === "params" && lists[0]?.includes(name);
    return isRivalsConstant ? { ...field, option: { ...field.option, common: false } } : field;
  });
}

/** What the page needs to know of how the cells use the notebook's variables and schemes. */
export interface Usage {
  /** For each variable, the first option that reads it. That lends it a label and a control. */
  readers: Map<string, Option<unknown>>;
  /** Scheme ids, in order of first appearance. */
  schemes: string[];
}

export function usageOf({ cells, variables }: Notebook): Usage {
  const readers = new Map<string, Option<unknown>>();
  const schemes = new Set<string>();
  for (const { option, written, value, variable } of cells.flatMap((cell) => fieldsOf(cell, variables))) {
    if (variable !== undefined && !readers.has(variable)) readers.set(variable, option);
    if (option.control.type !== "scheme" && option.control.type !== "schemes") continue;
    for (const choice of [value].flat()) {
      const id = isObject(choice) ? choice.id : choice;
      if (typeof id === "string") schemes.add(id);
    }
    for (const name of Array.isArray(written) ? written.map(referenceName) : []) {
      if (name === undefined || readers.has(name)) continue;
      readers.set(name, { ...option, label: "Scheme", control: { type: "scheme" } });
    }
  }
  for (const { kind, name } of cells) if (kind === "scheme" && typeof name === "string") schemes.add(name);
  return { readers, schemes: [...schemes] };
}

/** Whether a value is what a preset asks for. A link spells out what the preset left short, such as a scheme's id. */
export function agrees(value: unknown, wanted: unknown): boolean {
  if (Array.isArray(value)) {
    const items: unknown[] = Array.isArray(wanted) ? wanted : value.map(() => wanted);
    return items.length === value.length && items.every((item, index) => agrees(value[index], item));
  }
  if (!isObject(value)) return value === wanted;
  if (!isObject(wanted)) return value.id === wanted;
  return Object.entries(wanted).every(([name, part]) => agrees(own(value, name), part));
}
