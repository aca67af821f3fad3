/**
 * Nonlinear least squares and minimax within bounds, as one problem: minimise the largest Euclidean norm among
 * groups of residuals. Each step solves the linearised problem and is halved until it helps, which for one
 * group is the Gauss-Newton method. It is local and deterministic.
 */
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { leastLargestNorm, type Affine } from "./minimise-step.ts";

export interface Minimisation {
  /** Null where the point is not allowed. The start must be allowed. */
  residuals(point: readonly number[]): number[] | null;
  /** How many residuals in a row make a group. Infinity gives least squares. */
  groupSize: number;
  start: readonly number[];
  /** They may be infinite. */
  bounds: readonly (readonly [number, number])[];
}

export interface Minimum {
  point: number[];
  /** "blocked": the way down leads to points that are not allowed. */
  outcome: "converged" | "blocked" | "unfinished";
  /** How many independent combinations of the unknowns the residuals do not depend on. */
  idle: number;
}

const MOST_STEPS = 200;
const DIFFERENCE = 1e-6;
/** Slopes below this are the round-off of the differences, for residuals made of terms of about 1. */
const FLAT = 1e-9;
const ROUND_OFF = 1e-14;

function inGroups<T>(items: readonly T[], groupSize: number): T[][] {
  const size = Math.min(groupSize, items.length);
  return Array.from({ length: items.length / size }, (_, group) =>
    items.slice(group * size, (group + 1) * size),
  );
}

export function largestNorm(residuals: readonly number[], groupSize: number): number {
  return Math.max(...inGroups(residuals, groupSize).map((group) => Math.hypot(...group)));
}

/** Central differences, or one-sided ones beside a point that is not allowed. */
function slopesAlong({ residuals }: Minimisation, point: number[], here: number[], axis: number): number[] {
  const reach = DIFFERENCE * Math.max(1, Math.abs(point[axis]));
  const [before, after] = [-reach, reach].map((shift) => residuals(point.with(axis, point[axis] + shift)));
  const span = before && after ? 2 * reach : reach;
  return here.map((_, i) => ((after ?? here)[i] - (before ?? here)[i]) / span);
}

/** The best move for the linearised residuals, and the norm that it promises. */
function bestMove(
  { groupSize, bounds }: Minimisation,
  point: number[],
  here: number[],
  slopes: number[][],
): { move: number[]; promised: number; idle: number } {
  const norm = largestNorm(here, groupSize);
  // In the basis of the singular vectors the problem is well conditioned, however alike the slopes are.
  const svd = new SingularValueDecomposition(new Matrix(slopes).transpose());
  const rank = svd.diagonal.filter((value) => value > FLAT * Math.max(1, svd.norm2)).length;
  const idle = point.length - rank;
  if (rank === 0 || norm < ROUND_OFF) return { move: point.map(() => 0), promised: norm, idle };
  const left = svd.leftSingularVectors.to2DArray().map((row) => row.slice(0, rank));
  const toMove = svd.rightSingularVectors
    .to2DArray()
    .map((row) => row.slice(0, rank).map((entry, k) => (norm * entry) / svd.diagonal[k]));
  // The barrier cannot start on a bound, so it starts a little inside, where the residuals are much the same.
  const inward = bounds.map(([low, high], i) => {
    const steepness = largestNorm(slopes[i], groupSize);
    const margin = steepness > FLAT ? Math.min((high - low) / 4, (0.01 * norm) / steepness) : 0;
    return Math.min(high - margin, Math.max(low + margin, point[i])) - point[i];
  });
  const inside = here.map((value, row) =>
    inward.reduce((sum, shift, i) => sum + shift * slopes[i][row], value),
  );
  const limits = bounds.flatMap(([low, high], i): Affine[] => [
    { constant: Math.max(point[i] + inward[i] - low, ROUND_OFF), slope: toMove[i] },
    { constant: Math.max(high - point[i] - inward[i], ROUND_OFF), slope: toMove[i].map((entry) => -entry) },
  ]);
  const parts = inside.map((value, i): Affine => ({ constant: value / norm, slope: left[i] }));
  const best = leastLargestNorm(
    inGroups(parts, groupSize),
    limits.filter(({ constant }) => Number.isFinite(constant)),
  );
  const along = (row: number[]): number => row.reduce((sum, entry, k) => sum + entry * best[k], 0);
  const expected = inside.map((value, i) => value + norm * along(left[i]));
  return {
    move: toMove.map((row, i) => inward[i] + along(row)),
    promised: largestNorm(expected, groupSize),
    idle,
  };
}

/** Yields often, so that its caller can pause or stop it. */
export function* minimise(problem: Minimisation): Generator<void, Minimum> {
  const { residuals, groupSize, bounds } = problem;
  let point = [...problem.start];
  let here = residuals(point);
  if (!here) throw new RangeError("A minimisation must start at a point that is allowed.");
  let idle = 0;
  for (let count = 0; count < MOST_STEPS; count++) {
    const slopes: number[][] = [];
    for (const axis of point.keys()) {
      slopes.push(slopesAlong(problem, point, here, axis));
      yield;
    }
    const norm = largestNorm(here, groupSize);
    const best = bestMove(problem, point, here, slopes);
    idle = best.idle;
    const gain = norm - best.promised;
    const settled = gain < 1e-12 * norm + ROUND_OFF;
    let blocked = false;
    for (let share = 1; ; share /= 2) {
      const trial = point.map((value, i) =>
        Math.min(bounds[i][1], Math.max(bounds[i][0], value + share * best.move[i])),
      );
      const there = residuals(trial);
      yield;
      blocked ||= there === null;
      const helps = there !== null && largestNorm(there, groupSize) <= norm - 0.1 * share * gain;
      if (helps) [point, here] = [trial, there];
      // A promise that is worse than standing still means that the linear problem went unsolved.
      if (settled)
        return { point, outcome: gain > -1e-6 * norm - ROUND_OFF ? "converged" : "unfinished", idle };
      if (share < 1e-7) {
        return {
          point,
          outcome: blocked ? "blocked" : gain < 1e-6 * norm ? "converged" : "unfinished",
          idle,
        };
      }
      if (helps) break;
    }
  }
  return { point, outcome: "unfinished", idle };
}
