/** The numbers that an exercise or a goal takes from the cell that it measures. */
import { InputError, quote, unknownName } from "../../../input/errors.ts";
import { isObject, type Json, type JsonObject } from "../../../input/json.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import type { CellContext, CellResult } from "../../cell.ts";

export async function runMeasure({ measure, host }: CellContext): Promise<CellResult> {
  if (!measure) throw new InputError('"measure" must be a cell that computes, such as {"kind": "gsa"}.');
  const [result] = await host.spread({ jobs: [measure] });
  if (result.status === "error") throw new InputError(`The measure cannot be computed. ${result.message}`);
  return result;
}

/** Every number by its dotted path, such as `re.0`. One that is null, for want of a value, is NaN. */
export function numbersIn(values: JsonObject): Map<string, number> {
  const within = (value: Json, path: string): [string, number][] => {
    if (value === null || typeof value === "number") return [[path, value ?? NaN]];
    if (!Array.isArray(value) && !isObject(value)) return [];
    return Object.entries(value).flatMap(([key, inner]) => within(inner, path ? `${path}.${key}` : key));
  };
  return new Map(within(values, ""));
}

/** The value of a formula in such paths, as in `2 pi/qWaveOnset.0`. */
export function quantityOf(formula: string, numbers: ReadonlyMap<string, number>): number {
  const values: Record<string, number> = {};
  const text = formula.replace(/[A-Za-z]\w*(\.\w+)*/g, (path) => {
    const number = numbers.get(path);
    if (number === undefined && path.includes(".")) throw unknownName("value", path, [...numbers.keys()]);
    if (number === undefined) return path;
    const name = path.replaceAll(".", "_");
    values[name] = number;
    return name;
  });
  try {
    return readFormula(text, { coordinates: [], values }).evaluate([]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const known = [...numbers.keys()].slice(0, 12).join(", ") || "none";
    throw new InputError(`${quote(formula)}: ${error.message} The measure's values include: ${known}.`);
  }
}
