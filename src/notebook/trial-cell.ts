/** For tests: the result of a notebook's only cell. */
import type { JsonObject } from "../input/json.ts";
import type { CellResult, Host } from "./cell.ts";
import { evaluateNotebook } from "./evaluate.ts";

export async function evaluate(cell: JsonObject, host?: Host): Promise<CellResult> {
  return (await evaluateNotebook({ format: 1, cells: [cell] }, host))[0];
}
