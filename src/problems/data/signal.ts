/** A table's points on the line that they lie on, and a scheme's derivative of them. */
import { InputError } from "../../input/errors.ts";
import type { Points } from "../../input/table/columns.ts";
import { lineOperator } from "../../schemes/operator.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { stretchedOperator, type StretchedLine } from "../grids/stretching.ts";
import { uniformLine, type Line } from "../line.ts";
import { maxNorm } from "../norms.ts";
import { spacingOf, type Spacing } from "./spacing.ts";

/** `periodic` lists each point of one period once; `closed` repeats the first at the end. */
export type Ends = "bounded" | "periodic" | "closed";

export interface Signal {
  spacing: Spacing;
  /** Its x are the exact nodes if the spacing is uniform, else those of the table. */
  line: Line;
  /** One per node of the line. */
  u: Float64Array;
  /** What was decided on the user's behalf, in plain text. */
  notes: string[];
}

/** Ends that differ by less than this share of the largest step in u count as one value. */
const SAME_VALUE = 1e-3;

export function signalOf(points: Points, ends: Ends): Signal {
  const spacing = spacingOf(points);
  const { x, u, lines } = points;
  const last = x.length - 1;
  const notes: string[] = [];
  const steepest = maxNorm(u.subarray(1).map((next, at) => next - u[at]));
  const mismatch = Math.abs(u[last] - u[0]);
  const repeats = mismatch <= SAME_VALUE * steepest;
  if (ends === "closed" && !repeats) {
    throw new InputError(
      `Line ${lines[last]} has u = ${u[last]}, so it does not repeat u = ${u[0]} of line ${lines[0]}. ` +
        'Set the option "ends" to periodic or bounded.',
    );
  }
  if (ends === "periodic" && spacing.kind !== "uniform") {
    throw new InputError(
      "The spacing is uneven, so the period is unknown. " +
        'Repeat the first point one period on, and set the option "ends" to closed.',
    );
  }
  if (ends === "periodic" && repeats && steepest > 0) {
    notes.push(
      'The first and last u agree. If they are one point, a period apart, set the option "ends" to closed.',
    );
  } else if (ends === "periodic" && mismatch > 3 * steepest) {
    notes.push("u jumps from the last row to the first, so these data do not look periodic.");
  }
  const { from, to } = spacing;
  const nodes = ends === "closed" ? last : last + 1;
  const line = uniformLine(
    [from, ends === "periodic" ? to + (to - from) / last : to],
    nodes,
    ends !== "bounded",
  );
  if (spacing.kind === "uniform" && spacing.offBy > 1e-6 * line.spacing) {
    notes.push(
      `x is uniform to its printed digits, and is taken to step by ${Number(line.spacing.toPrecision(10))}.`,
    );
  }
  if (spacing.kind === "stretched") {
    notes.push(
      "The grid is smoothly stretched, so the scheme works in the row number and finds the metric too.",
    );
  }
  return {
    spacing,
    line: spacing.kind === "uniform" ? line : { ...line, x: x.slice(0, nodes) },
    u: u.slice(0, nodes),
    notes,
  };
}

/** With the metric from the same scheme, the derivative of u = x is 1 whatever the grid. */
function withMetric(line: Line, scheme: Scheme, derivative: 1 | 2): StretchedLine {
  const { x, spacing, domain, periodic } = line;
  // Unlike x itself, its departure from the uniform line is periodic when the grid is.
  const departure = x.map((value, node) => value - domain[0] - node * spacing);
  const derived = (order: 1 | 2): Float64Array => {
    const result = new Float64Array(x.length);
    const boundary = periodic ? "periodic" : "bounded";
    lineOperator(scheme, { nodes: x.length, boundary, spacing, derivative: order }).apply(departure, result);
    return result;
  };
  const ratio = derived(1).map((rate) => 1 + rate);
  const stall = ratio.findIndex((value, node) => {
    const next = Math.min(node + 1, x.length - 1);
    return !(value * spacing > (x[next] - x[next - 1]) / 4);
  });
  if (stall >= 0) {
    throw new InputError(
      `The spacing shrinks to nothing at x = ${x[stall]}, so the metric is singular. Resample the data.`,
    );
  }
  const slope = derivative === 2 ? derived(2) : new Float64Array(x.length);
  return {
    ...line,
    stretch: { ratio, slope },
    finest: spacing * ratio.reduce((least, value) => Math.min(least, value)),
  };
}

/** One value per node of the signal's line. */
export function derivativeOf({ spacing, line, u }: Signal, scheme: Scheme, derivative: 1 | 2): Float64Array {
  if (spacing.kind === "irregular") throw new InputError(spacing.fault);
  const grid =
    spacing.kind === "uniform"
      ? { ...line, stretch: null, finest: line.spacing }
      : withMetric(line, scheme, derivative);
  const result = new Float64Array(u.length);
  stretchedOperator(scheme, grid, { derivative }).apply(u, result);
  if (result.every(Number.isFinite)) return result;
  throw new InputError("The derivative is too large to hold. Scale u down or x up.");
}
