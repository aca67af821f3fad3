import type { JsonObject } from "../input/json.ts";
import { presetCell } from "./check.ts";

/** The run cell of a problem, with later params taking the place of earlier ones. */
export function runOf(problem: string, ...params: object[]): JsonObject {
  return presetCell(problem, { id: "", name: "", params: Object.assign({}, ...params) as JsonObject });
}
