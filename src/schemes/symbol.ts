/**
 * The symbol S(kh): h^d times the computed derivative of exp(ikx), over exp(ikx). For the first derivative
 * S = i k_eq h. At a node of a bounded line it comes from that row of A^-1 B (Sagaut et al., eqs. 28-32).
 */
import { InputError } from "../input/errors.ts";
import { WaveSum } from "../numerics/wave-sum.ts";
import { LeftSide, requireRegular } from "./left-side.ts";
import { layOut, periodicOnly } from "./line/layout.ts";
import { rowMultiplier } from "./line/rows.ts";
import { formationOf, type Scheme, type Solved } from "./scheme.ts";

/** S and its derivative with respect to kh. */
export interface SymbolValue {
  re: number;
  im: number;
  dRe: number;
  dIm: number;
}

export type SymbolFunction = (kh: number) => SymbolValue;

export interface SymbolOptions {
  derivative: 1 | 2;
  /** A node, counted from 1, of a bounded line. Without it the line is periodic. */
  line?: { nodes: number; node: number };
  /** The form for a negative speed. */
  mirrored?: boolean;
}

/** With A S + b = 0 for the outputs S, the slope follows from A S' + A' S + b' = 0. */
export function interiorSymbol(solved: Solved): SymbolFunction {
  requireRegular(solved);
  const { system, component } = solved;
  const size = system.derivatives.length;
  const leftSide = new LeftSide(system);
  const inputs = system.interior.map(
    ({ terms }) => new WaveSum(terms.filter(({ role }) => role === "input")),
  );
  const [re, im, dRe, dIm] = Array.from({ length: 4 }, () => new Float64Array(size));
  return (kh) => {
    const lu = leftSide.factorAt(kh);
    for (let row = 0; row < size; row++) {
      const input = inputs[row].at(kh);
      re[row] = -input.re;
      im[row] = -input.im;
      dRe[row] = -input.dRe;
      dIm[row] = -input.dIm;
    }
    lu.solve(re, im);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        const entry = leftSide.entries[row * size + column];
        dRe[row] -= entry.dRe * re[column] - entry.dIm * im[column];
        dIm[row] -= entry.dRe * im[column] + entry.dIm * re[column];
      }
    }
    lu.solve(dRe, dIm);
    // Adding zero turns -0 into 0.
    return { re: re[component] + 0, im: im[component] + 0, dRe: dRe[component] + 0, dIm: dIm[component] + 0 };
  };
}

function squared({ re, im, dRe, dIm }: SymbolValue): SymbolValue {
  return {
    re: re * re - im * im,
    im: 2 * re * im,
    dRe: 2 * (re * dRe - im * dIm),
    dIm: 2 * (re * dIm + im * dRe),
  };
}

function periodicSymbol(scheme: Scheme, derivative: 1 | 2, mirrored: boolean): SymbolFunction {
  const formation = formationOf(scheme, derivative, mirrored);
  if (formation.kind === "system") return interiorSymbol(formation);
  const spectral: SymbolFunction = (kh) => ({ re: 0, im: kh, dRe: 0, dIm: 1 });
  const first = formation.kind === "twice" ? periodicSymbol(scheme, 1, mirrored) : spectral;
  return derivative === 1 ? first : (kh) => squared(first(kh));
}

/** Weights this far below a row's largest cannot change its sum. */
const NEGLIGIBLE_WEIGHT = 1e-21;

function nodalSymbol(
  scheme: Scheme,
  options: Omit<Required<SymbolOptions>, "derivative"> & { derivative: number },
): SymbolFunction {
  const { derivative, mirrored } = options;
  const { nodes, node } = options.line;
  const twice = formationOf(scheme, derivative).kind === "twice";
  const formation = formationOf(scheme, twice ? 1 : derivative, mirrored);
  if (formation.kind !== "system") throw periodicOnly();
  const multiply = rowMultiplier(layOut(formation, nodes, "bounded"), formation.component);
  if (!Number.isInteger(node) || node < 1 || node > nodes) {
    throw new InputError(`There is no node ${node} on a line of ${nodes}. Choose one from 1 to ${nodes}.`);
  }
  const unit = new Float64Array(nodes);
  unit[node - 1] = 1;
  const row = twice ? multiply(multiply(unit)) : multiply(unit);
  const floor = NEGLIGIBLE_WEIGHT * row.reduce((largest, weight) => Math.max(largest, Math.abs(weight)), 0);
  const terms: { offset: number; coefficient: number }[] = [];
  row.forEach((coefficient, index) => {
    if (Math.abs(coefficient) > floor) terms.push({ offset: index - (node - 1), coefficient });
  });
  const sum = new WaveSum(terms);
  return (kh) => {
    const { re, im, dRe, dIm } = sum.at(kh);
    return { re, im, dRe, dIm };
  };
}

export function symbolOf(
  scheme: Scheme,
  { derivative, line, mirrored = false }: SymbolOptions,
): SymbolFunction {
  return line
    ? nodalSymbol(scheme, { derivative, line, mirrored })
    : periodicSymbol(scheme, derivative, mirrored);
}

/** The transfer function of a filter or an interpolation: g over f for the wave exp(ikx). */
export function transferOf(filter: Scheme, line?: SymbolOptions["line"]): SymbolFunction {
  if (line) return nodalSymbol(filter, { derivative: 0, line, mirrored: false });
  const formation = formationOf(filter, 0);
  return formation.kind === "system" ? interiorSymbol(formation) : () => ({ re: 1, im: 0, dRe: 0, dIm: 0 });
}

/** Whether a scheme damps waves that travel one way, and so would amplify those that travel the other. */
export function isUpwind(scheme: Scheme): boolean {
  const symbol = symbolOf(scheme, { derivative: 1 });
  return [1, 2, 3].some((kh) => Math.abs(symbol(kh).re) > 1e-10);
}
