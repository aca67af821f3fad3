/** Changes to a notebook, as pure functions. An option that reads a variable is changed by changing the variable. */
import { isObject, own, type Json, type JsonObject } from "../../input/json.ts";
import { findCellKind } from "../../notebook/cells/index.ts";
import type { CellPreset } from "../../notebook/cell.ts";
import { optionsOf, type Cell, type Notebook } from "../../notebook/document.ts";
import { jobOf } from "../../notebook/job.ts";
import { mapValues, referenceName } from "../../notebook/variables.ts";
import { problems } from "../../problems/index.ts";
import type { Preset, Problem } from "../../problems/problem.ts";
import { agrees, fieldsOf, valueOf } from "./fields.ts";

/** A key that is present but undefined is removed, which restores its default. */
export type Patch = Partial<JsonObject>;

function compact(patch: Patch): JsonObject {
  return Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== undefined)) as JsonObject;
}

/** What to store in place of `old` so that it means `next`. It writes into `variables` on the way. */
function through(old: Json | undefined, next: Json, variables: JsonObject): Json {
  if (referenceName(next) !== undefined) return next;
  const name = referenceName(old);
  if (name !== undefined && Object.hasOwn(variables, name)) {
    const held = variables[name];
    // Taken out meanwhile, so that a variable that names itself ends the descent.
    Reflect.deleteProperty(variables, name);
    variables[name] = through(held, next, variables);
    return `$${name}`;
  }
  if (Array.isArray(old) && Array.isArray(next) && old.length === next.length) {
    return next.map((item, index) => through(old[index], item, variables));
  }
  if (isObject(old) && isObject(next))
    return mapValues(next, (item, key) => through(own(old, key), item, variables));
  return next;
}

function withVariables(notebook: Notebook, change: (variables: JsonObject) => Partial<Notebook>): Notebook {
  const written = { ...notebook.variables };
  const changed = change(written);
  return { ...notebook, ...changed, variables: { ...notebook.variables, ...written } };
}

export function replaceCell(notebook: Notebook, index: number, patch: Patch): Notebook {
  return {
    ...notebook,
    cells: notebook.cells.with(index, compact({ ...notebook.cells[index], ...patch }) as Cell),
  };
}

export function writeOptions(notebook: Notebook, index: number, patch: Patch): Notebook {
  const cell = notebook.cells[index];
  return withVariables(notebook, (variables) => {
    const entries = Object.entries(patch).map(([key, value]): [string, Json | undefined] => [
      key,
      value === undefined ? undefined : through(own(cell, key), value, variables),
    ]);
    const unchanged = entries.every(
      ([key, value]) => JSON.stringify(value) === JSON.stringify(own(cell, key)),
    );
    return unchanged ? {} : replaceCell(notebook, index, Object.fromEntries(entries));
  });
}

/** The patch that sets an option, which may lie in a group, and leaves its neighbours as they are written. */
export function patchAt(holder: JsonObject, [key, ...rest]: readonly string[], value: Json): JsonObject {
  if (rest.length === 0) return { [key]: value };
  const inner = own(holder, key);
  const group = isObject(inner) ? inner : {};
  return { [key]: { ...group, ...patchAt(group, rest, value) } };
}

export function writeVariable(notebook: Notebook, name: string, value: Json): Notebook {
  if (!Object.hasOwn(notebook.variables, name))
    return { ...notebook, variables: { ...notebook.variables, [name]: value } };
  return withVariables(notebook, (variables) => {
    through(`$${name}`, value, variables);
    return {};
  });
}

/** Options that read the variable keep its last value. */
export function removeVariable(notebook: Notebook, name: string): Notebook {
  const inline = (value: Json): Json => {
    if (value === `$${name}`) return notebook.variables[name];
    if (Array.isArray(value)) return value.map(inline);
    return isObject(value) ? mapValues(value, inline) : value;
  };
  const without = <T>(table: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(table).filter(([key]) => key !== name));
  return {
    ...notebook,
    variables: mapValues(without(notebook.variables), inline),
    sliders: without(notebook.sliders),
    cells: notebook.cells.map((cell) => (cell.kind === "text" ? cell : (inline(cell) as Cell))),
  };
}

/** Removes those of `names` that nothing reads. The formulas of the cell at `index` are known not to name them. */
export function withoutUnused(notebook: Notebook, index: number, names: readonly string[]): Notebook {
  if (names.length === 0) return notebook;
  const written = JSON.stringify([notebook.variables, notebook.cells]);
  const jobs = notebook.cells.flatMap((_, other) => (other === index ? [] : jobOf(notebook, other)));
  const isUsed = (name: string): boolean =>
    written.includes(`"$${name}"`) ||
    jobs.some(({ variables, scope, options }) =>
      scope ? JSON.stringify(options).includes(name) : Object.hasOwn(variables, name),
    );
  return names.filter((name) => !isUsed(name)).reduce(removeVariable, notebook);
}

