/** A direct solve of the second-order Poisson equation in a box of any dimension, with no slope across its sides. */
import { ProgramBuilder, type RowProgram, type Weighted } from "./kernels/program.ts";
import { strideOf } from "./shape.ts";
import { trigTransform, type Ends, type TrigTransform } from "./trig-transform.ts";
import type { Workspace } from "./workspace.ts";

type Transform = Pick<TrigTransform, "forward" | "inverse">;

/**
 * C[k] = trapezoidal sum over j of x[j] cos(pi j k/n) on n cells. Applied twice it multiplies by n/2. The sum is
 * only folded about the middle: lines in three dimensions are too short for a fast transform to gain much.
 */
function cosineProgram(nodes: number): RowProgram {
  const cells = nodes - 1;
  const builder = new ProgramBuilder(nodes);
  const modes: number[] = [];
  for (const parity of [0, 1]) {
    const folded = Array.from({ length: (nodes + 1 - parity) >> 1 }, (_, node) =>
      2 * node === cells
        ? node
        : builder.sum([
            [1, node],
            [1 - 2 * parity, cells - node],
          ]),
    );
    for (let mode = parity; mode < nodes; mode += 2) {
      const weightOf = (node: number): number =>
        node === 0 ? 0.5 : Math.cos((Math.PI * node * mode) / cells);
      modes[mode] = builder.sum(folded.map((value, node): Weighted => [weightOf(node), value]));
    }
  }
  return builder.finish([modes]);
}

function simdTransform({ engine, shape, size }: Workspace): Transform | null {
  const sweeps = shape.map((nodes, axis) => {
    const abreast = strideOf(shape, axis);
    return engine?.load(cosineProgram(nodes), [1], { count: size / nodes, abreast, pitch: abreast * nodes });
  });
  if (!sweeps.every(Boolean)) return null;
  const apply = (field: Float64Array): void =>
    sweeps.forEach((sweep, axis) => sweep?.(field, [field], Math.sqrt(2 / (shape[axis] - 1)), 0));
  return { forward: apply, inverse: apply };
}

/** Replaces a field of the workspace by the solution for that right side. The mean of both is left out. */
export function neumannSolver(
  workspace: Workspace,
  spacings: readonly number[],
): (field: Float64Array) => void {
  const { shape, size } = workspace;
  const transform =
    simdTransform(workspace) ??
    trigTransform(
      shape,
      shape.map((): Ends => ["even", "even"]),
    );
  const eigenvalues = new Float64Array(size);
  let stride = 1;
  shape.forEach((nodes, axis) => {
    for (let node = 0; node < size; node++) {
      const angle = (Math.PI * (Math.floor(node / stride) % nodes)) / (nodes - 1);
      eigenvalues[node] -= ((2 * Math.sin(angle / 2)) / spacings[axis]) ** 2;
    }
    stride *= nodes;
  });
  return (field) => {
    transform.forward(field);
    field[0] = 0;
    for (let node = 1; node < size; node++) field[node] /= eigenvalues[node];
    transform.inverse(field);
  };
}
