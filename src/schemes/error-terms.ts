/** The truncation error and the modified equation, typeset. */
import type Fraction from "fraction.js";
import { ONE } from "../numerics/fractions.ts";
import { valueLatex } from "./latex.ts";
import type { NamedValue, Solved } from "./scheme.ts";
import { errorTerms, type Truncation } from "./taylor.ts";

export interface Accuracy {
  /** 0 for a filter or an interpolation. */
  derivative: number;
  /** 0 if the scheme is inconsistent; null for a filter that changes nothing. */
  order: number | null;
  /** The factor of the leading term of computed minus exact, such as "1/2100". */
  constant: string;
  truncationLatex: string;
  /** Of convection for a first derivative and of diffusion for a second; otherwise null. */
  modifiedLatex: string | null;
}

const TERMS_SHOWN = 2;

/** A fraction where the input was exact, else a decimal. */
export function valueText({ exact, rounded }: NamedValue, digits: number = 15): string {
  return rounded ? String(Number(exact.valueOf().toPrecision(digits))) : exact.toFraction();
}

function derivativeLatex(order: number): string {
  return order > 3 ? `f^{(${order})}` : `f${"'".repeat(order)}`;
}

function partialLatex(order: number): string {
  if (order === 0) return "u";
  return order === 1
    ? "\\frac{\\partial u}{\\partial x}"
    : `\\frac{\\partial^{${order}} u}{\\partial x^{${order}}}`;
}

function termLatex({ order, constant }: Truncation, rounded: boolean, factor: string, of: string): string {
  const size: Fraction = constant.abs();
  const number = size.equals(ONE) ? "" : `${valueLatex({ exact: size, rounded }, 5)}\\,`;
  const spacing = order === 0 ? "" : order === 1 ? "h" : `h^{${order}}`;
  return `${constant.s < 0n ? "-" : "+"} ${number} ${factor} ${spacing}\\, ${of}`;
}

export function accuracyOf(solved: Solved): Accuracy {
  const derivative = solved.system.derivatives[solved.component];
  const rounded = solved.system.interior.some((relation) => relation.rounded);
  const terms = errorTerms(solved, TERMS_SHOWN);
  const exact = derivativeLatex(derivative);
  const computed = derivative === 0 ? "g_j" : `${exact}_j`;
  const error = `${computed} - ${exact}(x_j)`;
  const leading = terms.at(0);
  if (!leading)
    return { derivative, order: null, constant: "0", truncationLatex: `${error} = 0`, modifiedLatex: null };
  const series = (left: string, pieces: string[]): string =>
    `${left} = ${pieces.join(" ").replace(/^\+ /, "")} + \\dots`;
  const sum = (sign: number, factor: string): string[] =>
    terms.map(({ order, constant }) =>
      termLatex({ order, constant: constant.mul(sign) }, rounded, factor, partialLatex(derivative + order)),
    );
  const rate = "\\frac{\\partial u}{\\partial t}";
  const modified = [
    series(`${rate} + c\\, ${partialLatex(1)}`, sum(-1, "c")),
    series(`${rate} - \\nu\\, ${partialLatex(2)}`, sum(1, "\\nu")),
  ];
  return {
    derivative,
    order: Math.max(0, leading.order),
    constant: valueText({ exact: leading.constant, rounded }, 6),
    truncationLatex: series(error, [
      termLatex(leading, rounded, "", derivativeLatex(derivative + leading.order)),
    ]),
    modifiedLatex: modified[derivative - 1] ?? null,
  };
}
