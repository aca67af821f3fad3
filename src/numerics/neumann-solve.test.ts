import fc from "fast-check";
import { expect, it } from "vitest";
import { neumannSolver } from "./neumann-solve.ts";
import { createWorkspace } from "./workspace.ts";

it("undoes the mirrored second differences of any field, but for a constant", () => {
  const shapes = fc.array(fc.integer({ min: 4, max: 13 }), { minLength: 2, maxLength: 3 });
  const property = fc.property(shapes, fc.boolean(), (shape, simd) => {
    const workspace = createWorkspace({ shape, fields: 1, simd });
    const spacings = [0.3, 0.5, 0.7];
    const field = workspace.field();
    const wanted = field.map((_, node) => Math.sin(node * node));
    let stride = 1;
    shape.forEach((nodes, axis) => {
      wanted.forEach((value, node) => {
        const index = Math.floor(node / stride) % nodes;
        const before = wanted[node + (index === 0 ? stride : -stride)];
        const after = wanted[node + (index === nodes - 1 ? -stride : stride)];
        field[node] += (before - 2 * value + after) / spacings[axis] ** 2;
      });
      stride *= nodes;
    });
    neumannSolver(workspace, spacings)(field);
    expect(Math.max(...field.map((value, node) => Math.abs(value - field[0] - wanted[node])))).toBeLessThan(
      1e-11,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
