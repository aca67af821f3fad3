/** Writes a relation with numbers in it as a line of the scheme language. */
import Fraction from "fraction.js";
import { valueText } from "./error-terms.ts";
import { derivativeName, leadingTerm, type Relation, type Term } from "./scheme.ts";

export function sampleSource({ role, derivative, offset }: Term): string {
  return `${role === "input" ? "f" : derivativeName(derivative)}[${new Fraction(offset).toFraction()}]`;
}

function spacing(power: number): string {
  return power === 1 ? "h" : `h^${power}`;
}

export function relationSource({ terms, rounded }: Relation): string {
  const main = leadingTerm(terms).derivative;
  const side = (role: Term["role"], sign: number, units: number): string => {
    const pieces = terms
      .filter((term) => term.role === role && term.exact.n !== 0n)
      .sort((a, b) => a.derivative - b.derivative || a.offset - b.offset)
      .map((term) => {
        const size = valueText({ exact: term.exact.abs(), rounded });
        const power = term.derivative - units;
        const value = `${size === "1" ? "" : `${size} `}${sampleSource(term)}`;
        const scaled = power === 0 ? value : `${value}${power > 0 ? " " : "/"}${spacing(Math.abs(power))}`;
        return `${sign * term.exact.valueOf() < 0 ? "-" : "+"} ${scaled}`;
      });
    return pieces.join(" ").replace(/^\+ /, "").replace(/^- /, "-") || "0";
  };
  const right = side("input", -1, 0);
  return `${side("output", 1, main)} = ${main === 0 ? right : `(${right})/${spacing(main)}`}`;
}
