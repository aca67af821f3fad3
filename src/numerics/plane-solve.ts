/** Direct solves of constant nine-point equations on a plane, periodic or with zeros on its sides. */
import { hartleyProgram, hasSmallFactors, sineProgram } from "./kernels/transforms.ts";
import { trigTransform, type Ends } from "./trig-transform.ts";
import type { Workspace } from "./workspace.ts";

/** The operator identity + x δx² + y δy² + cross δx² δy², where δ² is the undivided second difference. */
export interface PlaneOperator {
  periodic: boolean;
  identity: number;
  x: number;
  y: number;
  cross: number;
}

/** Solves for `factor` times the right side, which may be `solution` too. A singular mean comes out as zero. */
export type PlaneSolve = (rightSide: Float64Array, solution: Float64Array, factor: number) => void;

/** How many fields `planeSolver` takes from its workspace. */
export const PLANE_SOLVER_FIELDS: number = 2;

const secondDifference = (angle: number): number => -4 * Math.sin(angle / 2) ** 2;

/** The inverse of each mode's eigenvalue, stored from node `first` on. */
function inverseSymbol(operator: PlaneOperator, shape: readonly number[], first: number): Float64Array {
  const { identity, x, y, cross, periodic } = operator;
  const [xs, ys] = shape.map((nodes) =>
    Float64Array.from({ length: nodes }, (_, mode) =>
      secondDifference(periodic ? (2 * Math.PI * mode) / nodes : (Math.PI * mode) / (nodes - 1)),
    ),
  );
  const gains = new Float64Array(xs.length * ys.length);
  for (let j = first; j < ys.length - first; j++) {
    for (let i = first; i < xs.length - first; i++) {
      const eigenvalue = identity + x * xs[i] + y * ys[j] + cross * xs[i] * ys[j];
      gains[i + xs.length * j] = eigenvalue === 0 ? 0 : 1 / eigenvalue;
    }
  }
  return gains;
}

function plainSolver({ shape }: Workspace, operator: PlaneOperator): PlaneSolve {
  const ends: Ends = operator.periodic ? "periodic" : ["odd", "odd"];
  const transform = trigTransform(shape, [ends, ends]);
  const gains = inverseSymbol(operator, shape, transform.first[0]);
  return (rightSide, solution, factor) => {
    solution.set(rightSide);
    transform.forward(solution);
    for (let node = 0; node < gains.length; node++) solution[node] *= factor * gains[node];
    transform.inverse(solution);
  };
}

function periodicSolver(workspace: Workspace, operator: PlaneOperator): PlaneSolve | null {
  const { engine, shape, size } = workspace;
  if (!engine || !shape.every(hasSmallFactors)) return null;
  const [alongX, alongY] = shape.map((nodes, axis) => {
    const abreast = axis === 0 ? 1 : shape[0];
    return engine.load(hartleyProgram(nodes), [1], { count: size / nodes, abreast, pitch: abreast * nodes });
  });
  if (!alongX || !alongY) return null;
  const gains = inverseSymbol(operator, shape, 0);
  const outputs: Float64Array[] = [];
  return (rightSide, solution, factor) => {
    outputs[0] = solution;
    alongX(rightSide, outputs, factor / size, 0);
    alongY(solution, outputs, 1, 0);
    for (let node = 0; node < size; node++) solution[node] *= gains[node];
    alongY(solution, outputs, 1, 0);
    alongX(solution, outputs, 1, 0);
  };
}

/** A sine transform along x leaves a tridiagonal system along y for each mode. */
function boundedSolver(workspace: Workspace, { identity, x, y, cross }: PlaneOperator): PlaneSolve | null {
  const { engine, shape, size } = workspace;
  const [nx, ny] = shape;
  if (!engine || !hasSmallFactors(nx - 1)) return null;
  // The last row is a wall, and leaving it out often saves a whole panel.
  const transform = engine.load(sineProgram(nx), [1], { count: ny - 1, abreast: 1, pitch: nx });
  if (!transform) return null;
  const [pivots, factors] = [workspace.field(), workspace.field()];
  for (let mode = 1; mode < nx - 1; mode++) {
    const eigenvalue = secondDifference((Math.PI * mode) / (nx - 1));
    const neighbour = y + cross * eigenvalue;
    for (let at = nx + mode; at < size - nx; at += nx) {
      pivots[at] = 1 / (identity + x * eigenvalue - neighbour * (2 + factors[at - nx]));
      factors[at] = neighbour * pivots[at];
    }
  }
  const outputs: Float64Array[] = [];
  return (rightSide, solution, factor) => {
    outputs[0] = solution;
    transform(rightSide, outputs, (2 * factor) / (nx - 1), 0);
    solution.fill(0, 0, nx).fill(0, size - nx);
    engine.solveColumns(solution, pivots, factors, nx);
    transform(solution, outputs, 1, 0);
  };
}

/** The operator must be definite, the mean aside. Fields of the workspace take the SIMD path; any others work. */
export function planeSolver(workspace: Workspace, operator: PlaneOperator): PlaneSolve {
  const { engine, size } = workspace;
  const fast = (operator.periodic ? periodicSolver : boundedSolver)(workspace, operator);
  let plain: PlaneSolve | undefined;
  return (rightSide, solution, factor) => {
    if (fast && engine?.holds(rightSide, size) && engine.holds(solution, size))
      fast(rightSide, solution, factor);
    else (plain ??= plainSolver(workspace, operator))(rightSide, solution, factor);
  };
}
