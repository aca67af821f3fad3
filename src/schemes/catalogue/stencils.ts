/** Writes the classical explicit formulas in the scheme language. */
import Fraction from "fraction.js";
import { derivativeName } from "../scheme.ts";
import { lines, type Closure } from "./entry.ts";

export function weightedSum(terms: readonly [Fraction, string][]): string {
  const signed = terms
    .filter(([weight]) => weight.n !== 0n)
    .map(
      ([weight, text]) =>
        `${weight.s < 0n ? "-" : "+"} ${weight.abs().equals(1) ? "" : `${weight.abs().toFraction()} `}${text}`,
    );
  return signed.join(" ").replace(/^\+ /, "");
}

function overSpacing(derivative: number, factor: bigint): string {
  const spacing = derivative === 1 ? "h" : `h^${derivative}`;
  return factor === 1n ? `/${spacing}` : `/(${factor}${spacing})`;
}

/** Order 2m: a_l = (-1)^(l+1) (m!)²/(l (m-l)! (m+l)!) for f', and 2 a_l/l for f''. */
export function centralFormula(derivative: 1 | 2, reach: number): string {
  const terms: [Fraction, string][] = [];
  for (let l = 1, ratio = new Fraction(-1); l <= reach; l++) {
    ratio = ratio.mul(l - reach - 1, reach + l);
    terms.push(
      derivative === 1
        ? [ratio.mul(2), `(f[${l}] - f[-${l}])${overSpacing(1, BigInt(2 * l))}`]
        : [ratio.mul(2), `(f[${l}] - 2 f[0] + f[-${l}])${overSpacing(2, BigInt(l * l))}`],
    );
  }
  return `${derivativeName(derivative)}[0] = ${weightedSum(terms)}`;
}

/** The derivative of the polynomial through the nodes `from` to `to`. */
export function lagrangeFormula(derivative: number, from: number, to: number): string {
  const offsets = Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const weights = offsets.map((offset) => {
    // The derivatives at 0 of the product of (x - other), built up by Leibniz's rule.
    let slopes: number[] = Array.from({ length: derivative + 1 }, (_, order) => (order === 0 ? 1 : 0));
    let scale = 1;
    for (const other of offsets.filter((other) => other !== offset)) {
      slopes = slopes.map((slope, order, all) => order * (all[order - 1] ?? 0) - other * slope);
      scale *= offset - other;
    }
    return new Fraction(slopes[derivative], scale);
  });
  const common = weights.reduce((multiple, weight) => multiple.lcm(weight.d), new Fraction(1));
  const sum = weightedSum(weights.map((weight, index) => [weight.mul(common), `f[${offsets[index]}]`]));
  return `${derivativeName(derivative)}[0] = (${sum})${overSpacing(derivative, common.n)}`;
}

/** A row `distance` nodes from the left end: central if that gives at least `order`, else one-sided. */
export function explicitRow(derivative: 1 | 2, distance: number, order: number): string {
  const formula =
    2 * distance >= order
      ? centralFormula(derivative, distance)
      : lagrangeFormula(derivative, -distance, order + derivative - 1 - distance);
  return `left ${distance}: ${formula}`;
}

/** Explicit rows of at least `order` for the `depth` nodes next to each end. */
export function explicitClosure(order: number, depth: number, derivatives: readonly (1 | 2)[]): Closure {
  const distances = Array.from({ length: depth }, (_, distance) => distance);
  return {
    id: `explicit${order}`,
    name: `Explicit order-${order}`,
    rows: lines(
      ...derivatives.flatMap((derivative) => distances.map((at) => explicitRow(derivative, at, order))),
    ),
  };
}
