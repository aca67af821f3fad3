/** Whether a table's x are uniform, smoothly stretched or neither, as far as their printed digits can tell. */
import { InputError } from "../../input/errors.ts";
import type { Points } from "../../input/table/columns.ts";
import { largestMagnitude } from "../../numerics/vectors.ts";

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
const differences = (values: Float64Array): Float64Array =>
  values.subarray(1).map((next, at) => next - values[at]);

/** How far each x may lie from its true value through printing and floating point, in single or double precision. */
function slackOf({ x, units }: Points, single: boolean): Float64Array {
  const size = largestMagnitude(x);
  // A grid made by adding the step again and again gathers one rounding per node.
  const roundOff = Number.EPSILON * (4 * size + x.length * (x[x.length - 1] - x[0]));
  return units.map((unit, at) => unit / 2 + roundOff + (single ? 2 ** -23 * Math.abs(x[at]) : 0));
}

/** The shift and tilt of the line that stays furthest inside every value's slack, by bisection on the tilt. */
function centralLine(values: Float64Array, slack: Float64Array): { shift: number; tilt: number } {
  const cells = values.length - 1;
  let [low, high] = [-2 * largestMagnitude(slack), 2 * largestMagnitude(slack)];
  let [shift, tilt] = [0, 0];
  for (let round = 0; round < 52; round++) {
    tilt = (low + high) / 2;
    let [floor, ceiling, floorAt, ceilingAt] = [-Infinity, Infinity, 0, 0];
    for (let at = 0; at <= cells; at++) {
      const rest = values[at] - (tilt * at) / cells;
      if (rest - slack[at] > floor) [floor, floorAt] = [rest - slack[at], at];
      if (rest + slack[at] < ceiling) [ceiling, ceilingAt] = [rest + slack[at], at];
    }
    shift = (floor + ceiling) / 2;
    if (floorAt > ceilingAt) low = tilt;
    else high = tilt;
  }
  return { shift, tilt };
}

function departures(x: Float64Array, from: number, to: number): Float64Array {
  return x.map((value, at) => value - from - (to - from) * (at / (x.length - 1)));
}

/** The uniform grid that rounds to every x, if there is one. It runs through the printed ends if it can. */
function uniformFit(x: Float64Array, slack: Float64Array): Spacing | undefined {
  const [first, last] = [x[0], x[x.length - 1]];
  const cap = (COARSEST_ROUNDING * (last - first)) / (x.length - 1);
  const fit = (from: number, to: number): Spacing | undefined => {
    const residuals = departures(x, from, to);
    const fits = residuals.every((off, at) => Math.abs(off) <= Math.min(slack[at], cap));
    return fits ? { kind: "uniform", from, to, offBy: largestMagnitude(residuals) } : undefined;
  };
  const throughEnds = fit(first, last);
  if (throughEnds) return throughEnds;
  const bow = departures(x, first, last);
  // If most x lie exactly on the line, the others are misplaced, not rounded.
  const exact = bow.filter((off, at) => Math.abs(off) < 1e-3 * slack[at]).length;
  if (exact > 0.7 * x.length && largestMagnitude(bow) > largestMagnitude(slack)) return undefined;
  const { shift, tilt } = centralLine(bow, slack);
  return fit(first + shift, last + shift + tilt);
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
    const noise = Math.min(16 * largestMagnitude(slack.subarray(at, at + 5)), 0.05 * step) + 1e-6 * step;
    return (
      Math.abs(fourth) / (SMOOTHNESS * largestMagnitude(second.subarray(Math.max(0, at - 2), at + 5)) + noise)
    );
  });
  const worst = largestMagnitude(excess);
  if (worst > 1) return excess.indexOf(worst) + 2;
  return excess.length < 2 ? second.map(Math.abs).indexOf(largestMagnitude(second)) + 2 : undefined;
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
  const maybeSingle = x.every((value, at) => Math.abs(Math.fround(value) - value) <= points.units[at] / 2);
  const slack = slackOf(points, maybeSingle);
  const uniform = uniformFit(x, slackOf(points, false)) ?? uniformFit(x, slack);
  if (uniform) return uniform;
  const bow = departures(x, from, to);
  // A departure from the straight line hardly above the rounding is a misplaced node, not a mapping.
  const slight = largestMagnitude(bow) < 4 * largestMagnitude(slack);
  const node =
    roughestNode(steps, slack) ?? (slight ? bow.map(Math.abs).indexOf(largestMagnitude(bow)) : undefined);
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
