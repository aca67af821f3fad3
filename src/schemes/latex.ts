/** Typesets relations for KaTeX, grouped as they were written. */
import type { Expression, Sample } from "./language/syntax.ts";
import { GREEK } from "./language/symbols.ts";
import type { NamedValue, Relation } from "./scheme.ts";

/** `alpha1` and `alpha_1` both become a Greek letter with a subscript. Names hold no TeX commands. */
export function nameLatex(name: string): string {
  const [stem] = name.split(/[\d_]/);
  const subscript = name.slice(stem.length).replace(/^_/, "").replace(/[{}]/g, "").replaceAll("_", ",");
  const letter = GREEK.has(stem) ? `\\${stem}` : stem.length === 1 ? stem : `\\mathit{${stem}}`;
  return subscript ? `${letter}_{${subscript}}` : letter;
}

function numberLatex(text: string): string {
  return text.replace(/e\+?(-?\d+)/i, " \\cdot 10^{$1}");
}

export function valueLatex({ exact, rounded }: NamedValue, digits: number = 15): string {
  if (rounded || exact.d === 1n) return numberLatex(String(Number(exact.valueOf().toPrecision(digits))));
  return `${exact.s < 0n ? "-" : ""}\\frac{${exact.n}}{${exact.d}}`;
}

function sampleLatex({ role, derivative, offset }: Sample, origin: Origin): string {
  const letter = role === "output" && derivative === 0 ? "g" : "f";
  const primes = derivative > 3 ? `^{(${derivative})}` : "'".repeat(derivative);
  const position = origin.index + offset;
  const size = Number.isInteger(position) ? Math.abs(position) : `${Math.abs(2 * position)}/2`;
  const sign = position < 0 ? "-" : origin.letter ? "+" : "";
  return `${letter}${primes}_{${origin.letter}${position === 0 && origin.letter ? "" : `${sign}${size}`}}`;
}

/** The row's own node is `letter` + `index`: j in the interior, 1, 2, … on the left, N, N - 1, … on the right. */
interface Origin {
  letter: string;
  index: number;
}

function ungrouped(expression: Expression): Expression {
  return expression.kind === "group" ? expression.inner : expression;
}

function productLatex(parts: { divides: boolean; factor: Expression }[], origin: Origin): string {
  let line = "";
  for (let index = 0; index < parts.length; index++) {
    const { divides, factor } = parts[index];
    const over = (top: string, bottom: Expression): string =>
      `\\frac{${top}}{${latexOf(ungrouped(bottom), origin)}}`;
    if (divides) line = over(line, factor);
    else {
      const divisor = parts[index + 1]?.divides ? parts[++index].factor : null;
      const bare = latexOf(divisor ? ungrouped(factor) : factor, origin);
      const piece = divisor ? over(bare, divisor) : factor.kind === "sum" ? `\\left(${bare}\\right)` : bare;
      line +=
        line === ""
          ? piece
          : `${/^(?:\\frac\{)?[\d.]/.test(piece) && factor.kind !== "group" ? " \\cdot" : "\\,"} ${piece}`;
    }
  }
  return line;
}

function latexOf(expression: Expression, origin: Origin): string {
  switch (expression.kind) {
    case "number":
      return numberLatex(expression.text);
    case "name":
      return nameLatex(expression.name);
    case "spacing":
      return "h";
    case "sample":
      return sampleLatex(expression, origin);
    case "group":
      return `\\left(${latexOf(expression.inner, origin)}\\right)`;
    case "sum":
      return expression.parts
        .map(({ negative, term }, index) => `${negative ? "- " : index ? "+ " : ""}${latexOf(term, origin)}`)
        .join(" ");
    case "product":
      return productLatex(expression.parts, origin);
    case "power":
      return `{${latexOf(expression.base, origin)}}^{${latexOf(ungrouped(expression.exponent), origin)}}`;
  }
}

/** A line for each written relation, then one with the values of the names in them, if there are any. */
export function relationsLatex(relations: readonly Relation[]): string[] {
  const written = relations.flatMap((relation) => relation.written ?? []);
  const lines = written.map(({ equation: { position, left, right } }) => {
    const origin: Origin = !position
      ? { letter: "j", index: 0 }
      : position.end === "left"
        ? { letter: "", index: position.distance + 1 }
        : { letter: "N", index: -position.distance };
    return `${latexOf(left, origin)} = ${latexOf(right, origin)}`;
  });
  const values = [...new Map(written.flatMap((relation) => [...relation.values]))];
  if (values.length === 0) return lines;
  return [
    ...lines,
    values.map(([name, value]) => `${nameLatex(name)} = ${valueLatex(value)}`).join(",\\quad "),
  ];
}
