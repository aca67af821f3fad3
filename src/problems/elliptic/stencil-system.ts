/** Ways to solve difference equations on a box with Dirichlet sides, each with the words for how it went. */
import { drain, Iteration, type IterationLimits } from "../../numerics/iteration.ts";
import { createGmres, type LinearMap } from "../../numerics/krylov.ts";
import { cycling, multigridCycle } from "../../numerics/multigrid/multigrid.ts";
import { axesMoved, StencilMatrix } from "../../numerics/stencil-matrix.ts";
import { norm } from "../../numerics/vectors.ts";
import { axesOf, type Box } from "../box.ts";
import type { Setup } from "../problem.ts";
import type { Solution } from "./present.ts";
import type { Smooth } from "./smooth.ts";

const MOST_ITERATIONS = 300;
const RESTART = 40;
const SLICE_MILLISECONDS = 20;
/** A solver that aims lower than this may be stopped by round-off, which is no failure. */
const ROUND_OFF = 1e-10;
/** What one pass of iterative refinement takes off the residual. */
const PASS_GAIN = 1e-7;

export interface StencilSystem {
  matrix: StencilMatrix;
  rightSide: Float64Array;
  /** The Dirichlet values, and zero inside. */
  sides: Float64Array;
}

export interface Solved extends Pick<Solution, "u" | "iteration"> {
  /** Follows "solved by". */
  how: string;
}

/** One stencil for all nodes, with the weights of the centre and then of faces, edges and corners. */
export function symmetricStencil(shape: readonly number[], weights: readonly number[]): StencilMatrix {
  return new StencilMatrix(shape, weights.length - 1, (offset) => weights[axesMoved(offset)]);
}

/** For a scheme that never reads a formula on the sides, where it may be singular. They repeat their neighbours. */
export function sampleInside(box: Box, formula: Smooth): Float64Array {
  return formula.sample(
    ...axesOf(box).map((x) => x.map((_, node) => x[Math.min(Math.max(node, 1), x.length - 2)])),
  );
}

/** Work that yields the share done after each iteration. */
export type Solving<T = Solved> = Generator<number, T, void>;

/** Runs it to the end, pausing now and then to show progress and to let a stop in. */
export async function paced<T>(work: Solving<T>, tick: Setup<unknown>["tick"]): Promise<T> {
  for (let pause = performance.now() + SLICE_MILLISECONDS; ;) {
    const next = work.next();
    if (next.done) return next.value;
    if (performance.now() < pause) continue;
    await tick?.(next.value);
    pause = performance.now() + SLICE_MILLISECONDS;
  }
}

function limitsOf(tolerance: number): IterationLimits {
  return { tolerance, maxIterations: MOST_ITERATIONS, acceptable: Math.max(tolerance, ROUND_OFF) };
}

/** GMRES only estimates its residuals as it goes, so the last is replaced by the true one. */
function residualsOf({ history, residual }: Iteration): number[] {
  return history.length > 0 ? [1, ...history.slice(0, -1), residual] : [residual];
}

function courseOf(run: Iteration, name: string, remedy: string): Solved["iteration"] {
  return { name, residuals: residualsOf(run), converged: run.status === "converged", remedy };
}

function counted(length: number, noun: string): string {
  return `${length} ${noun}${length === 1 ? "" : "s"}`;
}

function defectOf({ matrix, rightSide, sides }: StencilSystem): Float64Array {
  const defect = new Float64Array(matrix.size);
  matrix.residual(rightSide, sides, defect);
  return defect;
}

export function byInverse(system: StencilSystem, inverse: LinearMap, how: string): Solved {
  const inside = new Float64Array(system.matrix.size);
  inverse(defectOf(system), inside);
  return { u: inside.map((value, node) => value + system.sides[node]), how };
}

export function* byMultigrid(
  { matrix, rightSide, sides }: StencilSystem,
  tolerance: number,
  remedy: string,
): Solving {
  const [u, limits] = [sides.slice(), limitsOf(tolerance)];
  const run = new Iteration(cycling(matrix, multigridCycle(matrix), rightSide, u, limits), limits);
  while (run.step()) yield run.progress;
  return {
    u,
    how: counted(run.history.length, "multigrid cycle"),
    iteration: courseOf(run, "Multigrid", remedy),
  };
}

/** `cycle` is a multigrid cycle for this matrix or for one like it. */
export function* byGmres(
  system: StencilSystem,
  cycle: LinearMap,
  tolerance: number,
  remedy: string,
): Solving {
  const { matrix, sides } = system;
  const [inside, limits] = [new Float64Array(matrix.size), limitsOf(tolerance)];
  const residuals = createGmres(matrix.size, RESTART).iterate(matrix.apply, defectOf(system), inside, {
    ...limits,
    precondition: cycle,
  });
  const run = new Iteration(residuals, limits);
  while (run.step()) yield run.progress;
  return {
    u: inside.map((value, node) => value + sides[node]),
    how: `${counted(run.history.length, "iteration")} of GMRES with multigrid`,
    iteration: courseOf(run, "GMRES", remedy),
  };
}

export interface KrylovSystem extends Omit<StencilSystem, "matrix"> {
  /** Its diagonal is of the order of 1, and it reads the sides but is zero on them. */
  operator: LinearMap;
  precondition: LinearMap;
}

/**
 * Iterative refinement by GMRES, until the residual is below the rounding of the solution itself. No fixed
 * tolerance would do for an ill-conditioned system: that level lies anywhere from 1e-16 to 1e-8 of the right side.
 */
export function* refining(
  { operator, precondition, rightSide, sides }: KrylovSystem,
  remedy: string,
): Solving {
  const gmres = createGmres(sides.length, RESTART);
  const [u, defect, correction] = [
    sides.slice(),
    new Float64Array(sides.length),
    new Float64Array(sides.length),
  ];
  const residuals = [1];
  let converged = true;
  for (let first = 0, tolerance = PASS_GAIN; converged && tolerance === PASS_GAIN;) {
    operator(u, defect);
    for (let at = 0; at < u.length; at++) defect[at] = rightSide[at] - defect[at];
    const [size, rounding] = [norm(defect), (Number.EPSILON / 16) * norm(u)];
    if (size === 0) residuals[residuals.length - 1] = 0;
    if (size <= rounding) break;
    first ||= size;
    tolerance = Math.max(PASS_GAIN, rounding / size);
    const limits = { tolerance, maxIterations: MOST_ITERATIONS, acceptable: 100 * tolerance };
    const run = new Iteration(
      gmres.iterate(operator, defect, correction.fill(0), { ...limits, precondition }),
      limits,
    );
    while (run.step()) yield Math.min(1, Math.log((run.residual * size) / first) / Math.log(Number.EPSILON));
    for (let at = 0; at < u.length; at++) u[at] += correction[at];
    residuals.push(
      ...residualsOf(run)
        .slice(1)
        .map((residual) => (residual * size) / first),
    );
    converged = run.status === "converged" && residuals.length <= 2 * MOST_ITERATIONS;
  }
  return {
    u,
    how: `${counted(residuals.length - 1, "iteration")} of GMRES`,
    iteration: { name: "GMRES", residuals, converged, remedy },
  };
}

/** `refining` in one go, for a system that takes few iterations. */
export function toRoundOff(system: KrylovSystem, remedy: string): Solved {
  return drain(refining(system, remedy));
}
