import { describe, expect, it } from "vitest";
import { createWorkspace } from "../numerics/workspace.ts";
import { resolveScheme } from "./choice.ts";
import { lineOperator, operatorMatrix } from "./operator.ts";
import { symmetrisedAxisOperator, symmetrisedOperator } from "./symmetrised.ts";

describe.each(["oucs3", "nccd", "ud3"])("symmetrised %s", (id) => {
  const scheme = resolveScheme(id);
  const line = { nodes: 24, boundary: "bounded", spacing: 0.5 } as const;
  const u = new Float64Array(line.nodes).map((_, node) => Math.sin(node * node));
  const matrix = operatorMatrix(scheme, line);
  const last = line.nodes - 1;
  const expected = matrix.map((row, j) =>
    row.reduce((sum, weight, l) => sum + ((weight - matrix[last - j][last - l]) / 2) * u[l], 0),
  );

  it("is (C[j,l] - C[N+1-j,N+1-l])/2 on a line, in place too", () => {
    const result = u.slice();
    symmetrisedOperator(line.nodes, (mirrored) => lineOperator(scheme, { ...line, mirrored })).apply(
      result,
      result,
    );
    result.forEach((value, node) => expect(value).toBeCloseTo(expected[node], 12));
  });

  it("is the same along an axis", () => {
    const workspace = createWorkspace({ shape: [line.nodes], fields: 2 });
    const [input, output] = [workspace.field(), workspace.field()];
    input.set(u);
    output.fill(1);
    symmetrisedAxisOperator(scheme, { ...line, workspace, axis: 0 }).accumulate(input, output, 2, 3);
    output.forEach((value, node) => expect(value).toBeCloseTo(3 + 2 * expected[node], 12));
    workspace.dispose();
  });
});
