/** Grounds read from a lesson's own cells, after the changes that its text asks the reader to make. */
import { isObject, type JsonObject } from "../../../input/json.ts";
import type { CellResult } from "../../cell.ts";
import { numbersIn, quantityOf } from "../../cells/tasks/measured.ts";
import { evaluateCell } from "../../evaluate.ts";
import { jobOf } from "../../job.ts";
import { notebookOf, type Lesson } from "../lesson.ts";
import type { Grounds } from "./claims.ts";

export interface Changes {
  variables?: JsonObject;
  options?: JsonObject;
  params?: JsonObject;
  /** For the scheme cells of these names. */
  sources?: Record<string, string>;
}

export interface Seen {
  result(): Promise<CellResult>;
  /** A formula in the cell's values. */
  grounds(quantity: string): Grounds;
  value(quantity: string): Promise<number>;
  samples(name: string): Promise<number[]>;
}

/** The cell with this title or name. It is computed once, when first asked for. */
export function seen(lesson: Lesson, key: string, changes: Changes = {}): Seen {
  const { variables, options, params, sources = {} } = changes;
  const opened = notebookOf(lesson);
  const index = opened.cells.findIndex(({ title, name }) => title === key || name === key);
  if (index < 0) throw new Error(`The lesson ${lesson.id} has no cell "${key}".`);
  const cells = opened.cells.map((cell, place) => {
    const source = typeof cell.name === "string" && sources[cell.name];
    if (source) return { ...cell, source };
    if (place !== index) return cell;
    return { ...cell, ...options, ...(isObject(cell.params) && { params: { ...cell.params, ...params } }) };
  });
  let pending: Promise<CellResult> | undefined;
  const result = async (): Promise<CellResult> => {
    pending ??= evaluateCell(
      jobOf({ ...opened, cells, variables: { ...opened.variables, ...variables } }, index),
    );
    const found = await pending;
    if (found.status === "error") throw new Error(found.message);
    return found;
  };
  const value = async (quantity: string): Promise<number> =>
    quantityOf(quantity, numbersIn((await result()).values));
  return {
    result,
    value,
    grounds: (quantity) => ({ origin: `in "${key}"`, value: () => value(quantity) }),
    samples: async (name) => Array.from((await result()).data[name]),
  };
}

/** Whether the JSON of the cell with this title or name contains `part`. */
export function isSet(lesson: Lesson, key: string, part: string): boolean {
  return JSON.stringify(lesson.cells.find(({ title, name }) => title === key || name === key)).includes(part);
}

/** How often the samples change sign, among those that are not negligible. */
export function signChanges(samples: number[]): number {
  const floor = 0.05 * Math.max(...samples.map(Math.abs));
  const signs = samples.filter((sample) => Math.abs(sample) > floor).map(Math.sign);
  return signs.filter((sign, place) => sign === -signs[place + 1]).length;
}
