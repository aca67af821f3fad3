/** A scheme's line as three diagonals and a right side, for the solvers that take nothing wider. */
import type { TridiagonalLine } from "../../numerics/tridiagonal/matrix.ts";
import type { Formation } from "../scheme.ts";
import { type Boundary, layOut } from "./layout.ts";

/** The solution is h^d f^(d). Null unless the formation is one tridiagonal or explicit relation at each node. */
export function tridiagonalLine(
  formation: Formation,
  nodes: number,
  boundary: Boundary,
): TridiagonalLine | null {
  if (formation.kind !== "system") return null;
  const layout = layOut(formation, nodes, boundary);
  if (layout.block > 1 || layout.below > 1 || layout.above > 1) return null;
  const diagonals = [-1, 0, 1].map(() => new Float64Array(nodes));
  const taps = Array.from({ length: nodes }, (_, node) => {
    const [{ outputs, inputs }] = layout.rowsAt(node);
    for (const { offset, weight } of outputs) diagonals[offset + 1][node] = weight;
    return inputs.map(({ offset, weight }) => ({ node: (node + offset + nodes) % nodes, weight }));
  });
  const [lower, diagonal, upper] = diagonals;
  return { matrix: { lower, diagonal, upper }, taps };
}

export function rightSideOf({ taps }: TridiagonalLine, values: Float64Array): Float64Array {
  return Float64Array.from(taps, (row) =>
    row.reduce((sum, { node, weight }) => sum + weight * values[node], 0),
  );
}
