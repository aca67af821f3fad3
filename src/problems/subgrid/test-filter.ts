import { nodeCount, type SubgridGrid, type TestFilter, type Triple } from "./flow.ts";

/** The weight of each neighbour: (1, 2, 1)/4 as in Nicoud's notes, or (1, 4, 1)/6 as in Park, Yoo and Choi. */
const sideWeights = { trapezoid: 1 / 4, simpson: 1 / 6 } as const;

export type TestFilterRule = keyof typeof sideWeights;

/** A top hat two cells wide along each of the chosen directions. The ends of a bounded line keep their values. */
export function topHatFilter(
  grid: SubgridGrid,
  rule: TestFilterRule = "trapezoid",
  along: Triple<boolean> = [true, true, true],
): TestFilter {
  const { shape, periodic } = grid;
  const side = sideWeights[rule];
  const axes = [0, 1, 2].filter((axis) => along[axis] && shape[axis] > 1);
  const spare = new Float64Array(nodeCount(grid));

  function sweep(axis: number, field: Float64Array, out: Float64Array): void {
    const count = shape[axis];
    const stride = axis === 0 ? 1 : axis === 1 ? shape[0] : shape[0] * shape[1];
    const span = (count - 1) * stride;
    const endSide = periodic[axis] ? side : 0;
    for (let start = 0; start < out.length; start += count * stride) {
      for (let node = start + stride; node < start + span; node++)
        out[node] = field[node] + side * (field[node - stride] - 2 * field[node] + field[node + stride]);
      for (let first = start; first < start + stride; first++) {
        const last = first + span;
        out[first] = field[first] + endSide * (field[last] - 2 * field[first] + field[first + stride]);
        out[last] = field[last] + endSide * (field[last - stride] - 2 * field[last] + field[first]);
      }
    }
  }

  return (field, out) => {
    if (axes.length === 0) out.set(field);
    let source = field;
    for (let pass = 0; pass < axes.length; pass++) {
      const target = (axes.length - pass) % 2 === 1 ? out : spare;
      sweep(axes[pass], source, target);
      source = target;
    }
  };
}
