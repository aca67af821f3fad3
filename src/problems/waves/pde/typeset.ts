/** Typed equations in TeX, as they are understood. */
import { InputError, type Place, textAt } from "../../../input/errors.ts";
import { FUNCTIONS } from "../../../numerics/expression/functions.ts";
import { parseExpression } from "../../../numerics/expression/parse.ts";
import { texOf } from "../../../numerics/expression/tex.ts";
import { call } from "../../../numerics/expression/tree.ts";
import { sidesOf, statementsOf, unbraced } from "./statements.ts";

/** Any name will do here: whether it has a meaning is for the run to say. */
function sideTex(place: Place): string {
  const text = unbraced(textAt(place));
  const words = text.match(/\p{L}[\p{L}\d_]*/gu) ?? [];
  const names = words
    .map((word) => word.replace(/_[xyt]+$/, ""))
    .filter((name) => !Object.hasOwn(FUNCTIONS, name));
  return texOf(parseExpression(text, ["pi", ...names], {}, { lap: (operand) => call("lap", operand) }));
}

/** Empty if the text cannot be read. */
export function equationsTex(text: string): string {
  try {
    const rows = statementsOf(text).map((place) => (sidesOf(place) ?? [place]).map(sideTex).join(" &= "));
    return `\\begin{aligned}${rows.join(" \\\\ ")}\\end{aligned}`;
  } catch (error) {
    if (error instanceof InputError) return "";
    throw error;
  }
}
