import fc from "fast-check";
import { expect, it } from "vitest";
import { drain, Iteration } from "../iteration.ts";
import { createGmres } from "../krylov.ts";
import { stridesOf } from "../shape.ts";
import { invertingStencils, StencilMatrix } from "../stencil-matrix.ts";
import { cycling, multigridCycle } from "./multigrid.ts";

const limits = { tolerance: 1e-10, maxIterations: 60 };

/** Each neighbour has the weight `coupling`, given the node's place in the unit box, and rows sum to zero. */
function matrixOf(
  shape: number[],
  coupling: (axis: number, step: number, place: number[]) => number,
): StencilMatrix {
  const matrix = new StencilMatrix(shape, 1);
  for (const node of matrix.interior) {
    const place = stridesOf(shape).map(
      (stride, axis) => (Math.floor(node / stride) % shape[axis]) / (shape[axis] - 1),
    );
    matrix.offsets.forEach((offset, slot) => {
      const axis = offset.findIndex(Boolean);
      const weight = axis < 0 ? 0 : coupling(axis, offset[axis], place);
      matrix.weights[node * matrix.pitch + slot] += weight;
      matrix.weights[node * matrix.pitch + shape.length] -= weight;
    });
  }
  return matrix;
}

/** Recovers a rough field from its image and its values on the sides. */
function recover(matrix: StencilMatrix): { cycles: number; error: number } {
  const truth = new Float64Array(matrix.size).map((_, node) => 1 + Math.sin(node * node));
  const [rightSide, solution] = [new Float64Array(matrix.size), truth.slice()];
  matrix.apply(truth, rightSide);
  for (const node of matrix.interior) solution[node] = 0;
  const run = new Iteration(
    cycling(matrix, multigridCycle(matrix), rightSide, solution, limits),
    limits,
  ).finish();
  const error = solution.reduce(
    (largest, value, node) => Math.max(largest, Math.abs(value - truth[node])),
    0,
  );
  return { cycles: run.history.length, error };
}

it("takes at most ten cycles for any size and anisotropy", () => {
  const shapes = fc.oneof(
    fc.array(fc.integer({ min: 3, max: 50 }), { minLength: 1, maxLength: 2 }),
    fc.array(fc.integer({ min: 3, max: 14 }), { minLength: 3, maxLength: 3 }),
  );
  const powers = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(shapes, powers, (shape, power) => {
    const { cycles, error } = recover(matrixOf(shape, (axis) => 10 ** power[axis]));
    expect(cycles).toBeLessThanOrEqual(10);
    expect(error).toBeLessThan(1e-7);
  });
  fc.assert(property, { seed: 2, numRuns: 30 });
});

it("treats a side that has no weight as a Neumann side", () => {
  const { cycles, error } = recover(
    matrixOf([41, 41], (axis, step, [x]) => (axis === 0 && step < 0 && x < 0.03 ? 0 : 1)),
  );
  expect(cycles).toBeLessThanOrEqual(10);
  expect(error).toBeLessThan(1e-7);
});

it("preconditions a strong recirculating flow, and agrees with banded LU", () => {
  const matrix = matrixOf(
    [40, 37],
    (axis, step, [x, y]) => 1 + Math.max(0, 200 * step * (axis === 0 ? y - 0.5 : 0.5 - x)),
  );
  const [rightSide, solution, direct] = Array.from({ length: 3 }, () => new Float64Array(matrix.size));
  for (const node of matrix.interior) rightSide[node] = 1;
  const settings = { ...limits, precondition: multigridCycle(matrix) };
  const run = new Iteration(
    createGmres(matrix.size, 30).iterate(matrix.apply, rightSide, solution, settings),
    limits,
  ).finish();
  drain(invertingStencils(matrix))?.(rightSide, direct);
  expect(run.history.length).toBeLessThanOrEqual(20);
  expect(Math.max(...solution.map((value, node) => Math.abs(value - direct[node])))).toBeLessThan(1e-8);
});
