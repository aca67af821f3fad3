/** Direct solves of constant nine-point equations on a plane, periodic or with zeros on its sides. */
import { ProgramBuilder, type RowProgram } from "./kernels/program.ts";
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

/** Solves side (f[i - 1] + f[i + 1]) + middle f[i] = the input, with zeros at the ends. */
function tridiagonalProgram(nodes: number, middle: number, side: number): RowProgram {
  const builder = new ProgramBuilder(nodes);
  const zero = builder.zero();
  const values = new Array<number>(nodes).fill(zero);
  const factors = new Float64Array(nodes);
  for (let node = 1; node < nodes - 1; node++) {
    const pivot = 1 / (middle - side * factors[node - 1]);
    factors[node] = side * pivot;
    values[node] = builder.sum([
      [-factors[node], values[node - 1]],
      [pivot, node],
      [1, builder.guard],
    ]);
  }
  for (let node = nodes - 3; node > 0; node--) {
    values[node] = builder.sum([
      [-factors[node], values[node + 1]],
      [1, values[node]],
    ]);
  }
  return builder.finish([values]);
}

/**
 * Row j obeys B (f[j - 1] + f[j + 1]) + A f[j] = r[j], where A and B act along x, so a sine transform leaves a
 * tridiagonal system for each mode. Given an even number of cells, Hockney's odd-even reduction spares half the
 * transforms: even rows obey B² (f[j - 2] + f[j + 2]) + (2B² - A²) f[j] = B (r[j - 1] + r[j + 1]) - A r[j].
 */
function boundedSolver(workspace: Workspace, { identity, x, y, cross }: PlaneOperator): PlaneSolve | null {
  const { engine, shape, size } = workspace;
  const [nx, ny] = shape;
  if (!engine || !hasSmallFactors(nx - 1)) return null;
  const reduced = ny % 2 === 1;
  const pitch = reduced ? 2 * nx : nx;
  // The last row is a wall, and leaving it out often saves a whole panel.
  const lines = { count: (size - nx) / pitch, abreast: 1, pitch };
  const [sideA, sideB] = [x - 2 * cross, cross];
  const [middleA, middleB] = [identity - 2 * y - 2 * sideA, y - 2 * sideB];
  const transform = engine.load(sineProgram(nx), [1], lines);
  const solveRows = reduced ? engine.load(tridiagonalProgram(nx, middleA, sideA), [1], lines) : undefined;
  if (!transform || solveRows === null) return null;

  // With reduction only the even rows have factors, so both kinds fit in one field.
  const [pivots, spare] = [workspace.field(), workspace.field()];
  const factors = reduced ? pivots.subarray(nx) : spare;
  for (let mode = 1; mode < nx - 1; mode++) {
    const eigenvalue = secondDifference((Math.PI * mode) / (nx - 1));
    // The symbols of B and of A + 2B, which is small for long waves and so is never formed as a difference.
    const [b, excess] = [y + cross * eigenvalue, identity + x * eigenvalue];
    const [neighbour, rest] = reduced ? [b * b, excess * (4 * b - excess)] : [b, excess];
    for (let at = pitch + mode; at < size - nx; at += pitch) {
      pivots[at] = 1 / (rest - neighbour * (2 + factors[at - pitch]));
      factors[at] = neighbour * pivots[at];
    }
  }

  const { kernels } = engine;
  const [whole, odd]: Float64Array[][] = [[], []];
  return (rightSide, solution, factor) => {
    const [from, to] = [rightSide.byteOffset, solution.byteOffset];
    if (whole[0] !== solution) [whole[0], odd[0]] = [solution, solution.subarray(nx)];
    if (reduced)
      kernels.stencilOnAlternateRows(
        spare.byteOffset,
        from,
        from,
        nx,
        2,
        lines.count - 1,
        -middleA,
        -sideA,
        middleB,
        sideB,
      );
    transform(reduced ? spare : rightSide, whole, (2 * factor) / (nx - 1), 0);
    solution.fill(0, 0, nx).fill(0, size - nx);
    kernels.solveColumns(to, pivots.byteOffset, factors.byteOffset, nx, pitch, lines.count + 1);
    transform(solution, whole, 1, 0);
    if (!solveRows) return;
    kernels.stencilOnAlternateRows(to, from, to, nx, 1, lines.count, factor, 0, -middleB, -sideB);
    solveRows(odd[0], odd, 1, 0);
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
