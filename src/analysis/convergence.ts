/** The order of convergence that a series of errors shows. */
import { meanOf } from "../numerics/vectors.ts";

/** Errors as shares of the solution's size: below the first there is only round-off, and it may reach the others. */
export const ROUND_OFF: number = 1e-14;
const NEAR_ROUND_OFF = 1e-12;
const ROUND_OFF_AT_MOST = 1e-9;
/** A coarser point joins the fit if the slope to it is within this share of the order. */
const AGREEMENT = 0.05;

export interface Point {
  /** The spacing or the time step. */
  step: number;
  /** NaN for a run that gave none. */
  error: number;
}

export interface Fit {
  /** Null if fewer than two errors stand clear of round-off. */
  order: number | null;
  /** The indices of the points that it rests on. */
  used: number[];
  /** Whether finer points were left out for round-off. */
  floored: boolean;
}

/** By least squares, of log error against log step. */
function slopeOf(points: readonly Point[]): number {
  const logs = points.map(({ step }) => Math.log(step));
  const mean = meanOf(logs);
  const moment = points.reduce((sum, { error }, i) => sum + (logs[i] - mean) * Math.log(error), 0);
  return moment / logs.reduce((sum, log) => sum + (log - mean) ** 2, 0);
}

/**
 * Fits the finest three points above the round-off floor, and the coarser ones that continue their line.
 * `points` run from coarse to fine, and `scale` is the size of the solution.
 */
export function fitOrder(points: readonly Point[], scale: number): Fit {
  const slope = (indices: number[]): number => slopeOf(indices.map((index) => points[index]));
  const known = [...points.keys()].filter((index) => Number.isFinite(points[index].error));
  const floor = known.findIndex((index, place) => {
    const size = points[index].error / scale;
    if (!(size > ROUND_OFF)) return true;
    if (place < 1 || size > ROUND_OFF_AT_MOST) return false;
    const now = slope(known.slice(place - 1, place + 1));
    const before = place < 2 ? 0 : slope(known.slice(place - 2, place));
    return now < Math.max(0, before * (size < NEAR_ROUND_OFF ? 1 - AGREEMENT : 0.5));
  });
  const floored = floor >= 0;
  const clear = floored ? known.slice(0, floor) : known;
  if (clear.length < 2) return { order: null, used: [], floored };
  let first = Math.max(0, clear.length - 3);
  const order = slope(clear.slice(first));
  const agrees = (place: number): boolean =>
    Math.abs(slope(clear.slice(place - 1, place + 1)) / order - 1) < AGREEMENT;
  while (first > 0 && agrees(first)) first--;
  return { order: slope(clear.slice(first)), used: clear.slice(first), floored };
}

/** Below this order the differences say too little about the reference's error to correct for it. */
const LEAST_ORDER = 0.4;

/**
 * Differences from a finer run are C (h^p - H^p), where H is its step: they fall too fast as h nears H.
 * This returns the errors C h^p, for the p that fits them.
 */
export function errorsFromDifferences(
  differences: readonly Point[],
  fineStep: number,
  scale: number,
): Point[] {
  let errors = [...differences];
  for (let round = 0; round < 40; round++) {
    const { order } = fitOrder(errors, scale);
    if (order === null || order < LEAST_ORDER) return [...differences];
    errors = differences.map(({ step, error }) => ({
      step,
      error: error / (1 - (fineStep / step) ** order),
    }));
  }
  return errors;
}
