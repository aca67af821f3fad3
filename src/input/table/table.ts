/** The one reader of tables, for files and pasted text: it tells titles, header and data apart. */
import { InputError, quote } from "../errors.ts";
import {
  decimalMarkOf,
  isMissing,
  isNumber,
  readNumber,
  type DecimalChoice,
  type DecimalMark,
  type Entry,
} from "./numbers.ts";
import { countNumbers, readRows, SPACES, type Row } from "./rows.ts";

export interface Table {
  /** One per column, as written; empty where there is none. */
  names: string[];
  rows: Row[];
  delimiter: string;
}

/** A name without its unit, case or padding. */
export function bareName(name: string): string {
  return name
    .replace(/[([{/,].*| in .*/s, "")
    .trim()
    .toLowerCase();
}

/** A number, a botched one such as 1.2.3 or (4), or a mark for a missing one; but no unit such as 1/s or -. */
function looksLikeValue(field: string): boolean {
  return /^\P{L}*\d/u.test(field) ? !/^\W?1\/\p{L}/u.test(field) : isMissing(field) && field.length > 1;
}

/** The index of the first row of data. A title may hold numbers too, but then words follow it. */
function startOf(rows: readonly Row[]): number {
  const holds = (row: Row | undefined, least: number): boolean => !row || countNumbers(row.fields) >= least;
  const firstWith = (least: number): number =>
    rows.findIndex(
      (row, at) => holds(row, least) && (row.fields.every(isNumber) || holds(rows[at + 1], least)),
    );
  let start = firstWith(2);
  if (start < 0) start = firstWith(1);
  if (start < 0) {
    throw new InputError(
      rows.length === 0
        ? "The table is empty. Give it columns of numbers."
        : `There are no rows of numbers: line ${rows[0].line} starts with ${quote(rows[0].fields.join(" "))}. ` +
            "Separate the columns by commas, semicolons, tabs or spaces.",
    );
  }
  // A first row with a faulty value is still data, and must not pass for a header.
  const width = rows[start].fields.length;
  const isData = ({ fields }: Row): boolean =>
    !fields.some((field) => bareName(field) === "x") &&
    (fields.every(looksLikeValue) ||
      (fields.length === width ? fields.some(looksLikeValue) : isNumber(fields[0]) && fields.length < width));
  while (start > 0 && isData(rows[start - 1])) start--;
  return start;
}

function headerOf(above: readonly Row[], first: Row, delimiter: string): string[] | undefined {
  const width = first.fields.length;
  const fitting = above.filter(({ fields, comment }) =>
    comment || delimiter === SPACES ? fields.length === width : fields.length >= width,
  );
  const named = fitting.findLast(({ fields }) => fields.some((field) => /^[xu]$/.test(bareName(field))));
  const isUnits = ({ fields }: Row): boolean => fields.every((field) => bareName(field) === "");
  const header = named ?? fitting.findLast((row) => !isUnits(row) && !row.comment) ?? fitting.at(-1);
  const last = above.findLast(({ comment }) => !comment);
  if (header || !last || last.fields.length < 2) return header?.fields;
  if (delimiter !== SPACES) return last.fields;
  // Words that cannot be matched to the columns may still say that these are not in the usual order.
  const [x, u] = ["x", "u"].map((name) => last.fields.findIndex((field) => bareName(field) === name));
  if (u < 0 || x < u) return undefined;
  throw new InputError(
    `Line ${last.line} has ${last.fields.length} names for ${width} columns. Put names with spaces in quotes.`,
  );
}

export function readTable(text: string): Table {
  const { rows: all, delimiter } = readRows(text);
  const content = all.filter(({ comment }) => !comment);
  const rows = content.slice(startOf(content));
  const widest = rows
    .slice(0, 3)
    .reduce((most, row) => (countNumbers(row.fields) > countNumbers(most.fields) ? row : most));
  const above = all.filter(({ line }) => line < rows[0].line);
  const header = headerOf(above, widest, delimiter);
  const names = header ?? widest.fields.map(() => "");
  // A field too many, or between spaces one too few, shifts its neighbours into the wrong columns.
  const shifted = rows.find(
    ({ fields }) =>
      (fields.length > names.length && isNumber(fields[names.length]) && countNumbers(fields) > 1) ||
      (delimiter === SPACES && fields.length < names.length && fields.length > 1 && fields.every(isNumber)),
  );
  if (shifted) {
    throw new InputError(
      `Line ${shifted.line}, ${quote(shifted.fields.join(delimiter))}, has ${shifted.fields.length} fields, but ` +
        `the ${header ? "header" : "first row"} has ${names.length}. Give every row the same columns` +
        (delimiter === "," ? ", and put numbers that hold a comma in quotes." : "."),
    );
  }
  return { names, rows, delimiter };
}

export function entryOf({ fields, line }: Row, column: number): Entry {
  return { text: fields[column] ?? "", line };
}

export function columnName({ names }: Table, column: number): string {
  return `column ${names[column] ? quote(names[column]) : column + 1}`;
}

/** The decimal mark of these columns. What a reader should know of the choice is added to `notes`. */
export function markOf(
  table: Table,
  columns: number[],
  decimal: DecimalChoice,
  notes: string[],
): DecimalMark {
  function* entries(): Generator<Entry> {
    for (const row of table.rows) for (const column of columns) yield entryOf(row, column);
  }
  return decimal === "auto" ? decimalMarkOf(entries(), table.delimiter, notes) : decimal;
}

export interface Matrix {
  rows: number;
  columns: number;
  /** Row after row. */
  values: Float64Array;
  notes: string[];
}

/** A table in which every entry is a number, such as a field on a grid. */
export function readMatrix(text: string, decimal: DecimalChoice = "auto"): Matrix {
  const table = readTable(text);
  const columns = [...table.names.keys()];
  const notes: string[] = [];
  const mark = markOf(table, columns, decimal, notes);
  const places = columns.map((column) => columnName(table, column));
  const values = table.rows.flatMap((row) =>
    places.map((place, column) => readNumber(entryOf(row, column), mark, place, "Put a number there.")),
  );
  return { rows: table.rows.length, columns: columns.length, values: Float64Array.from(values), notes };
}
