/** Geometric multigrid on a box of any size: V(1,1) cycles with semi-coarsening and incomplete LU smoothing. */
import { drain, type IterationLimits, type Residuals } from "../iteration.ts";
import type { LinearMap } from "../krylov.ts";
import { invertingStencils, type StencilMatrix } from "../stencil-matrix.ts";
import { norm } from "../vectors.ts";
import { coarsen } from "./coarsening.ts";
import { incompleteLu } from "./incomplete-lu.ts";

/** A grid with no more unknowns than this is solved outright. */
const COARSEST = 32;

/** One cycle from a zero guess: an approximate inverse, for `cycling` or to precondition GMRES. */
export function multigridCycle(matrix: StencilMatrix): LinearMap {
  const smooth = incompleteLu(matrix);
  if (matrix.interior.length <= COARSEST) return drain(invertingStencils(matrix)) ?? smooth;
  const { coarse, prolong, restrict } = coarsen(matrix);
  const coarseCycle = multigridCycle(coarse);
  const residual = new Float64Array(matrix.size);
  const [coarseResidual, correction] = [new Float64Array(coarse.size), new Float64Array(coarse.size)];
  return (rightSide, out) => {
    out.fill(0);
    smooth(rightSide, out);
    matrix.residual(rightSide, out, residual);
    restrict(residual, coarseResidual);
    coarseCycle(coarseResidual, correction);
    prolong(correction, out);
    matrix.residual(rightSide, out, residual);
    smooth(residual, residual);
    for (let node = 0; node < out.length; node++) out[node] += residual[node];
  };
}

/**
 * Multigrid as a solver. It improves `solution` in place, whose sides hold the Dirichlet data. Residuals are
 * relative to the first. It ends early at a cycle that gains nothing once the residual is acceptable.
 */
export function* cycling(
  matrix: StencilMatrix,
  cycle: LinearMap,
  rightSide: Float64Array,
  solution: Float64Array,
  { tolerance, maxIterations, acceptable = tolerance }: IterationLimits,
): Residuals {
  const [residual, correction] = [new Float64Array(matrix.size), new Float64Array(matrix.size)];
  matrix.residual(rightSide, solution, residual);
  const scale = norm(residual);
  let relative = scale === 0 ? 0 : 1;
  for (let count = 0; count < maxIterations && relative > tolerance; count++) {
    cycle(residual, correction);
    for (let node = 0; node < solution.length; node++) solution[node] += correction[node];
    matrix.residual(rightSide, solution, residual);
    const previous = relative;
    relative = norm(residual) / scale;
    yield relative;
    if (relative <= acceptable && relative > 0.9 * previous) break;
  }
  return relative;
}
