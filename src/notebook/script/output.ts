/** Gathers what a script prints, plots and tabulates, within limits. */
import type { Figure, PlotFigure, TableFigure } from "../../figures/figure.ts";
import { InputError, quote } from "../../input/errors.ts";
import { isObject, own, type Json } from "../../input/json.ts";
import type { CellResult } from "../cell.ts";
import { requireAtMost, SCRIPT_LIMITS } from "./limits.ts";
import { plotOf } from "./plots.ts";

type Entry = TableFigure["rows"][number]["cells"][number];

function entryOf(value: Json | undefined, column: string): Entry {
  if (typeof value === "object" && value !== null) {
    throw new InputError(
      `In table, the column ${quote(column)} holds a list or object. Give numbers or text.`,
    );
  }
  return typeof value === "boolean" ? String(value) : (value ?? null);
}

function tableOf(id: string, rows: unknown): TableFigure {
  if (!Array.isArray(rows) || !rows.every(isObject)) {
    throw new InputError("A table takes a list of objects, such as [{ nodes: 16, error: 0.01 }].");
  }
  requireAtMost(rows.length, SCRIPT_LIMITS.rows, "rows in a table");
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  requireAtMost(columns.length, SCRIPT_LIMITS.columns, "columns in a table");
  const filled = rows.map((row) => ({ cells: columns.map((column) => entryOf(own(row, column), column)) }));
  return { kind: "table", id, title: "The script's table", columns, rows: filled };
}

function arraysOf(plot: PlotFigure): [string, Float64Array][] {
  const parts =
    plot.kind === "map"
      ? Object.entries({ x: plot.xs, y: plot.ys, values: plot.values })
      : plot.series.flatMap(({ x, y }, index) =>
          Object.entries({ [`x${index + 1}`]: x, [`y${index + 1}`]: y }),
        );
  return parts.map(([name, values]) => [`${plot.id}.${name}`, values as Float64Array]);
}

export class Output {
  readonly printed: string[] = [];
  readonly warnings: Set<string> = new Set();
  private readonly plots: PlotFigure[] = [];
  private readonly tables: TableFigure[] = [];
  private roomToPrint: number = SCRIPT_LIMITS.printedCharacters;

  /** Too much is cut and not refused: a line printed for debugging should not end the script. */
  print(line: unknown): void {
    const text = typeof line === "string" ? line : "";
    const isFull = this.printed.length === SCRIPT_LIMITS.printedLines || this.roomToPrint <= 0;
    if (isFull || text.length > this.roomToPrint) this.warnings.add("The script printed more than is shown.");
    if (isFull) return;
    this.printed.push(text.slice(0, this.roomToPrint));
    this.roomToPrint -= text.length;
  }

  plot(data: unknown, options: unknown): void {
    const plot = plotOf(`plot${this.plots.length + 1}`, data, options);
    const count = [...this.plots, plot].flatMap(arraysOf).reduce((sum, [, { length }]) => sum + length, 0);
    requireAtMost(count, SCRIPT_LIMITS.numbers, "numbers in its plots");
    this.add(this.plots, plot);
  }

  table(rows: unknown): void {
    const table = tableOf(`table${this.tables.length + 1}`, rows);
    const { length } = JSON.stringify([...this.tables, table]);
    requireAtMost(length, SCRIPT_LIMITS.characters, "characters in its tables");
    this.add(this.tables, table);
  }

  result(): Pick<CellResult, "values" | "data" | "figures" | "warnings"> {
    const tables = this.tables.map(({ columns, rows }) =>
      rows.map(({ cells }) => Object.fromEntries(columns.map((column, index) => [column, cells[index]]))),
    );
    return {
      values: { printed: this.printed, tables },
      data: Object.fromEntries(this.plots.flatMap(arraysOf)),
      figures: [...this.plots, ...this.tables],
      warnings: [...this.warnings],
    };
  }

  private add<T extends Figure>(list: T[], figure: T): void {
    requireAtMost(this.plots.length + this.tables.length + 1, SCRIPT_LIMITS.figures, "plots and tables");
    list.push(figure);
  }
}
