/** What the linearised equations do to the wave exp(i k·x + λt): the eigenvalues λ of their symbol. */
import { cleanSymbol } from "../../../analysis/wavenumber.ts";
import { eigenvaluesOf } from "../../../numerics/eigenvalues.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import type { SymbolFunction } from "../../../schemes/symbol.ts";
import type { Box } from "../../box.ts";
import { readOperator } from "./algebra.ts";

export interface Complex {
  re: number;
  im: number;
}

/** A term of the linearised system, with its coefficient as a number. */
export interface Entry {
  row: number;
  column: number;
  operators: readonly string[];
  value: number;
}

/** What an operator multiplies a wave by. `kh` has an entry for each axis. */
export type Symbols = (operator: string, kh: readonly number[]) => Complex;

/** A double eigenvalue is uncertain by the square root of round-off. */
const NOISE = 1e-7;

function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function exactSymbols({ lines }: Box): Symbols {
  return (operator, kh) => {
    const { axis } = readOperator(operator);
    return { re: 0, im: kh[axis] / lines[axis].spacing };
  };
}

export function schemeSymbols({ lines }: Box, scheme: Scheme): Symbols {
  const known = new Map<string, SymbolFunction>();
  return (operator, kh) => {
    const { axis, derivative, mirrored } = readOperator(operator);
    const symbol = known.get(operator) ?? cleanSymbol(scheme, { derivative, mirrored });
    known.set(operator, symbol);
    const { re, im } = symbol(kh[axis]);
    const scale = lines[axis].spacing ** -derivative;
    return { re: re * scale, im: im * scale };
  };
}

function pairOfRoots([[a, b], [c, d]]: Complex[][]): Complex[] {
  const gap = { re: (a.re - d.re) / 2, im: (a.im - d.im) / 2 };
  const [square, product] = [times(gap, gap), times(b, c)];
  const [re, im] = [square.re + product.re, square.im + product.im];
  const larger = Math.sqrt((Math.hypot(re, im) + Math.abs(re)) / 2);
  const smaller = larger === 0 ? 0 : im / (2 * larger);
  const root = re >= 0 ? { re: larger, im: smaller } : { re: smaller, im: larger };
  return [1, -1].map((sign) => ({
    re: (a.re + d.re) / 2 + sign * root.re,
    im: (a.im + d.im) / 2 + sign * root.im,
  }));
}

/** Osborne's balancing, in place: fields in different units would otherwise cost digits. */
function balance(matrix: Complex[][]): void {
  const size = ({ re, im }: Complex): number => Math.abs(re) + Math.abs(im);
  matrix.forEach((row, i) => {
    const across = row.reduce((sum, entry, j) => (i === j ? sum : sum + size(entry)), 0);
    const down = matrix.reduce((sum, other, j) => (i === j ? sum : sum + size(other[i])), 0);
    const factor = across && down ? Math.sqrt(down / across) : 1;
    matrix.forEach((other, j) => {
      row[j] = times(row[j], { re: factor, im: 0 });
      other[i] = times(other[i], { re: 1 / factor, im: 0 });
    });
  });
}

/** The real form of A + iσ has the eigenvalues λ + iσ and their conjugates, which a large σ tells apart. */
export function complexEigenvalues(matrix: Complex[][]): Complex[] {
  if (matrix.length <= 2) return matrix.length === 2 ? pairOfRoots(matrix) : matrix.flat();
  balance(matrix);
  const shift =
    2 * Math.max(...matrix.map((row) => row.reduce((sum, { re, im }) => sum + Math.hypot(re, im), 0)));
  if (shift === 0) return matrix[0];
  const real = matrix.flatMap((row, i) => {
    const shifted = row.map(({ re, im }, j) => [re / shift, im / shift + Number(i === j)]);
    return [
      Float64Array.from(shifted.flatMap(([re, im]) => [re, -im])),
      Float64Array.from(shifted.flatMap(([re, im]) => [im, re])),
    ];
  });
  const search = eigenvaluesOf(real);
  let state = search.next();
  while (!state.done) state = search.next();
  const { re, im } = state.value;
  const cleared = (part: number): number => (Math.abs(part) < 1e-13 ? 0 : part * shift);
  return [...im].flatMap((part, index) =>
    part > 0 ? { re: cleared(re[index]), im: cleared(part - 1) } : [],
  );
}

export function ratesOf(
  entries: readonly Entry[],
  size: number,
  symbols: Symbols,
  kh: readonly number[],
): Complex[] {
  const matrix = Array.from({ length: size }, () => Array.from({ length: size }, () => ({ re: 0, im: 0 })));
  for (const { row, column, operators, value } of entries) {
    const { re, im } = operators.reduce((product, name) => times(product, symbols(name, kh)), {
      re: value,
      im: 0,
    });
    matrix[row][column].re += re;
    matrix[row][column].im += im;
  }
  const rates = complexEigenvalues(matrix);
  const floor = NOISE * Math.max(...rates.map(({ re, im }) => Math.hypot(re, im)));
  return rates.map(({ re, im }) => ({ re: re > 0 && re < floor ? 0 : re, im }));
}
