/** Renaming a typed scheme, together with every use of it. */
import { InputError, quote } from "../../input/errors.ts";
import { isObject, type Json } from "../../input/json.ts";
import type { Option } from "../../input/options.ts";
import type { Cell, Notebook } from "../../notebook/document.ts";
import { mapValues } from "../../notebook/variables.ts";
import { findEntry } from "../../schemes/catalogue/index.ts";
import { patchAt, replaceCell } from "../store/edits.ts";
import { fieldsOf, usageOf } from "../store/fields.ts";
import { nameOf } from "./typed.ts";

const holdsSchemes = ({ control }: Option<unknown>): boolean =>
  control.type === "scheme" || control.type === "schemes";

/** Why the scheme cell at `index` cannot own this name, if it cannot. */
function objection({ cells }: Notebook, index: number, name: string): string | undefined {
  if (name === "" || name.startsWith("$")) return "A scheme's name must start with a letter or a digit.";
  if (findEntry(name) || name === "auto" || name === "twice")
    return `The name ${quote(name)} is built in. Choose another, such as "my-${name}".`;
  const taken = cells.some(
    (cell, place) => place !== index && cell.kind === "scheme" && nameOf(cell) === name,
  );
  return taken ? `Another scheme cell is named ${quote(name)}. Choose another name.` : undefined;
}

export function renameScheme(notebook: Notebook, index: number, name: string): Notebook {
  const old = nameOf(notebook.cells[index]);
  if (name === old) return notebook;
  const refusal = objection(notebook, index, name);
  if (refusal) throw new InputError(refusal);
  const renamed = replaceCell(notebook, index, { name });
  // A name that was not this cell's own still means the other scheme.
  if (objection(notebook, index, old)) return renamed;

  const follow = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(follow);
    if (!isObject(value)) return value === old ? name : value;
    return mapValues(value, (item, key) => (key === "id" || key === "second" ? follow(item) : item));
  };
  const followIn = (cell: Cell): Cell =>
    fieldsOf(cell, notebook.variables).reduce((changed, { path, option, written }) => {
      if (written === undefined || !holdsSchemes(option)) return changed;
      const next = follow(written);
      const same = JSON.stringify(next) === JSON.stringify(written);
      return same ? changed : { ...changed, ...patchAt(changed, path, next) };
    }, cell);
  const { readers } = usageOf(notebook);
  const variables = mapValues(notebook.variables, (value, variable) => {
    const reader = readers.get(variable);
    return !reader || holdsSchemes(reader) ? follow(value) : value;
  });
  return { ...renamed, variables, cells: renamed.cells.map(followIn) };
}
