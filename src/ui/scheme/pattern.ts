/** A stencil as a set of nodes, and the source that asks for its weights. */
import type { StencilDiagram } from "../../notebook/cells/scheme-details.ts";

export const REACH: number = 4;
export const HIGHEST_BUILT: number = 4;

export interface Pattern {
  derivative: number;
  symmetric: boolean;
  /** The values of f lie midway between the derivative's nodes. */
  staggered: boolean;
  /** The next higher derivative is solved for as well. */
  combined: boolean;
  /** The chosen offsets of f, of the derivative, and of the next one. */
  rows: readonly [readonly number[], readonly number[], readonly number[]];
}

export const derivativeOfRow = (pattern: Pattern, row: number): number =>
  row === 0 ? 0 : pattern.derivative + row - 1;

export const offsetText = (offset: number): string =>
  Number.isInteger(offset) ? String(offset) : `${2 * offset}/2`;

export function offsetsOf({ staggered }: Pattern, row: number): number[] {
  const half = staggered && row === 0;
  return Array.from({ length: 2 * REACH + (half ? 0 : 1) }, (_, step) => step - REACH + (half ? 0.5 : 0));
}

/** A derivative's own node is always in. Symmetry settles whether f at that node is. */
function isFixed(pattern: Pattern, row: number, offset: number): boolean {
  return offset === 0 && (row > 0 || pattern.symmetric);
}

/** Sorted, mirrored if symmetric, and with the fixed nodes as they must be. */
function tidy(pattern: Pattern): Pattern {
  const { rows, symmetric, combined, derivative } = pattern;
  const chosen = (row: number): number[] =>
    offsetsOf(pattern, row).filter((offset) =>
      isFixed(pattern, row, offset)
        ? row > 0 || combined || derivative % 2 === 0
        : rows[row].includes(offset) || (symmetric && rows[row].includes(-offset)),
    );
  return { ...pattern, rows: [chosen(0), chosen(1), chosen(2)] };
}

/** A derivative of order d needs f at d + 1 nodes. */
const isSufficient = ({ rows, derivative, combined }: Pattern): boolean =>
  rows[0].length > derivative + Number(combined);

/** The pattern with other settings, widened until they can be met. */
export function reshaped(old: Pattern, change: Partial<Omit<Pattern, "rows">>): Pattern {
  const { staggered = old.staggered } = change;
  const shift = staggered === old.staggered ? 0 : staggered ? -0.5 : 0.5;
  const values = old.rows[0].map((offset) => offset + shift * Math.sign(offset));
  const next = change.combined ? old.rows[1] : old.rows[2];
  let pattern = tidy({ ...old, ...change, rows: [values, old.rows[1], next] });
  for (const offset of offsetsOf(pattern, 0).sort((a, b) => Math.abs(a) - Math.abs(b))) {
    if (isSufficient(pattern)) break;
    const [inputs, ...outputs] = pattern.rows;
    pattern = tidy({ ...pattern, rows: [[...inputs, offset], ...outputs] });
  }
  return pattern;
}

/** Null where the node cannot be switched: it is fixed, or too few would be left. */
export function toggled(pattern: Pattern, row: number, offset: number): Pattern | null {
  if (isFixed(pattern, row, offset)) return null;
  const switched = (at: number): readonly number[] => {
    const offsets = pattern.rows[at];
    if (at !== row) return offsets;
    if (!offsets.includes(offset)) return [...offsets, offset];
    return offsets.filter((other) => other !== offset && !(pattern.symmetric && other === -offset));
  };
  const next = tidy({ ...pattern, rows: [switched(0), switched(1), switched(2)] });
  return isSufficient(next) ? next : null;
}

/** The nearest pattern to a solved scheme, for the builder to start from. */
export function patternOf(stencils: readonly StencilDiagram[]): Pattern {
  const interior = stencils.filter(({ position, derivative }) => !position && derivative > 0);
  const derivative = Math.min(interior.at(0)?.derivative ?? 1, HIGHEST_BUILT);
  const combined = interior.at(0)?.rows.some((row) => row.derivative === derivative + 1) ?? false;
  const offsets = (wanted: number): number[] =>
    interior
      .slice(0, combined ? 2 : 1)
      .flatMap(({ rows }) => rows.filter((row) => row.derivative === wanted))
      .flatMap(({ weights }) => weights.map(({ offset }) => offset));
  const rows = [offsets(0), offsets(derivative), offsets(derivative + 1)] as const;
  const symmetric = rows.every((row) => row.every((offset) => row.includes(-offset)));
  const staggered = rows[0].some((offset) => !Number.isInteger(offset));
  return reshaped({ derivative, symmetric, staggered, combined, rows }, {});
}

const sample = (derivative: number, offset: number): string =>
  `f${"'".repeat(derivative)}[${offsetText(offset)}]`;
const power = (exponent: number): string => (exponent === 1 ? "h" : `h^${exponent}`);

/** The term times h^exponent, over `divisor`. */
function scaled(term: string, exponent: number, divisor: number = 1): string {
  if (exponent >= 0) return exponent === 0 ? term : `${power(exponent)} ${term}`;
  return divisor === 1 ? `${term}/${power(-exponent)}` : `${term}/(${divisor}${power(-exponent)})`;
}

/** What the unknowns multiply in one row of the relation for `target`. */
function termsOf(pattern: Pattern, row: number, target: number): string[] {
  const derivative = derivativeOfRow(pattern, row);
  const exponent = derivative - target;
  const at = (offset: number): string => sample(derivative, offset);
  // In a combined scheme, each relation holds only its own derivative at the centre.
  const offsets = pattern.rows[row].filter((offset) => row === 0 || offset !== 0);
  if (!pattern.symmetric) return offsets.map((offset) => scaled(at(offset), exponent));
  const odd = exponent % 2 !== 0;
  const outer = offsets.filter((offset) => offset > 0);
  // Lele's scaling: each term is a difference quotient by itself, so the coefficients are those in print.
  if (row === 0 && target === 1)
    return outer.map((offset) => scaled(`(${at(offset)} - ${at(-offset)})`, -1, 2 * offset));
  if (row === 0 && target === 2 && offsets.includes(0))
    return outer.map((offset) => scaled(`(${at(offset)} - 2 f[0] + ${at(-offset)})`, -2, offset ** 2));
  const pairs = outer.map((offset) => `(${at(offset)} ${odd ? "-" : "+"} ${at(-offset)})`);
  return [...(!odd && offsets.includes(0) ? [at(0)] : []), ...pairs].map((term) => scaled(term, exponent));
}

const LETTERS = [
  ["a", "b", "c", "d", "e"],
  ["alpha", "beta", "gamma", "kappa"],
];
const STEMS = ["a", "alpha", "beta"];

export function sourceOfPattern(pattern: Pattern): string {
  const counts = [0, 0, 0];
  const named = (row: number, target: number): string[] =>
    termsOf(pattern, row, target).map((term) => {
      const count = counts[row]++;
      const lettered = pattern.symmetric && !pattern.combined;
      return `${lettered ? LETTERS[row][count] : `${STEMS[row]}${count + 1}`} ${term}`;
    });
  const outputs = pattern.combined ? [1, 2] : [1];
  const relations = outputs.map((own) => {
    const target = derivativeOfRow(pattern, own);
    const left = [sample(target, 0), ...outputs.flatMap((row) => named(row, target))];
    return `${left.join(" + ")} = ${named(0, target).join(" + ")}\n`;
  });
  return relations.join("");
}
