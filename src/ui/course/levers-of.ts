import type { JsonObject } from "../../input/json.ts";
import type { Option } from "../../input/options.ts";
import type { Field } from "../store/fields.ts";

interface Lever {
  name: string;
  /** The option that is tied to it. A variable that only a formula names has none. */
  reader?: Option<unknown>;
}

/** The variables that these fields are tied to, or name in a formula, in the notebook's order. */
export function leversOf(fields: readonly Field[], variables: JsonObject): Lever[] {
  const named = fields.flatMap(({ option, value }): string[] =>
    option.control.type === "expression" && typeof value === "string"
      ? (value.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [])
      : [],
  );
  return Object.keys(variables).flatMap((name) => {
    const reader = fields.find(({ variable }) => variable === name)?.option;
    return reader || named.includes(name) ? [{ name, reader }] : [];
  });
}
