/** Words, numbers and sums as they appear in exported code. */
import { derivativeName, type Term } from "../scheme.ts";
import type { Weight } from "./listing.ts";

const WIDTH = 92;

const SPELLINGS: Readonly<Record<string, string>> = {
  ...{ "–": "-", "−": "-", "′": "'", "“": "'", "”": "'", "’": "'" },
  ...{ α: "alpha", β: "beta", γ: "gamma", η: "eta", σ: "sigma", π: "pi" },
};

/**
 * Text that can only be a comment. It keeps a short list of characters, with none that can end a comment or a
 * docstring, continue a line, or start a directive or a TeX command.
 */
export function inert(text: string): string {
  return [...text.normalize("NFKD").replace(/\p{M}/gu, "")]
    .map((character) => SPELLINGS[character] ?? character)
    .join("")
    .replace(/[^A-Za-z\d.,:;()'+=_/-]+/g, " ")
    .trim();
}

/** Joins pieces with spaces, and breaks lines only between them. */
export function wrapPieces(pieces: readonly string[], width: number = WIDTH): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + piece.length < width) lines[last] += ` ${piece}`;
    else lines.push(piece);
  }
  return lines;
}

export function wrapWords(text: string): string[] {
  return wrapPieces(text.split(" "), WIDTH - 12);
}

export function wrapFormula(formula: string): string[] {
  return wrapPieces(formula.split(/ (?=[-+=] )/), WIDTH - 8);
}

/** `real` writes a number, given as JavaScript prints it, as a floating-point literal. */
export function numberText({ value, exact }: Weight, real: (digits: string) => string = String): string {
  if (!exact) return real(String(value.valueOf()));
  return `${real(`${value.s * value.n}`)}${value.d === 1n ? "" : `/${real(String(value.d))}`}`;
}

/** The terms of a sum, each after the first with its sign in front. */
export function sumPieces(
  terms: readonly (readonly [string, Weight])[],
  times: string,
  real: (digits: string) => string = String,
): string[] {
  if (terms.length === 0) return [real("0")];
  return terms.map(([symbol, weight], index) => {
    const size = weight.value.abs();
    const sign = weight.value.s < 0n ? (index ? "- " : "-") : index ? "+ " : "";
    return `${sign}${size.equals(1) ? "" : numberText({ ...weight, value: size }, real) + times}${symbol}`;
  });
}

export function indexText(base: string, offset: number): string {
  return offset === 0 ? base : `${base}${offset > 0 ? "+" : ""}${offset}`;
}

/** A relation from its two sides, for a comment. */
export function formulaText(sides: (readonly [Term, Weight])[][]): string {
  const symbol = ({ role, derivative, offset }: Term): string => {
    const spacing = derivative === 0 ? "" : derivative === 1 ? "h " : `h^${derivative} `;
    return `${spacing}${role === "input" ? "f" : derivativeName(derivative)}[${indexText("j", offset)}]`;
  };
  const sum = (side: (readonly [Term, Weight])[]): string =>
    sumPieces(
      side.map(([term, weight]) => [symbol(term), weight]),
      " ",
    ).join(" ");
  return sides.map(sum).join(" = ");
}

export function indent(lines: readonly string[], by: string): string[] {
  return lines.map((line) => `${by}${line}`.trimEnd());
}
