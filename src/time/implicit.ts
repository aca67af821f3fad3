/** Solves the equation of an implicit stage to round-off, by Newton's method with matrix-free GMRES. */
import { InputError } from "../input/errors.ts";
import { createGmres, type LinearMap } from "../numerics/krylov.ts";
import { LARGEST_PROBED_SIZE, probedInverse } from "../numerics/probed-inverse.ts";
import { norm } from "../numerics/vectors.ts";
import { createUpdate } from "./combine.ts";
import type { System } from "./system.ts";

/** Finds the stage y = known + shift f(y, time), under the system's constraint, and writes its rate. */
export type StageSolver = (known: Float64Array, shift: number, time: number, rate: Float64Array) => void;

/** Residuals are relative to the size of the state. */
const TARGET = 4 * Number.EPSILON;
/** A stiff f has more round-off than the target. Below this, a residual that stops falling has met it. */
const ROUND_OFF = 1e-11;
const NEWTON_STEPS = 30;
const KRYLOV_STEPS = 20_000;
/** If a small system needs more iterations than this, factoring its Jacobian is the quicker way. */
const PATIENCE = 30;
/** Short cycles stall on waves at large steps, so the basis may grow long, within this many numbers. */
const BASIS_NUMBERS = 2 ** 23;
const SHORTEST_CYCLE = 20;
const LONGEST_CYCLE = 400;

export function createStageSolver(system: System): StageSolver {
  const { size, linear } = system;
  const [given, stage, residual, correction, nudged, scratch] = Array.from(
    { length: 6 },
    () => new Float64Array(size),
  );
  const addScratch = createUpdate([1], [scratch]);
  const addCorrection = createUpdate([1], [correction]);
  const addResidual = createUpdate([1], [residual]);
  const addGiven = createUpdate([1], [given]);
  const cycle = Math.max(SHORTEST_CYCLE, Math.min(LONGEST_CYCLE, Math.floor(BASIS_NUMBERS / size)));
  const gmres = createGmres(size, cycle);
  const now = { shift: 0, time: 0, nudge: 0 };

  /** y - constrain(known + shift f(y)). Constrained entries thus become equations y = the boundary value. */
  const residualOf: LinearMap = (trial, out) => {
    system.rate(trial, now.time, scratch);
    addScratch(scratch, given, now.shift);
    system.constrain?.(scratch, now.time);
    addScratch(out, trial, -1);
  };

  const jacobian: LinearMap = (direction, out) => {
    const distance = now.nudge / (norm(direction) || 1);
    scratch.set(direction);
    addScratch(nudged, stage, distance);
    residualOf(nudged, out);
    for (let i = 0; i < size; i++) out[i] = (out[i] - residual[i]) / distance;
  };

  const precondition: LinearMap | undefined =
    system.solveShifted && ((rightSide, out) => system.solveShifted?.(now.shift, rightSide, out));
  const settings = { tolerance: 0, maxIterations: KRYLOV_STEPS, precondition };

  /** Solves for Newton's correction, and returns the share of the residual that it leaves. */
  const correct = (): number => {
    const mayFactor = !system.solveShifted && size <= LARGEST_PROBED_SIZE;
    correction.fill(0);
    settings.maxIterations = mayFactor ? PATIENCE : KRYLOV_STEPS;
    const left = gmres.solve(jacobian, residual, correction, settings);
    if (!mayFactor || left <= Math.max(settings.tolerance, ROUND_OFF)) return left;
    // Later steps keep the factors for as long as they bring quick convergence.
    settings.precondition = probedInverse(jacobian, size);
    return gmres.solve(jacobian, residual, correction, settings);
  };

  /** Returns the relative residual that it could not reduce, or 0. */
  const iterate = (): number => {
    let previous = Infinity;
    for (let iteration = 0; iteration < NEWTON_STEPS; iteration++) {
      residualOf(stage, residual);
      const miss = norm(residual);
      const scale = Math.max(norm(given), norm(stage), miss);
      if (!Number.isFinite(scale)) {
        // A state that overflows before any iteration belongs to a run that has diverged: pass that on.
        if (iteration > 0) return Infinity;
        addResidual(stage, stage, Infinity);
        return 0;
      }
      if (miss <= TARGET * scale || (miss <= ROUND_OFF * scale && miss > previous / 4)) return 0;
      previous = miss;
      // A difference of a linear function is exact at any distance, and a long one loses no digits.
      now.nudge = linear ? scale : Math.sqrt(Number.EPSILON) * scale;
      settings.tolerance = Math.max(linear ? 1e-13 : 1e-6, (TARGET * scale) / miss / 2);
      if (!(correct() < 0.5) && miss > ROUND_OFF * scale) return miss / scale;
      addCorrection(stage, stage, -1);
    }
    return previous / norm(stage);
  };

  return (known: Float64Array, shift: number, time: number, rate: Float64Array): void => {
    now.shift = shift;
    now.time = time;
    given.set(known);
    stage.set(known);
    system.constrain?.(stage, time);
    const left = iterate();
    if (left !== 0) {
      throw new InputError(
        `The implicit step to t = ${Number(time.toPrecision(6))} did not converge ` +
          `(relative residual ${left.toExponential(1)}). Take a smaller time step, or an explicit integrator.`,
      );
    }
    // Evaluating f at the stage instead would multiply the stage's round-off by the stiffness.
    addGiven(rate, stage, -1);
    for (let i = 0; i < size; i++) rate[i] /= shift;
  };
}
