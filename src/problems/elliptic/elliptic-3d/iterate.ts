/** The two ways to solve a blended scheme. */
import { Iteration, type IterationLimits, type Residuals } from "../../../numerics/iteration.ts";
import { createGmres, type LinearMap } from "../../../numerics/krylov.ts";
import { multigridCycle } from "../../../numerics/multigrid/multigrid.ts";
import type { StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import { norm } from "../../../numerics/vectors.ts";
import type { Setup } from "../../problem.ts";
import type { Params } from "./problem.ts";

/** BCD6 errs by as little as 1e-13, so the residual has to come close to round-off. */
const LIMITS = { tolerance: 1e-14, acceptable: 1e-11, maxIterations: 300 } satisfies IterationLimits;
const RESTART = 60;
/** A pass of the decoupled loop gains under one digit, so its inner solve needs few. */
const INNER = { tolerance: 1e-3, maxIterations: 20 };

export interface BlendedSystem {
  operator: LinearMap;
  /** For GMRES, second-order differences. For the decoupled loop, the scheme's own weights of u. */
  matrix: StencilMatrix;
  /** The residual of the boundary values alone. */
  defect: Float64Array;
}

/** It restarts half way: over fourteen digits one basis loses its orthogonality, and the residual would stand still. */
function* gmres({ operator, matrix, defect }: BlendedSystem, inside: Float64Array): Residuals {
  const solver = createGmres(matrix.size, RESTART);
  const settings = { ...LIMITS, precondition: multigridCycle(matrix) };
  const tolerance = Math.sqrt(LIMITS.tolerance);
  const halfWay = yield* solver.iterate(operator, defect, inside, { ...settings, tolerance });
  return halfWay <= tolerance ? yield* solver.iterate(operator, defect, inside, settings) : halfWay;
}

/** Ma and Ge's own, sec. 2.3: freeze the derivative fields, solve the 19 points for u, and repeat. */
function* decoupled({ operator, matrix, defect }: BlendedSystem, inside: Float64Array): Residuals {
  const inner = createGmres(matrix.size, INNER.maxIterations);
  const settings = { ...INNER, precondition: multigridCycle(matrix) };
  const [residual, change] = [defect.slice(), new Float64Array(matrix.size)];
  const scale = norm(defect);
  let relative = scale === 0 ? 0 : 1;
  for (let pass = 0; pass < LIMITS.maxIterations && relative > LIMITS.tolerance; pass++) {
    inner.solve(matrix.apply, residual, change.fill(0), settings);
    for (let node = 0; node < inside.length; node++) inside[node] += change[node];
    operator(inside, residual);
    for (let node = 0; node < inside.length; node++) residual[node] = defect[node] - residual[node];
    const previous = relative;
    relative = norm(residual) / scale;
    yield relative;
    if (relative <= LIMITS.acceptable && relative >= previous) break;
  }
  return relative;
}

export interface Iterated {
  /** The solution, but for its values on the sides. */
  inside: Float64Array;
  residuals: number[];
  converged: boolean;
}

export async function iterate(system: BlendedSystem, { params, tick }: Setup<Params>): Promise<Iterated> {
  const inside = new Float64Array(system.matrix.size);
  const run = new Iteration({ gmres, decoupled }[params.solver](system, inside), LIMITS);
  while (run.step()) await tick?.(run.progress);
  // GMRES only estimates its residuals as it goes, so the last is the true one.
  const residuals = [...[1, ...run.history].slice(0, -1), run.residual];
  return { inside, residuals, converged: run.status === "converged" };
}
