/** Chooses how to solve the difference equations. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { drain } from "../../../numerics/iteration.ts";
import { multigridCycle } from "../../../numerics/multigrid/multigrid.ts";
import { halfBandwidth, invertingStencils, type StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import { maxNorm } from "../../norms.ts";
import { sineInverse } from "../sine-inverse.ts";
import { byGmres, byInverse, byMultigrid, type Solved, type StencilSystem } from "../stencil-system.ts";
import type { Params } from "./problems.ts";

/** Unknowns times half-bandwidth, at 40 bytes each: room for 193² or 25³. */
const MOST_BAND_ENTRIES = 7_200_000;

const TRAPPED = "A flow that converges on a point does this. Weaken or reverse the convection.";
const SINGULAR = `These equations are singular to working precision. ${TRAPPED}`;

export interface Checked extends Solved {
  warnings?: string[];
}

export interface ConvectionSystem extends StencilSystem {
  /** No convection anywhere, so that sine transforms solve it. */
  still: boolean;
  /** What multigrid is to invert, where it cannot invert the matrix itself. */
  substitute?(): StencilMatrix;
}

function bandFits({ shape, interior }: StencilMatrix): boolean {
  return interior.length * halfBandwidth(shape) <= MOST_BAND_ENTRIES;
}

/**
 * A small residual means a small error only if the equations are well conditioned. The response to a uniform
 * source measures that: diffusion alone gives less than the square of the nodes along an axis.
 */
function conditioning({ matrix }: StencilSystem, solve: (probe: StencilSystem) => Solved): string[] {
  const { size, shape, interior, weights, pitch } = matrix;
  const [rightSide, sides] = [new Float64Array(size), new Float64Array(size)];
  for (const node of interior) rightSide[node] = weights[node * pitch + (pitch >> 1)];
  const condition = maxNorm(solve({ matrix, rightSide, sides }).u);
  if (!(condition < 1e12)) throw new InputError(SINGULAR);
  const gain = condition / Math.max(...shape) ** 2;
  return gain < 100
    ? []
    : [
        `These equations magnify errors over ${formatNumber(gain, 1)} times more than diffusion alone. ${TRAPPED}`,
      ];
}

function byBand(system: StencilSystem): Checked {
  if (!bandFits(system.matrix))
    throw new InputError(
      "Banded LU has room for about 193² or 25³ nodes. Use fewer, or the automatic solver.",
    );
  const inverse = drain(invertingStencils(system.matrix));
  if (!inverse) throw new InputError(SINGULAR);
  const solve = (each: StencilSystem): Solved => byInverse(each, inverse, "banded LU");
  return { ...solve(system), warnings: conditioning(system, solve) };
}

export function solveSystem(system: ConvectionSystem, { solver, tolerance }: Params): Checked {
  const { matrix, still, substitute } = system;
  if (solver === "direct") return byBand(system);
  if (solver === "multigrid")
    return byMultigrid(system, tolerance, "Strong convection needs the automatic solver, or more nodes.");
  if (still) return byInverse(system, sineInverse(matrix), "sine transforms");
  const cycle = multigridCycle(substitute?.() ?? matrix);
  const remedy = "Use more nodes, weaker convection or the upwind method.";
  const solved = byGmres(system, cycle, tolerance, remedy);
  if (!solved.iteration?.converged) return bandFits(matrix) ? byBand(system) : solved;
  return { ...solved, warnings: conditioning(system, (probe) => byGmres(probe, cycle, 0.01, remedy)) };
}
