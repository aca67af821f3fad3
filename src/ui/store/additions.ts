/** New cells, fitted to the notebook that they join. */
import type { JsonObject } from "../../input/json.ts";
import { freeDataName } from "../../notebook/cells/data/names.ts";
import { LIMITS, type Cell, type Notebook } from "../../notebook/document.ts";
import { canRead, declareAll } from "./declared.ts";
import { patchAt } from "./edits.ts";
import { fieldsOf } from "./fields.ts";
import { spliceCells, useNotebook } from "./notebook.ts";
import { notify } from "./notices.ts";

/** The cell reads the variables that share a name with its unset options, so it joins the shared marker. */
function linked(given: Cell, variables: JsonObject): Cell {
  let cell = given;
  for (const { path, option, written } of fieldsOf(given, variables)) {
    const list = option.control.type === "schemes" && path[0] === "schemes";
    const name = list ? "scheme" : path[path.length - 1];
    if (written !== undefined || !Object.hasOwn(variables, name) || option.control.type === "text") continue;
    cell = { ...cell, ...patchAt(cell, path, list ? [`$${name}`] : `$${name}`) };
  }
  return cell;
}

/** Other cells know this one by its name, so a second "mine" becomes "mine-2". */
export function freelyNamed(cell: Cell, { cells }: Notebook): Cell {
  const nameOf = (other: Cell): unknown => fieldsOf(other, {}).find(({ path }) => path[0] === "name")?.value;
  const wanted = nameOf(cell);
  if (typeof wanted !== "string") return cell;
  const taken = new Set(cells.filter(({ kind }) => kind === cell.kind).map(nameOf));
  // Formulas name a table, so its name can have no hyphen.
  if (cell.kind === "data") return { ...cell, name: taken.has(wanted) ? freeDataName(cells) : wanted };
  const stem = wanted.replace(/-\d+$/, "").slice(0, 36);
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
  return { ...cell, name };
}

/** At once, unless the cell's declarations must be fetched first. */
function whenReadable(cell: Cell, act: (notebook: Notebook) => void): void {
  const run = (): void => act(useNotebook.getState().notebook);
  if (canRead(cell, useNotebook.getState().notebook.variables)) run();
  else void declareAll().then((loaded) => loaded && run());
}

/** Puts the cell at `index`, or at the end. */
export function insertCell(cell: Cell, index?: number): void {
  whenReadable(cell, (notebook) => {
    if (notebook.cells.length < LIMITS.cells)
      spliceCells(index ?? notebook.cells.length, 0, freelyNamed(cell, notebook));
    else notify(`A notebook holds at most ${LIMITS.cells} cells. Delete one first.`);
  });
}

export function addCell(cell: Cell, index?: number): void {
  whenReadable(cell, ({ variables }) => insertCell(linked(cell, variables), index));
}
