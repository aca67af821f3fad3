/** What the scheme cell hands to its panel, as plain data. */
import type { Place } from "../../input/errors.ts";
import { valueText, type Accuracy } from "../../schemes/error-terms.ts";
import type { Adjustable } from "../../schemes/language/adjustable.ts";
import type { Finding } from "../../schemes/language/finding.ts";
import { valueLatex } from "../../schemes/latex.ts";
import { leadingTerm, type End, type Relation, type System } from "../../schemes/scheme.ts";

export interface Weight {
  /** In spacings from the row's own node: whole or half. */
  offset: number;
  value: number;
  /** "14/9", or a decimal if decimals went in. */
  text: string;
  latex: string;
}

/** The weights of one derivative. Outputs are on the left side and inputs (f itself) on the right. */
export interface StencilRow {
  role: "input" | "output";
  derivative: number;
  weights: Weight[];
}

/** One relation, for h = 1 and scaled so that its main output has the weight 1. */
export interface StencilDiagram {
  /** The derivative that it is for; 0 in a filter or an interpolation. */
  derivative: number;
  /** Null in the interior. */
  position: { end: End; distance: number } | null;
  /** Outputs by rising derivative, then the input. */
  rows: StencilRow[];
  /** Null for a row that is not in the source: a mirror image or a derived closure. */
  place: Place | null;
}

/** With an error in the source, `findings` holds it and the other lists are empty. */
export interface SchemeDetails {
  /** The text that all places refer to. */
  source: string;
  findings: Finding[];
  /** The interior relations as written, then a line with the values of their names. */
  latex: string[];
  closureLatex: string[];
  /** One for each derivative, lowest first. */
  accuracy: Accuracy[];
  /** The solved unknowns. `setValue` can pin any of them. */
  coefficients: { name: string; nameLatex: string; value: number; text: string; latex: string }[];
  adjustable: (Adjustable & { nameLatex: string })[];
  /** The interior, then the left end, then the right. */
  stencils: StencilDiagram[];
  /** The rows that stand in for missing ones on a bounded line, as source; otherwise null. */
  derivedClosure: string | null;
}

function diagramOf(relation: Relation, position: StencilDiagram["position"], source: string): StencilDiagram {
  const { terms, rounded, written } = relation;
  const main = leadingTerm(terms);
  const rows: StencilRow[] = [];
  const sorted = terms.toSorted(
    (a, b) => b.role.localeCompare(a.role) || a.derivative - b.derivative || a.offset - b.offset,
  );
  for (const { role, derivative, offset, exact } of sorted) {
    if (rows.at(-1)?.role !== role || rows.at(-1)?.derivative !== derivative)
      rows.push({ role, derivative, weights: [] });
    const weight = { exact: (role === "input" ? exact.neg() : exact).div(main.exact), rounded };
    const [text, latex] = [valueText(weight, 6), valueLatex(weight, 6)];
    rows.at(-1)?.weights.push({ offset, value: weight.exact.valueOf(), text, latex });
  }
  const place = written?.equation.place;
  return { derivative: main.derivative, position, rows, place: place?.text === source ? place : null };
}

export function diagramsOf(systems: readonly System[], source: string): StencilDiagram[] {
  const atEnd = (end: End): StencilDiagram[] =>
    systems.flatMap((system) =>
      system[end].flatMap((rows, distance) => rows.map((row) => diagramOf(row, { end, distance }, source))),
    );
  const interior = systems.flatMap((system) => system.interior.map((row) => diagramOf(row, null, source)));
  return [...interior, ...atEnd("left"), ...atEnd("right")];
}
