import fc from "fast-check";
import { expect, test } from "vitest";
import { PLANE_SOLVER_FIELDS, planeSolver } from "./plane-solve.ts";
import { createWorkspace } from "./workspace.ts";

/** The largest error in recovering a rough field from its image under the operator. */
function recoveryError(nx: number, ny: number, periodic: boolean, simd: boolean): number {
  const workspace = createWorkspace({ shape: [nx, ny], fields: PLANE_SOLVER_FIELDS + 1, simd });
  const operator = { periodic, identity: -0.3, x: 2, y: 1.5, cross: 0.25 };
  const inside = (i: number, j: number): boolean => periodic || (i > 0 && j > 0 && i < nx - 1 && j < ny - 1);
  const exact = (i: number, j: number): number =>
    inside(i, j) ? Math.sin(((i + nx) % nx) ** 2 + 7 * ((j + ny) % ny) ** 3) : 0;
  const alongX = (i: number, j: number): number => exact(i - 1, j) - 2 * exact(i, j) + exact(i + 1, j);
  const field = workspace.field();
  field.forEach((_, node) => {
    const [i, j] = [node % nx, Math.floor(node / nx)];
    field[node] =
      operator.identity * exact(i, j) +
      operator.x * alongX(i, j) +
      operator.y * (exact(i, j - 1) - 2 * exact(i, j) + exact(i, j + 1)) +
      operator.cross * (alongX(i, j - 1) - 2 * alongX(i, j) + alongX(i, j + 1));
  });
  planeSolver(workspace, operator)(field, field, -2);
  return field.reduce(
    (most, value, node) => Math.max(most, Math.abs(value + 2 * exact(node % nx, Math.floor(node / nx)))),
    0,
  );
}

test("inverts its operator on any grid, with and without SIMD", () => {
  const nodes = fc.integer({ min: 4, max: 50 });
  fc.assert(
    fc.property(nodes, nodes, fc.boolean(), fc.boolean(), (nx, ny, periodic, simd) => {
      expect(recoveryError(nx, ny, periodic, simd)).toBeLessThan(1e-12);
    }),
    { seed: 7, numRuns: 60 },
  );
});

test.each([129, 301, 168])("stays exact on a line of %i nodes", (nodes) => {
  expect(recoveryError(nodes, 9, false, true)).toBeLessThan(1e-11);
});
