import type { JsonObject } from "../../input/json.ts";
import type { Field } from "../store/fields.ts";

/** The variables that these fields are tied to, or name in a formula, in the notebook's order. */
export function leversOf(fields: readonly Field[], variables: JsonObject): string[] {
  const read = fields.flatMap(({ option, value, variable }): string[] => {
    if (variable !== undefined) return [variable];
    const isFormula = option.control.type === "expression" && typeof value === "string";
    return (isFormula && value.match(/[\p{L}_][\p{L}\d_]*/gu)) || [];
  });
  return Object.keys(variables).filter((name) => read.includes(name));
}
