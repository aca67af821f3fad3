/** Tunes the free coefficients of a scheme so that its error over a band of waves is least. */
import type { Range } from "../figures/figure.ts";
import { InputError } from "../input/errors.ts";
import { largestNorm, minimise, type Minimum } from "../numerics/minimise.ts";
import { LeftSide, surveyLeftSide } from "../schemes/left-side.ts";
import { formationOf, type Scheme } from "../schemes/scheme.ts";
import { quadratureOf, withSummits, type Samples } from "./optimise-band.ts";
import { errorCurve, errorSizes, partsOf, type Measure } from "./optimise-error.ts";
import { ALL_WAVES, evenlySpaced } from "./scan.ts";

export interface Family {
  start: number[];
  bounds: Range[];
  member(point: readonly number[]): Scheme;
}

export interface Goal {
  measure: Measure;
  band: Range;
  norm: "least-squares" | "minimax";
}

export interface Optimum extends Minimum {
  /** The integral of the squared error, or its largest size. */
  before: number;
  after: number;
  /** Whether a left side close to singular has held the search back. */
  nearlySingular: boolean;
}

/** The least share of its largest size to which det A may sink: below it, a solve loses too many digits. */
const LEAST_DETERMINANT = 1e-3;
/** Within this factor of that limit a penalty sets in, so that the search slides along it and does not stall. */
const CUSHION = 4;
/** A minimax solution moves the summits of its error a little, so it is solved again with the new ones. */
const EXCHANGES = 3;
const SURVEYED = evenlySpaced(ALL_WAVES, 129);

/** The left side's distance from singular, and its winding, which can change only by way of a singular one. */
function leftSideOf(scheme: Scheme, measure: Measure): { margin: number; winding: number } {
  const derivative = "derivative" in measure && scheme.second !== "twice" ? measure.derivative : 1;
  const formation = formationOf(scheme, derivative);
  if (formation.kind !== "system") return { margin: 1, winding: 0 };
  const leftSide = new LeftSide(formation.system);
  const sizes = SURVEYED.map((kh) => leftSide.factorAt(kh).determinantSize);
  return {
    margin: Math.min(...sizes) / Math.max(...sizes),
    winding: surveyLeftSide(formation.system).winding,
  };
}

export function* optimise({ start, bounds, member }: Family, goal: Goal): Generator<void, Optimum> {
  const { measure, band } = goal;
  const minimax = goal.norm === "minimax";
  const parts = partsOf(measure);
  const groupSize = minimax ? parts : Infinity;
  const samplesFor = (scheme: Scheme): Samples =>
    minimax ? withSummits(band, errorSizes(scheme, measure)) : quadratureOf(band);
  const weighted = (scheme: Scheme, { khs, weights }: Samples): number[] =>
    errorCurve(scheme, measure)(khs).map((error, i) => error * Math.sqrt(weights[Math.floor(i / parts)]));
  const objectiveOf = (scheme: Scheme): number =>
    largestNorm(weighted(scheme, samplesFor(scheme)), groupSize) ** (minimax ? 1 : 2);

  const before = objectiveOf(member(start));
  if (!Number.isFinite(before)) {
    throw new InputError(
      "A wave in the band has no finite speed at this Courant number. Lower it, or narrow the band.",
    );
  }
  const initial = leftSideOf(member(start), measure);
  const leastMargin = Math.min(LEAST_DETERMINANT, initial.margin / CUSHION);
  const intrusion = (margin: number): number => Math.max(0, CUSHION - margin / leastMargin);
  const penalty = (minimax ? before : Math.sqrt(before)) / 10;
  const residualsAt = (point: readonly number[], samples: Samples): number[] | null => {
    try {
      const scheme = member(point);
      const { margin, winding } = leftSideOf(scheme, measure);
      if (margin < leastMargin || winding !== initial.winding) return null;
      const residuals = [
        ...weighted(scheme, samples),
        ...new Array<number>(parts).fill(penalty * intrusion(margin)),
      ];
      return residuals.every(Number.isFinite) ? residuals : null;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };

  let found: Minimum = { point: start, outcome: "unfinished", idle: 0 };
  for (let round = 0; round < (minimax ? EXCHANGES : 1) && found.outcome !== "blocked"; round++) {
    const samples = samplesFor(member(found.point));
    const residuals = (point: readonly number[]): number[] | null => residualsAt(point, samples);
    found = yield* minimise({ residuals, groupSize, bounds, start: found.point });
  }
  // The minimiser only nears a bound, and digits past the twelfth are noise.
  const point = found.point.map(
    (value, i) =>
      bounds[i].find((bound) => Math.abs(bound - value) < 1e-9 * Math.max(1, Math.abs(value))) ??
      Number(value.toPrecision(12)),
  );
  const best = member(point);
  const nearlySingular = intrusion(leftSideOf(best, measure).margin) > 0;
  return { ...found, point, before, after: objectiveOf(best), nearlySingular };
}