/**
 * A visit to another problem may drop the cell's links to a scheme, an integrator or a CFL number. Such options are
 * tied again to the variables of their names, or the run would stop following the maps.
 */
function relinked({ cells, variables }: Notebook, index: number, returning: boolean): Cell {
  const cell = cells[index];
  const fields = fieldsOf(cell, variables);
  const [scheme, integrator, cfl] = ["scheme", "integrator", "cfl"].map((name) => {
    const shared = cells.some((other) => other[name] === `$${name}`);
    const field = fields.find(({ path }) => path.includes(name));
    return shared && (!field || (returning && field.variable === undefined)) ? `$${name}` : undefined;
  });
  const params = { ...compact({ cfl }), ...(isObject(cell.params) ? cell.params : {}) };
  return { ...cell, ...compact({ scheme, integrator }), params };
}

/** The cell without its links to a method other than the one that the preset counts on. */
function unlinked(cell: Cell, variables: JsonObject, problem: Problem, preset: Preset): Cell {
  const [scheme, integrator] = (["scheme", "integrator"] as const).map((key) =>
    agrees(valueOf(cell[key] ?? null, variables), preset[key] ?? problem[key]) ? cell[key] : undefined,
  );
  return compact({ ...cell, scheme, integrator, schemes: undefined }) as Cell;
}

/**
 * What a preset sets replaces the cell's own, as far as the cell has such options. What it leaves open keeps its
 * link to a variable. A preset of another problem counts on that problem's method: the cell takes it as its own, and the
 * variables for the scheme and the integrator stay as they are. On returning to the default problem, which is the one
 * that the maps analyse, the cell follows them again.
 */
export function applyPreset(notebook: Notebook, index: number, problem: Problem, preset?: Preset): Notebook {
  const moving = valueOf(notebook.cells[index].problem ?? problems[0].id, notebook.variables) !== problem.id;
  const returning = moving && problem.id === problems[0].id;
  const tied = relinked(notebook, index, returning);
  const leaving = preset && moving && !returning;
  const cell = leaving ? unlinked(tied, notebook.variables, problem, preset) : tied;
  const declared = findCellKind(cell.kind)?.options({ problem: problem.id }) ?? {};
  const group = own(declared, "params")?.control;
  const cfl = group?.type === "group" ? own(group.options, "cfl")?.default : undefined;
  const links = Object.entries(isObject(cell.params) ? cell.params : {})
    .filter(([, value]) => referenceName(value) !== undefined)
    .map(([name, link]): [string, Json] => [
      name,
      name === "cfl" && preset && moving ? ((cfl as Json | undefined) ?? link) : link,
    ]);
  const params = [...links, ...Object.entries(preset?.params ?? {})].filter(
    ([name]) => group?.type === "group" && Object.hasOwn(group.options, name),
  );
  const kept = (key: string): Json | undefined =>
    cell.problem === problem.id || referenceName(cell[key]) !== undefined ? cell[key] : undefined;
  const method = (key: "scheme" | "integrator"): unknown =>
    leaving ? (kept(key) ?? preset[key]) : (preset?.[key] ?? kept(key));
  const named = preset?.scheme ?? (preset?.compare && problem.scheme);
  const { norm, ...published } = preset?.published ?? {};
  const wanted = {
    problem: problem.id,
    params: Object.fromEntries(params),
    scheme: method("scheme"),
    schemes: named ? [named, ...(preset?.compare ?? [])] : kept("schemes"),
    integrator: method("integrator"),
    compare: preset?.compare,
    published: preset?.published && published,
    norm: preset?.published ? norm : kept("norm"),
    grids: preset?.published?.nodes,
    view: preset?.view,
    inspect: undefined,
  } as Patch;
  const patch = Object.entries(wanted).map(([key, value]): [string, Json | undefined] => [
    key,
    Object.hasOwn(declared, key) ? value : undefined,
  ]);
  const variables = { ...notebook.variables };
  for (const [name, value] of Object.entries(preset?.variables ?? {})) variables[name] ??= value;
  const cells = notebook.cells.with(index, cell);
  return writeOptions({ ...notebook, variables, cells }, index, Object.fromEntries(patch));
}

/** As for a problem's preset: the cell's other options go back to their defaults, unless they read a variable. */
export function applyCellPreset(notebook: Notebook, index: number, { options }: CellPreset): Notebook {
  const written = Object.entries(optionsOf(notebook.cells[index]));
  const cleared = written
    .filter(([, value]) => referenceName(value) === undefined)
    .map(([name]) => [name, undefined]);
  return writeOptions(notebook, index, { ...(Object.fromEntries(cleared) as Patch), ...options });
}
