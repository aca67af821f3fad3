/** Turns the typed source, boundary data and exact solution into what a solver needs. */
import { formatNumber } from "../../figures/notation.ts";
import type { Named } from "../../numerics/expression/formula.ts";
import { nodeCountOf } from "../../numerics/shape.ts";
import { axesOf, type Box, faceNodes } from "../box.ts";
import { faceAxes } from "./grid.ts";
import { type Smooth, type SmoothReader, smoothReader, type Terms } from "./smooth.ts";

export interface EquationText {
  exact: string;
  source: string;
  boundary: string;
}

export interface Equation {
  /** Absent if there is nothing to compare with. */
  exact?: Smooth;
  source: Smooth;
  /** Its values on the sides are the Dirichlet data. */
  boundary: Smooth;
  /** Data for a derivative on a side: `text` if it is given, else that derivative of the exact solution, else 0. */
  slope(text: string, letters: string): Smooth;
  warnings: string[];
}

export interface EquationSetup {
  box: Box;
  /** From `readerOf`, the same that read the operator's coefficients. */
  read: SmoothReader;
  /** The left side, such as `{ xx: 1, yy: 1, u: k * k }`. */
  operator: Terms;
  /** The default of the option `exact`. It is set aside once a source or boundary values are given. */
  example: string;
  /** By default every side that is not periodic. */
  dirichlet?: SideFilter;
}

/** Reads formulas in the coordinates, the spacing h and `values`. */
export function readerOf({ coordinates, lines }: Box, values: Named): SmoothReader {
  return smoothReader(coordinates, { h: lines[0].spacing, ...values });
}

/** The largest difference where both are finite, or 0 if it is no more than rounding. */
function mismatch(given: Float64Array, implied: Float64Array): number {
  let [largest, scale] = [0, 1e-3];
  for (let node = 0; node < given.length; node++) {
    if (!Number.isFinite(given[node] - implied[node])) continue;
    largest = Math.max(largest, Math.abs(given[node] - implied[node]));
    scale = Math.max(scale, Math.abs(given[node]));
  }
  return largest > 1e-7 * scale ? largest : 0;
}

/** How far the exact solution is from meeting each thing that it should, on a few nodes. */
function misfits(
  box: Box,
  {
    exact,
    implied,
    source,
    boundary,
  }: { exact: Smooth; implied: Smooth; source?: Smooth; boundary?: Smooth },
  dirichlet: SideFilter,
): [string, number][] {
  const few = axesOf(box).map((x) => x.filter((_, node) => node % Math.ceil(x.length / 13) === 0));
  const sides = box.lines.flatMap(({ domain, periodic }, axis): [string, number][] => {
    const on = (formula: Smooth, end: number): Float64Array =>
      formula.tabulate(...few.with(axis, Float64Array.of(domain[end])));
    if (periodic)
      return [[`being periodic in $${box.coordinates[axis]}$`, mismatch(on(exact, 0), on(exact, 1))]];
    return (["first", "last"] as const).map((end, index) => [
      "the boundary values",
      boundary && dirichlet(axis, end) ? mismatch(on(boundary, index), on(exact, index)) : 0,
    ]);
  });
  return [
    ["this source", source ? mismatch(source.tabulate(...few), implied.tabulate(...few)) : 0],
    ...sides,
  ];
}

export function readEquation(text: EquationText, setup: EquationSetup): Equation {
  const { box, read, operator, example, dirichlet = (): boolean => true } = setup;
  const typed = (formula: string, name: string): Smooth | undefined =>
    formula.trim() === "" ? undefined : read(formula, name);
  const source = typed(text.source, "The source");
  const boundary = typed(text.boundary, "The boundary formula");
  const setAside = text.exact === example && (source ?? boundary) !== undefined;
  const exact = setAside ? undefined : typed(text.exact, "The exact solution");
  const implied = exact?.apply(operator, "The source that follows from");
  const zero = read("0", "Zero");

  const found = exact && implied ? misfits(box, { exact, implied, source, boundary }, dirichlet) : [];
  const warnings = found
    .filter(([, gap]) => gap > 0)
    .slice(0, 1)
    .map(
      ([what, gap]) =>
        `The exact solution misses ${what} by ${formatNumber(gap, 2)}, so the error shown is not the method's. Correct it, or clear it.`,
    );
  return {
    exact,
    source: source ?? implied ?? zero,
    boundary: boundary ?? exact ?? zero,
    slope: (formula, letters) => typed(formula, "The boundary slope") ?? exact?.d(letters) ?? zero,
    warnings,
  };
}

/** Whether a side takes Dirichlet values. */
export type SideFilter = (axis: number, end: "first" | "last") => boolean;

/** A field over the box that holds `values` on the chosen sides, by default all that are not periodic, and else 0. */
export function boundaryField(box: Box, values: Smooth, chosen: SideFilter = () => true): Float64Array {
  const field = new Float64Array(nodeCountOf(box.shape));
  box.lines.forEach(({ periodic }, axis) => {
    for (const end of ["first", "last"] as const) {
      if (periodic || !chosen(axis, end)) continue;
      const face = values.sample(...faceAxes(box, axis, end));
      faceNodes(box, axis, end).forEach((node, index) => (field[node] = face[index]));
    }
  });
  return field;
}
