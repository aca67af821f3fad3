/** What one notebook adds to the script's types: its variables, and the ids that completion offers. */
import { isObject, own, type Json, type JsonObject } from "../../input/json.ts";
import type { Cell } from "../../notebook/document.ts";
import { referenceName } from "../../notebook/variables.ts";
import { catalogue } from "../../schemes/catalogue/index.ts";
import { allIntegrators } from "../../time/catalogue.ts";

const DEEPEST = 5;

function typeOf(value: Json | undefined, variables: JsonObject, depth: number): string {
  if (value === undefined || depth > DEEPEST) return "unknown";
  const name = referenceName(value);
  if (name !== undefined) return typeOf(own(variables, name), variables, depth + 1);
  if (Array.isArray(value)) {
    const types = [...new Set(value)].slice(0, 4).map((item) => typeOf(item, variables, depth + 1));
    return `(${[...new Set(types)].join(" | ") || "never"})[]`;
  }
  if (!isObject(value)) return value === null ? "null" : typeof value;
  const members = Object.entries(value).slice(0, depth === 0 ? undefined : 12);
  return `{ ${members.map(([key, item]) => `${JSON.stringify(key)}: ${typeOf(item, variables, depth + 1)};`).join(" ")} }`;
}

function idsOf(names: unknown[]): string {
  const members = [...new Set(names)].map((name) =>
    typeof name === "string" ? `${JSON.stringify(name)}: true;` : "",
  );
  return `{ ${members.join(" ")} }`;
}

export function declarationsFor(variables: JsonObject, cells: readonly Cell[]): string {
  const named = (kind: string): unknown[] =>
    cells.filter((cell) => cell.kind === kind).map(({ name }) => name);
  return [
    `interface Variables ${typeOf(variables, variables, 0)}`,
    `interface SchemeIds ${idsOf([...catalogue.map(({ id }) => id), ...named("scheme")])}`,
    `interface IntegratorIds ${idsOf([...allIntegrators.map(({ id }) => id), ...named("tableau")])}`,
  ].join("\n");
}
