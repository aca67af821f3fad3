/** Finding the data cells that another cell names. */
import { InputError, quote } from "../../../input/errors.ts";
import type { JsonObject } from "../../../input/json.ts";
import type { CellJob } from "../../cell.ts";
import type { Cell } from "../../document.ts";
import { dataOptions, readingOptions } from "./options.ts";

/** After a data cell's name, this names its grid as a mapping x(ξ). */
export const GRID_SUFFIX = "_grid";

/** Nothing for a cell of another kind. */
export function dataName({ kind, name = dataOptions.name.default }: Cell): string | undefined {
  return kind === "data" && typeof name === "string" ? name : undefined;
}

export function dataNames(cells: readonly Cell[]): string[] {
  return cells.flatMap((cell) => dataName(cell) ?? []);
}

export function freeDataName(cells: readonly Cell[]): string {
  const taken = dataNames(cells);
  let name = dataOptions.name.default;
  for (let count = 2; taken.includes(name); count++) name = `${dataOptions.name.default}${count}`;
  return name;
}

export function mentionsData(texts: readonly unknown[], name: string): boolean {
  const text = texts.filter((part) => typeof part === "string").join(" ");
  return (text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []).some(
    (word) => word === name || word === name + GRID_SUFFIX,
  );
}

/** The part of a job that carries the data cells named in these formulas and options. */
export function namedTables(texts: readonly unknown[], cells: readonly Cell[]): Pick<CellJob, "tables"> {
  const tables = new Map<string, JsonObject>();
  for (const cell of cells) {
    const name = dataName(cell);
    if (name === undefined || !mentionsData(texts, name)) continue;
    if (tables.has(name)) throw new InputError(`Two data cells are named ${quote(name)}. Rename one.`);
    const reading = Object.entries(cell).filter(([key]) => Object.hasOwn(readingOptions, key));
    tables.set(name, Object.fromEntries(reading));
  }
  return tables.size > 0 ? { tables: Object.fromEntries(tables) } : {};
}
