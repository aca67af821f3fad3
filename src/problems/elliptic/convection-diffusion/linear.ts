/** Chooses how to solve the difference equations. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { multigridCycle } from "../../../numerics/multigrid/multigrid.ts";
import { halfBandwidth, invertingStencils, type StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import { maxNorm } from "../../norms.ts";
import { sineInverse } from "../sine-inverse.ts";
import {
  byGmres,
  byInverse,
  byMultigrid,
  type Solved,
  type Solving,
  type StencilSystem,
} from "../stencil-system.ts";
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

/** A uniform source, on the scale of each row, with nothing on the sides. */
function probeOf(matrix: StencilMatrix): StencilSystem {
  const { size, interior, weights, pitch } = matrix;
  const rightSide = new Float64Array(size);
  for (const node of interior) rightSide[node] = weights[node * pitch + (pitch >> 1)];
  return { matrix, rightSide, sides: new Float64Array(size) };
}

/**
 * A small residual means a small error only if the equations are well conditioned. The response to the probe
 * measures that: diffusion alone gives less than the square of the nodes along an axis.
 */
function conditioning({ shape }: StencilMatrix, response: Solved): string[] {
  const condition = maxNorm(response.u);
  if (!(condition < 1e12)) throw new InputError(SINGULAR);
  const gain = condition / Math.max(...shape) ** 2;
  if (gain < 100) return [];
  return [
    `These equations magnify errors about ${formatNumber(gain, 1)} times more than diffusion alone. ${TRAPPED}`,
  ];
}

function* byBand(system: StencilSystem): Solving<Checked> {
  const { matrix } = system;
  if (!bandFits(matrix))
    throw new InputError(
      "Banded LU has room for about 193² or 25³ nodes. Use fewer, or the automatic solver.",
    );
  const inverse = yield* invertingStencils(matrix);
  if (!inverse) throw new InputError(SINGULAR);
  const solve = (each: StencilSystem): Solved => byInverse(each, inverse, "banded LU");
  return { ...solve(system), warnings: conditioning(matrix, solve(probeOf(matrix))) };
}

export function* solveSystem(system: ConvectionSystem, { solver, tolerance }: Params): Solving<Checked> {
  const { matrix, still, substitute } = system;
  if (solver === "direct") return yield* byBand(system);
  if (solver === "multigrid")
    return yield* byMultigrid(
      system,
      tolerance,
      "Strong convection needs the automatic solver, or more nodes.",
    );
  if (still) return byInverse(system, sineInverse(matrix), "sine transforms");
  const cycle = multigridCycle(substitute?.() ?? matrix);
  const remedy = "Use more nodes, weaker convection or the upwind method.";
  const solved = yield* byGmres(system, cycle, tolerance, remedy);
  if (!solved.iteration?.converged) return bandFits(matrix) ? yield* byBand(system) : solved;
  return { ...solved, warnings: conditioning(matrix, yield* byGmres(probeOf(matrix), cycle, 0.01, remedy)) };
}
