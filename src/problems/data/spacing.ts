/** Whether a table's x are uniform, smoothly stretched or neither, as far as their printed digits can tell. */
import { InputError } from "../../input/errors.ts";
import type { Points } from "../../input/table/columns.ts";

export type Spacing =
  /** `offBy` is the furthest that a printed x lies from its node. */
  | { kind: "uniform"; from: number; to: number; offBy: number }
  | { kind: "stretched"; from: number; to: number }
  | { kind: "irregular"; from: number; to: number; fault: string };

/** Rounding coarser than this share of a step could not be told from a missing row. */
const COARSEST_ROUNDING = 1 / 6;
/** On a smooth grid Δ⁴x is far below the Δ²x around it; for jitter, a gap or a jump it is twice as large or more. */
const SMOOTHNESS = 0.5;
const LARGEST_RATIO = 1.8;

const show = (value: number): number => Number(value.toPrecision(7));
const largest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const differences = (values: Float64Array): Float64Array =>
  values.subarray(1).map((next, at) => next - values[at]);

/** How far each x may lie from its true value through printing and floating point. */
function slackOf({ x, units }: Points): Float64Array {
  const size = largest(x);
  const single = x.every((value, at) => Math.abs(Math.fround(value) - value) <= units[at] / 2);
  // A grid made by adding the step again and again gathers one rounding per node.
  const roundOff = Number.EPSILON * (4 * size + x.length * (x[x.length - 1] - x[0]));
  return units.map((unit, at) => unit / 2 + roundOff + (single ? 2 ** -23 * Math.abs(x[at]) : 0));
}

/** The line through the ends if it explains every x; else the least-squares line, as the ends are rounded too. */
function uniformFit(x: Float64Array, slack: Float64Array): Spacing | undefined {
  const cells = x.length - 1;
  const misfit = (from: number, to: number): Float64Array =>
    x.map((value, at) => value - from - (to - from) * (at / cells));
  const fit = (from: number, to: number, allowance: number): Spacing | undefined => {
    const residuals = misfit(from, to);
    const cap = (COARSEST_ROUNDING * (to - from)) / cells;
    const fits = residuals.every((off, at) => Math.abs(off) <= Math.min(slack[at] + allowance, cap));
    return fits ? { kind: "uniform", from, to, offBy: largest(residuals) } : undefined;
  };
  const throughEnds = fit(x[0], x[cells], 0);
  if (throughEnds) return throughEnds;
  const residuals = misfit(x[0], x[cells]);
  const mean = residuals.reduce((sum, off) => sum + off) / x.length;
  const moment = residuals.reduce((sum, off, at) => sum + off * (at - cells / 2), 0);
  const tilt = (6 * moment) / (x.length * (x.length + 1));
  // The fitted line is itself uncertain, by the slack over the root of the count.
  return fit(
    x[0] + mean - tilt,
    x[cells] + mean + tilt,
    Math.min(largest(slack) / Math.sqrt(x.length), largest(slack) / 4),
  );
}

/** The node at which the steps change most abruptly, if that is more than a smooth mapping would give. */
function roughestNode(steps: Float64Array, slack: Float64Array): number | undefined {
  const second = differences(steps);
  const jump = second.findIndex(
    (_, at) => Math.abs(Math.log(steps[at + 1] / steps[at])) > Math.log(LARGEST_RATIO),
  );
  if (jump >= 0) return steps[jump + 1] > steps[jump] || jump > 0 ? jump + 2 : 1;
  const excess = differences(differences(second)).map((fourth, at) => {
    const step = steps[at + 2];
    const noise = Math.min(16 * largest(slack.subarray(at, at + 5)), 0.05 * step) + 1e-6 * step;
    return Math.abs(fourth) / (SMOOTHNESS * largest(second.subarray(Math.max(0, at - 2), at + 5)) + noise);
  });
  const worst = largest(excess);
  if (worst > 1) return excess.indexOf(worst) + 2;
  return excess.length < 2 ? second.map(Math.abs).indexOf(largest(second)) + 2 : undefined;
}

export function spacingOf(points: Points): Spacing {
  const { x, lines } = points;
  if (x.length < 2) throw new InputError(`There is only one row of numbers, on line ${lines[0]}. Give more.`);
  const [from, to] = [x[0], x[x.length - 1]];
  if (!Number.isFinite(to - from)) throw new InputError("The range of x is too large. Scale it down.");
  const steps = differences(x);
  const twice = steps.indexOf(0);
  if (twice >= 0) {
    throw new InputError(
      `Lines ${lines[twice]} and ${lines[twice + 1]} both have x = ${x[twice]}. ` +
        "Remove one of them, or save x with more digits.",
    );
  }
  const slack = slackOf(points);
  const uniform = uniformFit(x, slack);
  if (uniform) return uniform;
  const bow = x.map((value, at) => value - from - (to - from) * (at / steps.length));
  // A departure from the straight line hardly above the rounding is a misplaced node, not a mapping.
  const slight = largest(bow) < 4 * largest(slack);
  const node = roughestNode(steps, slack) ?? (slight ? bow.map(Math.abs).indexOf(largest(bow)) : undefined);
  if (node === undefined) return { kind: "stretched", from, to };
  const step = steps[node - 1];
  const beside = [steps[node - 2], steps[node]].filter((other) => other !== undefined);
  const other = beside.reduce((one, next) => (Math.abs(next - step) > 2 * Math.abs(one - step) ? next : one));
  const fault =
    `The spacing is uneven at line ${lines[node]}: x steps by ${show(step)} from ${x[node - 1]} to ${x[node]}, ` +
    `but by ${show(other)} beside it. Schemes need a uniform or smoothly stretched grid: ` +
    "restore missing rows, save x with more digits, or resample the data.";
  return { kind: "irregular", from, to, fault };
}
