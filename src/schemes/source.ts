/** Any scheme as text that can be edited and gives the same operator. */
import { InputError } from "../input/errors.ts";
import { own } from "../input/json.ts";
import { resolveClosure } from "./catalogue/closure-family.ts";
import { findEntry, type CatalogueEntry } from "./catalogue/index.ts";
import { completeChoice, resolveScheme, type SchemeChoice } from "./choice.ts";
import { setValue } from "./language/adjustable.ts";
import { programOf } from "./language/compile.ts";
import { solvedOf, type Scheme } from "./scheme.ts";

/** The catalogue writes one relation to a line, with primes. */
const isSecond = (line: string): boolean => line.includes("f''");

function linesOf(entry: CatalogueEntry, closure: string | null): string[] {
  if (entry.interior === null) {
    throw new InputError(
      `${entry.name} uses every node of the line, so no relation describes it. Start from lele10 or cd20 instead.`,
    );
  }
  const rows = closure === null ? [] : resolveClosure(entry, closure).rows.split("\n");
  return [...entry.interior.split("\n"), ...rows];
}

function isCombined(scheme: Scheme): boolean {
  return solvedOf(scheme).some(({ component }) => component > 0);
}

/** A second derivative from elsewhere is written out, unless it is bound up with a first. */
function withSecond(lines: string[], scheme: Scheme, second: string): string[] {
  if (second === "auto") return lines;
  if (isCombined(scheme)) return [...lines, `second ${second}`];
  const first = lines.filter((line) => !isSecond(line));
  if (typeof scheme.second === "string") return first;
  const other = findEntry(second);
  if (!other?.interior || isCombined(scheme.second)) return [...first, `second ${second}`];
  return [...first, ...linesOf(other, completeChoice(second).closure).filter(isSecond)];
}

function withValues(source: string, params: SchemeChoice["params"]): string {
  const { names } = programOf(source);
  return Object.entries(params).reduce(
    (text, [name, value]) => (names.has(name) ? setValue(text, name, value) : text),
    source,
  );
}

/** With the choice's parameters, closure and second derivative written in. */
export function sourceOf(
  given: string | Partial<SchemeChoice>,
  typed: Readonly<Record<string, string>> = {},
): string {
  const choice = completeChoice(given);
  const scheme = resolveScheme(choice, typed);
  const entry = findEntry(choice.id);
  if (entry) {
    const lines = withSecond(linesOf(entry, choice.closure), scheme, choice.second);
    return withValues(`# ${scheme.label}\n${lines.join("\n")}\n`, choice.params);
  }
  const source = withValues(own(typed, choice.id) ?? "", choice.params);
  return choice.second === "auto" ? source : `${source}\nsecond ${choice.second}`;
}
