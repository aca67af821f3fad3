import type { JsonObject } from "../../input/json.ts";

export function ficoRun(problem: string, params: JsonObject, constants: JsonObject = {}): JsonObject {
  return { kind: "run", problem, params: { method: "fico", ...params, fico: constants } };
}
