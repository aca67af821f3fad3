/** Two columns of a table as the points (x, u). */
import { InputError, quote, unknownName } from "../errors.ts";
import { canonical, isNumber, printedUnits, readNumber, type DecimalChoice } from "./numbers.ts";
import { bareName, columnName, entryOf, markOf, type Table } from "./table.ts";

export interface Reading {
  /** A column's name, or its number from 1. If empty it is found from the header. */
  x?: string;
  u?: string;
  decimal?: DecimalChoice;
  /** Leaves out rows that lack a number in either column. */
  skip?: boolean;
}

/** Sorted by x. */
export interface Points {
  x: Float64Array;
  u: Float64Array;
  /** The line of the text that each came from. */
  lines: number[];
  /** The unit of the last printed digit of each x. */
  units: Float64Array;
  /** The user's own text. */
  names: { x: string; u: string };
  /** What was decided on the user's behalf, in plain text. */
  notes: string[];
}

const TIMES = ["t", "time"];
const ABSCISSAS = [...TIMES, "position", "distance", "depth", "kh"];

function findColumn({ names }: Table, wanted: string): number | undefined {
  const name = wanted.trim();
  if (name === "") return undefined;
  if (/^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= names.length) return Number(name) - 1;
  const exact = [...names.keys()].filter((column) => names[column] === name);
  const loose = [...names.keys()].filter(
    (column) => names[column] && bareName(names[column]) === bareName(name),
  );
  const found = exact.length > 0 ? exact : loose;
  if (found.length < 2) return found.at(0);
  throw new InputError(
    `Columns ${found[0] + 1} and ${found[1] + 1} are both named ${quote(name)}. ` +
      'Choose by number with the option "x" or the option "u".',
  );
}

export function chooseColumns(table: Table, { x = "", u = "" }: Reading): [number, number] {
  const { names, rows } = table;
  const labels = names.map((name, column) => name.slice(0, 60) || String(column + 1));
  const given = (wanted: string): number | undefined => {
    const column = findColumn(table, wanted);
    if (column === undefined && wanted.trim()) throw unknownName("column", wanted, labels);
    return column;
  };
  let [across, up] = [given(x), given(u)];
  const free = (column: number | undefined): boolean =>
    column !== undefined && column !== across && column !== up;
  const named = (...wanted: string[]): number | undefined =>
    wanted.map((name) => findColumn(table, name)).find(free);
  up ??= named("u");
  // Beside a time and with no u, x is a displacement.
  if (up === undefined && names.length === 2) across ??= named(...TIMES);
  across ??= named("x") ?? named(...ABSCISSAS);

  const numeric = [...names.keys()].filter((column) =>
    rows.some(({ fields }) => isNumber(fields[column] ?? "")),
  );
  // Under a header, a column without a name holds the row numbers that a program has added.
  const headed = numeric.filter((column) => names[column] !== "");
  const rest = (headed.length >= 2 ? headed : numeric.length >= 2 ? numeric : [...names.keys()]).filter(free);
  const needed = Number(across === undefined) + Number(up === undefined);
  if (rest.length < needed) {
    throw new InputError(
      `Line ${rows[0].line}, ${quote(rows[0].fields.join(table.delimiter))}, has one column of numbers. ` +
        "Give two, x and u, separated by commas, semicolons, tabs or spaces.",
    );
  }
  if (needed > 0 && rest.length > needed) {
    const options = [across === undefined && 'the option "x"', up === undefined && 'the option "u"'];
    throw new InputError(
      `It is unclear which columns are x and u. Set ${options.filter(Boolean).join(" and ")} to one of ` +
        `${rest
          .slice(0, 12)
          .map((column) => quote(labels[column]))
          .join(", ")}.`,
    );
  }
  return [across ?? rest[0], up ?? rest[needed - 1]];
}

export function readPoints(table: Table, reading: Reading = {}): Points {
  const columns = chooseColumns(table, reading);
  const [across, up] = columns;
  const places = columns.map((column) => columnName(table, column));
  const names = { x: table.names[across] || "x", u: table.names[up] || "u" };
  const notes: string[] = [];
  if ((!reading.x && bareName(names.x) !== "x") || (!reading.u && bareName(names.u) !== "u")) {
    notes.push(`x is ${places[0]} and u is ${places[1]}.`);
  }
  const mark = markOf(table, columns, reading.decimal ?? "auto", notes);
  const faulty = new Set(
    reading.skip ? table.rows.filter((row) => !columns.every((at) => isNumber(entryOf(row, at).text))) : [],
  );
  const [firstFaulty] = faulty;
  if (firstFaulty) {
    notes.push(
      faulty.size === 1
        ? `Line ${firstFaulty.line} lacks a number and is skipped.`
        : `${faulty.size} rows lack a number and are skipped, the first on line ${firstFaulty.line}.`,
    );
  }
  const remedy = 'Mend or remove the row, or leave such rows out with the option "skip".';
  const points = table.rows
    .filter((row) => !faulty.has(row))
    .map((row) => ({
      row,
      x: readNumber(entryOf(row, across), mark, places[0], remedy),
      u: readNumber(entryOf(row, up), mark, places[1], remedy),
    }));
  if (points.length === 0)
    throw new InputError(`No row has numbers in both ${places.join(" and ")}. Choose others.`);
  if (points.some(({ x }, at) => at > 0 && x < points[at - 1].x)) {
    points.sort((one, other) => one.x - other.x);
    notes.push("The rows are put in order of increasing x.");
  }
  return {
    x: Float64Array.from(points, ({ x }) => x),
    u: Float64Array.from(points, ({ u }) => u),
    lines: points.map(({ row }) => row.line),
    units: printedUnits(points.map(({ row }) => canonical(row.fields[across], mark) ?? "")),
    names,
    notes,
  };
}
