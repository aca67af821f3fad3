/**
 * Solves for each mode apart. Transforming along both axes, where a tridiagonal solve could replace one, keeps the
 * round-off from growing with the grid, needs no pivoting, and shows each mode's distance from resonance.
 */
import { boundaryField, type Equation } from "../equation.ts";
import { modeSymbol, type ModeSymbol, ninePointOf } from "./methods.ts";
import { addApplied, addBlock, dirichletSides, type Plane } from "./plane.ts";
import { type Discretisation, rightSide } from "./right-side.ts";

/** A divisor below this share of k² is round-off. */
const SINGULAR = 1e-14;

/** Looks at the amplitudes of the right side before they are divided, and may refuse them. */
export type Inspector = (amplitudes: Float64Array) => void;

export function isSingular(divisor: number, k: number): boolean {
  return Math.abs(divisor) <= SINGULAR * k * k;
}

/** Returns `known` plus the solution with zero boundary data, which lacks any singular mode. Overwrites both fields. */
export function solveModes(
  plane: Plane,
  { symbol, k, inspect }: { symbol: ModeSymbol; k: number; inspect?: Inspector },
  side: Float64Array,
  known: Float64Array,
): Float64Array {
  const { first, angles, forward, inverse } = plane.transform;
  const [xs, ys] = angles.map((list) => list.map(symbol.factor));
  const rowAt = (j: number): number => first[0] + (first[1] + j) * plane.box.shape[0];
  forward(side);
  inspect?.(side);
  for (let j = 0; j < ys.length; j++) {
    for (let i = 0, at = rowAt(j); i < xs.length; i++, at++) {
      const divisor = symbol.combine(xs[i], ys[j]);
      side[at] = isSingular(divisor, k) ? 0 : side[at] / divisor;
    }
  }
  inverse(side);
  for (let j = 0; j < ys.length; j++) {
    const row = side.subarray(rowAt(j), rowAt(j) + xs.length);
    addBlock(plane, row, { corner: [first[0], first[1] + j], width: xs.length }, known);
  }
  return known;
}

export function solveNinePoint(
  plane: Plane,
  equation: Equation,
  how: Discretisation,
  inspect?: Inspector,
): Float64Array {
  const { box, spacings } = plane;
  const { method, k } = how;
  const side = rightSide(plane, equation, how);
  const known = boundaryField(box, equation.boundary, dirichletSides(plane));
  addApplied(plane, ninePointOf(method, k, spacings), known, -1, side);
  return solveModes(plane, { symbol: modeSymbol(method, k, spacings), k, inspect }, side, known);
}
