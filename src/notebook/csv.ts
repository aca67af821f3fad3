/** Results as CSV tables. */
import Papa from "papaparse";
import type { PlotFigure } from "../figures/figure.ts";
import { plainText } from "../figures/notation.ts";
import { isObject, type Json } from "../input/json.ts";
import type { CellResult } from "./cell.ts";

type Row = (string | number | boolean | null)[];
type Column = [name: string, values: Float64Array];

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers keep every digit. */
export function toCsv(rows: Row[]): string {
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: /^(?:\s*[=+\-@]|[\t\r])/ })}\n`;
}

/** The leading two or three arrays, if they are the axes of a grid of `size` points. */
function axesOf(arrays: Column[], size: number): Column[] {
  const candidates = [3, 2].map((count) => arrays.slice(0, count));
  const spans = (axes: Column[]): boolean =>
    axes.every(([, values]) => values.length < size) &&
    axes.reduce((points, [, values]) => points * values.length, 1) === size;
  return candidates.find(spans) ?? [];
}

function tableOf(axes: Column[], fields: Column[], size: number): string {
  const rows: Row[] = [[...axes, ...fields].map(([name]) => name)];
  for (let point = 0; point < size; point++) {
    const row: Row = [];
    let rest = point;
    for (const [, values] of axes) {
      row.push(values[rest % values.length]);
      rest = Math.floor(rest / values.length);
    }
    for (const [, values] of fields) row.push(values[point]);
    rows.push(row);
  }
  return toCsv(rows);
}

/** One table for each length of array, longest first. A field on a grid gets its coordinates on every row. */
export function dataTables(data: CellResult["data"]): string[] {
  const arrays = Object.entries(data);
  const tables: string[] = [];
  let left = arrays;
  while (left.length > 0) {
    const size = Math.max(...left.map(([, values]) => values.length));
    const fields = left.filter(([, values]) => values.length === size);
    const axes = axesOf(arrays, size);
    tables.push(tableOf(axes, fields, size));
    left = left.filter((column) => !fields.includes(column) && !axes.includes(column));
  }
  return tables;
}

function leaves(value: Json, path: string): Row[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => leaves(item, `${path}[${index}]`));
  if (!isObject(value)) return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key));
}

/** Every cell's status and values, one to a row. */
export function valuesTable(
  results: readonly Pick<CellResult, "kind" | "status" | "message" | "values">[],
): string {
  const rows = results.flatMap(({ kind, status, message, values }, index) =>
    leaves({ status, ...(message && { message }), ...values }, "").map((leaf): Row => [
      index + 1,
      kind,
      ...leaf,
    ]),
  );
  return toCsv([["cell", "kind", "name", "value"], ...rows]);
}

/** What a plot shows: a map node by node, and curves side by side if they share their x, else one after another. */
export function figureTable(figure: PlotFigure): string {
  const [x, y] = [plainText(figure.x.label), plainText(figure.y.label)];
  const column = (name: string, values: ArrayLike<number>): Column => [name, Float64Array.from(values)];
  if (figure.kind === "map") {
    const axes = [column(x, figure.xs), column(y, figure.ys)];
    const field = column(plainText(figure.scale.label), figure.values);
    return figure.mesh
      ? tableOf([], [...axes, field], figure.values.length)
      : tableOf(axes, [field], figure.values.length);
  }
  const { series } = figure;
  const common = series.at(0)?.x ?? [];
  if (
    series.every((one) => one.x.length === common.length && one.x.every((value, at) => value === common[at]))
  ) {
    return tableOf([], [column(x, common), ...series.map((one) => column(one.label, one.y))], common.length);
  }
  const rows = series.flatMap((one) => Array.from(one.x, (value, at): Row => [one.label, value, one.y[at]]));
  return toCsv([["series", x, y], ...rows]);
}
