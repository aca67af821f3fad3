/** Between the text in a field and the value of an option. Text that cannot be read is kept, for the cell to refuse. */
import type { Json } from "../../input/json.ts";
import { readFormula } from "../../numerics/expression/formula.ts";

/** A number may be typed as a formula, such as `pi/2`, or as `$name` to read a variable. */
export function parseNumber(text: string): Json {
  try {
    return readFormula(text, { coordinates: [] }).at();
  } catch {
    return text.trim();
  }
}

/** Reads `0, 2pi`, `[0, 1]` and `[[0, 1], [0, 2]]`. */
export function parseNumbers(text: string): Json {
  try {
    const quoted = text.replace(/[^[\],\s][^[\],]*/g, (item) => JSON.stringify(parseNumber(item)));
    const list = JSON.parse(`[${quoted}]`) as Json[];
    return list.length === 1 ? list[0] : list;
  } catch {
    return text;
  }
}

/** A simple multiple of π as such, if that reads back as the very same number. */
function showNumber(value: number): string {
  const parts = [1, 2, 3, 4, 6, 8, 16].find((over) => Math.abs(Math.sin(value * over)) < 1e-13);
  const count = Math.round((value * (parts ?? 0)) / Math.PI);
  if (count === 0 || Math.abs(count) > 64) return String(value);
  const text = `${count === 1 ? "" : count === -1 ? "-" : count}π${parts === 1 ? "" : `/${parts}`}`;
  return parseNumber(text) === value ? text : String(value);
}

export function showValue(value: Json): string {
  if (typeof value === "number") return showNumber(value);
  if (value === null) return "";
  if (!Array.isArray(value)) return typeof value === "string" ? value : JSON.stringify(value);
  return value.map((item) => (Array.isArray(item) ? `[${showValue(item)}]` : showValue(item))).join(", ");
}
