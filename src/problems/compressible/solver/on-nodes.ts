/** Tracks of a race share one grid, so a cell-centred method shows its fields on the nodes that the others have. */
import { gridOf, nodesOf, type Nodes } from "./mesh.ts";
import type { GasSolver } from "./solver.ts";

/** Linear between cells, and level beyond the last ones of a bounded line. */
function toNodesAlong({ shape, strides, periodic }: Nodes, axis: number, cells: Float64Array): Float64Array {
  const [count, stride] = [shape[axis], strides[axis]];
  return cells.map((_, node) => {
    const index = Math.floor(node / stride) % count;
    const place = periodic[axis]
      ? index - 0.5
      : Math.min(Math.max((index * count) / (count - 1) - 0.5, 0), count - 1);
    const below = Math.floor(place);
    const first = cells[node + (((below + count) % count) - index) * stride];
    const second = cells[node + (((below + 1) % count) - index) * stride];
    return first + (place - below) * (second - first);
  });
}

export function nodeGrid({ gas }: GasSolver): Record<string, Float64Array> {
  return gridOf(gas.mesh.cellCentred ? nodesOf(gas.case, false) : gas.mesh);
}

/** Fields of the solver's mesh, on `nodeGrid`. */
export function onNodes(
  { gas: { mesh } }: GasSolver,
  fields: Record<string, Float64Array>,
): Record<string, Float64Array> {
  if (!mesh.cellCentred) return fields;
  const resample = (field: Float64Array): Float64Array =>
    mesh.shape.reduce((values, _, axis) => toNodesAlong(mesh, axis, values), field);
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, resample(field)]));
}
