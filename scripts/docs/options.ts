/** The table of a set of declared options. */
import type { Control, NumberLimits, Option, Options } from "../../src/input/options.ts";
import { code, codes, notation, prose, table } from "./markdown.ts";

const LONGEST_DEFAULT = 90;

const TAKES: Partial<Record<Control["type"], string>> = {
  expression: "formula",
  toggle: "true or false",
  scheme: "[scheme](schemes.md#schemes)",
  integrator: "[integrator](schemes.md#integrators)",
  problem: "[problem](problems.md)",
  data: "a `data` cell's name",
  faces: "[faces](../open-boundaries.md#the-option-faces)",
};

/** Twelve digits, since the last of a computed default may differ between engines. */
function rounded(value: number): number {
  return Number(value.toPrecision(12));
}

function rangeOf({ min, max, above, integer }: NumberLimits): string {
  const limits = Object.entries({ ">": above, "≥": min, "≤": max }).flatMap(([sign, limit]) =>
    limit === undefined ? [] : `${sign} ${rounded(limit)}`,
  );
  return `${integer ? "integer" : "number"} ${limits.join(", ")}`.trim();
}

function takes({ control, default: value }: Option<unknown>): string {
  if (control.type === "number") return rangeOf(control);
  if (control.type === "choice") return codes(control.choices.map((choice) => choice.value));
  if (control.type === "schemes") return `${control.min} to ${control.max} [schemes](schemes.md#schemes)`;
  if (control.type === "text" && typeof value !== "string") return "JSON";
  return TAKES[control.type] ?? control.type;
}

export function valueText(value: unknown): string {
  if (value === "") return "empty";
  const round = (_: string, part: unknown): unknown => (typeof part === "number" ? rounded(part) : part);
  const text = typeof value === "string" ? value : JSON.stringify(value, round);
  return code(text.length > LONGEST_DEFAULT ? `${text.slice(0, LONGEST_DEFAULT).trimEnd()}…` : text);
}

function defaultOf({ control, default: value }: Option<unknown>): string {
  if (value === null && "unset" in control && control.unset) return `\`null\`: ${prose(control.unset)}`;
  const idOf = (scheme: unknown): unknown => {
    const { id, params = {} } = (scheme ?? {}) as { id?: string; params?: object };
    return id && Object.keys(params).length === 0 ? id : scheme;
  };
  if (control.type === "schemes" && Array.isArray(value)) return valueText(value.map(idOf));
  return valueText(control.type === "scheme" ? idOf(value) : value);
}

function rowsOf(options: Options, prefix: string): string[][] {
  return Object.entries(options).flatMap(([name, option]) => {
    const { control, help } = option;
    const path = prefix + name;
    return control.type === "group"
      ? [[code(path), "object", "", notation(help)], ...rowsOf(control.options, `${path}.`)]
      : [[code(path), takes(option), defaultOf(option), notation(help)]];
  });
}

export function optionTable(heading: string, options: Options): string {
  return table([heading, "Takes", "Default", "Meaning"], rowsOf(options, ""));
}

export function without(
  options: Options,
  leaves: (name: string, option: Option<unknown>) => boolean,
): Options {
  return Object.fromEntries(Object.entries(options).filter(([name, option]) => !leaves(name, option)));
}
