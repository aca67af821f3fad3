/** A data cell's table as other cells use it: as points, or as a function in formulas. */
import type { Series } from "../../../figures/figure.ts";
import { InputError, quote } from "../../../input/errors.ts";
import { own } from "../../../input/json.ts";
import { readOptions, type ValuesOf } from "../../../input/options.ts";
import { readPoints, type Points } from "../../../input/table/columns.ts";
import { readTable } from "../../../input/table/table.ts";
import type { Named } from "../../../numerics/expression/formula.ts";
import { CONSTANTS, FUNCTIONS } from "../../../numerics/expression/functions.ts";
import type { Curve } from "../../../numerics/expression/tree.ts";
import { interpolant } from "../../../numerics/interpolant.ts";
import { signalOf, type Signal } from "../../../problems/data/signal.ts";
import type { CellContext } from "../../cell.ts";
import { GRID_SUFFIX, mentionsData } from "./names.ts";
import { LONGEST_TABLE, readingOptions, tableTooLong } from "./options.ts";

type Reading = ValuesOf<typeof readingOptions>;

const RESERVED = [...Object.keys({ ...FUNCTIONS, ...CONSTANTS }), "x", "y", "z", "t", "h", "xi", "and", "or"];
/** Points to a polynomial. On irregular nodes one of high degree would swing far from the data. */
const ORDERS = { uniform: 8, stretched: 8, irregular: 4 };

export function requireFreeName(name: string, variables: Named = {}): void {
  if (!RESERVED.includes(name) && !Object.hasOwn(variables, name)) return;
  throw new InputError(`${quote(name)} already has a meaning in formulas. Give the data cell another name.`);
}

export function pointsOf(reading: Reading): Points {
  if (reading.table.length > LONGEST_TABLE) throw tableTooLong();
  return readPoints(readTable(reading.table), reading);
}

/** Its faults are reported in another cell, so they say where they lie. */
function fromCell<T>(name: string, { tables = {} }: CellContext, use: (reading: Reading) => T): T {
  const given = own(tables, name);
  if (!given) throw new InputError(`There is no data cell named ${quote(name)}. Add one, or choose another.`);
  try {
    return use(readOptions(readingOptions, given));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`In the data cell ${quote(name)}: ${error.message}`)
      : error;
  }
}

export function overlayOf(name: string, context: CellContext): Series {
  const { x, u } = fromCell(name, context, pointsOf);
  return { label: name, key: `data ${name}`, x, y: u, style: "points" };
}

function curvesOf({ line, u, spacing }: Signal): [values: Curve, grid: Curve] {
  const { x, periodic, domain } = line;
  const length = domain[1] - domain[0];
  const xi = x.map((_, node) => node / (periodic ? x.length : x.length - 1));
  return [
    interpolant({ x, u, period: periodic ? length : undefined }, ORDERS[spacing.kind]),
    interpolant(
      { x: xi, u: x, period: periodic ? 1 : undefined, gain: periodic ? length : 0 },
      ORDERS[spacing.kind],
    ),
  ];
}

/** The variables, joined by the data cells that these params name. `warnings` tells of data that end too soon. */
export function withData(
  params: Record<string, unknown>,
  context: CellContext,
): { variables: Named; warnings: string[] } {
  const texts = [JSON.stringify(params)];
  const warnings: string[] = [];
  const curves = Object.keys(context.tables ?? {})
    .filter((name) => mentionsData(texts, name))
    .flatMap((name): [string, Curve][] => {
      requireFreeName(name, context.variables);
      const signal = fromCell(name, context, (reading) => signalOf(pointsOf(reading), reading.ends));
      const { domain, periodic, spacing } = signal.line;
      const across: unknown[] = Array.isArray(params.domain) ? params.domain.flat().slice(0, 2) : [];
      const beyond = across.some(
        (end) => Number(end) < domain[0] - spacing / 2 || Number(end) > domain[1] + spacing / 2,
      );
      if (beyond && !periodic && texts[0].includes(`${name}(x)`)) {
        const [from, to] = domain.map((end) => Number(end.toPrecision(6)));
        warnings.push(
          `The data ${quote(name)} cover only $x$ = ${from} to ${to}. Beyond that their end values hold.`,
        );
      }
      const [values, grid] = curvesOf(signal);
      return [
        [name, values],
        [name + GRID_SUFFIX, grid],
      ];
    });
  return { variables: { ...context.variables, ...Object.fromEntries(curves) }, warnings };
}
