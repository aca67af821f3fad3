/** The coarsest grid and longest step with which a scheme and an integrator carry a band of waves within a budget. */
import { complexValues, rootsOf } from "../time/amplification.ts";
import { resolveIntegrator } from "../time/catalogue.ts";
import type { Pair } from "./pair.ts";

export interface Goal {
  /** In shortest wavelengths. */
  distance: number;
  /** The largest error allowed in any wave, over its amplitude. */
  budget: number;
  mostSteps: number;
}

export interface Plan {
  pointsPerWavelength: number;
  cfl: number;
  steps: number;
  /** The bound on the error of the worst wave. */
  error: number;
}

/** From `from` up to `to`, each about `ratio` times the last, in whole multiples of `unit(value)`. */
function ladder(from: number, to: number, ratio: number, unit: (value: number) => number): number[] {
  const rungs: number[] = [];
  for (let value = from; value <= to;) {
    rungs.push(value);
    const step = unit(value);
    const units = Math.max(Math.floor(value / step + 1e-9) + 1, Math.floor((value * ratio) / step));
    value = Number((units * step).toPrecision(6));
  }
  return rungs;
}

/** Points per wavelength, finest grid first. Ten wavelengths always hold a whole number of nodes. */
const GRIDS = ladder(2.1, 2000, 1.03, (points) => (points < 30 ? 0.1 : 1)).reverse();
const KHS = Float64Array.from(GRIDS, (points) => (2 * Math.PI) / points);
/** Two significant figures, so that they can be typed. */
const CFLS = ladder(0.005, 10, 1.07, (cfl) => 10 ** Math.floor(Math.log10(cfl) + 1e-9) / 10);
/** The exact factor's inverse, exp(i N_c kh). */
const TURNS = CFLS.map((cfl) => ({
  re: KHS.map((kh) => Math.cos(cfl * kh)),
  im: KHS.map((kh) => Math.sin(cfl * kh)),
}));

export const FINEST_GRID: number = GRIDS[0];
/** The share of the stability limit that a plan may use. */
const SAFETY = 0.95;
/** Covers a peak of the error between two sampled waves. */
const MARGIN = 1.01;

/** At one N_c and for each of `GRIDS`, the worst among the waves at least that long. */
interface Defects {
  cfl: number;
  /** |G exp(i N_c kh) - 1|, the error of one step. */
  step: Float64Array;
  /** The share of a wave that the first step gives to the numerical root; 0 for a one-step integrator. */
  stray: Float64Array;
}

export type Survey = readonly Defects[];

/** `limit` is the pair's critical N_c, or null if it has none. */
export function surveyOf({ convection, roots }: Pair, limit: number | null): Survey {
  const count = KHS.length;
  const [z, physical, numerical, first, slope] = [0, 1, 2, 3, 4].map(() => complexValues(count));
  const symbols = Array.from(KHS, (kh) => convection(kh));
  const [start] = rootsOf(resolveIntegrator("rk4"));
  return CFLS.filter((cfl) => cfl <= SAFETY * (limit ?? Infinity)).map((cfl, row) => {
    for (let i = 0; i < count; i++) {
      z.re[i] = -cfl * symbols[i].re;
      z.im[i] = -cfl * symbols[i].im;
    }
    roots[0](z, physical, slope);
    const [step, stray] = [new Float64Array(count), new Float64Array(count)];
    const turn = TURNS[row];
    for (let i = 0, worst = 0; i < count; i++) {
      const re = physical.re[i] * turn.re[i] - physical.im[i] * turn.im[i] - 1;
      const im = physical.re[i] * turn.im[i] + physical.im[i] * turn.re[i];
      step[i] = worst = Math.max(worst, Math.sqrt(re * re + im * im));
    }
    if (roots.length > 1) {
      roots[1](z, numerical, slope);
      start(z, first, slope);
      for (let i = 0, worst = 0; i < count; i++) {
        const lead = (first.re[i] - physical.re[i]) ** 2 + (first.im[i] - physical.im[i]) ** 2;
        const gap = (numerical.re[i] - physical.re[i]) ** 2 + (numerical.im[i] - physical.im[i]) ** 2;
        stray[i] = worst = Math.max(worst, Math.sqrt(lead / gap));
      }
    }
    return { cfl, step, stray };
  });
}

/**
 * The plan with the fewest nodes times steps, or null if none meets the goal. After n steps a wave is
 * (1 - b) G_1^n + b G_2^n, so with d the error of a step its own is at most exp(n d) - 1 + 2|b|, then and before.
 */
export function cheapestPlan(survey: Survey, { distance, budget, mostSteps }: Goal): Plan | null {
  let best: Plan | null = null;
  let least = Infinity;
  for (const { cfl, step, stray } of survey.toReversed()) {
    for (let grid = GRIDS.length - 1; grid >= 0; grid--) {
      const steps = Math.ceil((distance * GRIDS[grid]) / cfl);
      if (steps > mostSteps || steps * GRIDS[grid] >= least) break;
      // The first test is the cheaper one, and the second implies it.
      if (steps * step[grid] > budget) continue;
      const error = MARGIN * (Math.expm1(steps * step[grid]) + 2 * stray[grid]);
      if (!(error <= budget)) continue;
      best = { pointsPerWavelength: GRIDS[grid], cfl, steps, error };
      least = steps * GRIDS[grid];
    }
  }
  return best;
}
