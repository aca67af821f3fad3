/** The nodes of a box as points, and formulas in space and time on them. */
import { readFormula, type Formula, type Named } from "../../numerics/expression/formula.ts";
import { nodeCountOf } from "../../numerics/shape.ts";
import { axesOf, type Box } from "../box.ts";

/** Copies of the axes by name, as a result holds them. */
export function gridOf({ coordinates, lines }: Box): Record<string, Float64Array> {
  return Object.fromEntries(coordinates.map((name, axis) => [name, lines[axis].x.slice()]));
}

export function sizeOf({ shape }: Box): number {
  return nodeCountOf(shape);
}

export function positionOf({ lines }: Box, node: number): number[] {
  let rest = node;
  return lines.map(({ x }) => {
    const index = rest % x.length;
    rest = (rest - index) / x.length;
    return x[index];
  });
}

export function finestSpacing({ lines }: Box): number {
  return Math.min(...lines.map(({ spacing }) => spacing));
}

/** The sum over the axes of 1/h². */
export function inverseSquareSpacing({ lines }: Box): number {
  return lines.reduce((sum, { spacing }) => sum + spacing ** -2, 0);
}

/** A formula in the coordinates and then t. It may name the spacing h along x, and `values`. */
export function timeFormula(text: string, box: Box, values: Named): Formula {
  return readFormula(text, {
    coordinates: [...box.coordinates, "t"],
    values: { h: box.lines[0].spacing, ...values },
  });
}

export function sampleAt(formula: Formula, box: Box, time: number): Float64Array {
  return formula.sample(...axesOf(box), [time]);
}

/** Uneven fractions of a side, so that no symmetry of a formula hides a fault. */
const PROBES = [0.3183, 0.5772, 0.4142, 0.6931, 0.4771];

/**
 * Whether a claimed exact solution meets its equation at a few points of the box at this time.
 * `termsAt` gives the terms of the equation, which should sum to zero.
 */
export function balances({ lines }: Box, time: number, termsAt: (point: number[]) => number[]): boolean {
  return PROBES.every((_, probe) => {
    const point = lines.map(
      ({ domain: [from, to] }, axis) => from + PROBES[(probe + axis) % PROBES.length] * (to - from),
    );
    const terms = termsAt([...point, time]);
    const sum = terms.reduce((total, term) => total + term);
    return Math.abs(sum) <= 1e-8 * Math.max(...terms.map(Math.abs));
  });
}

/** The second derivative along each axis. */
export function curvaturesOf(formula: Formula, { coordinates }: Box): Formula[] {
  return coordinates.map((name) => formula.derivative(name).derivative(name));
}
