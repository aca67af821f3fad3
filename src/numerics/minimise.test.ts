import { expect, it } from "vitest";
import { minimise } from "./minimise.ts";

function solve(problem) {
  const bounds = problem.start.map(() => [-Infinity, Infinity]);
  const work = minimise({ groupSize: Infinity, bounds, ...problem });
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
}

function expectAt({ point, outcome }, expected, digits = 8) {
  expect(outcome).toBe("converged");
  expected.forEach((value, i) => expect(point[i]).toBeCloseTo(value, digits));
}

const rosenbrock = { start: [-1.2, 1], residuals: ([x, y]) => [10 * (y - x * x), 1 - x] };

it("follows Rosenbrock's valley", () => expectAt(solve(rosenbrock), [1, 1]));

it("stops at a bound, and leaves one that it starts on", () => {
  const bounds = [
    [-1.2, 0.5],
    [-5, 1],
  ];
  expectAt(solve({ ...rosenbrock, bounds }), [0.5, 0.25]);
});

it("finds Chebyshev's polynomial as the monic quintic of least size", () => {
  const xs = Array.from({ length: 101 }, (_, i) => Math.cos((Math.PI * i) / 100));
  const residuals = (lower) => xs.map((x) => lower.reduceRight((sum, weight) => sum * x + weight, 1));
  expectAt(solve({ start: [0, 0, 0, 0, 0], groupSize: 1, residuals }), [0, 5 / 16, 0, -20 / 16, 0]);
});

it("finds the centre of the least circle round a triangle", () => {
  const residuals = ([x, y]) => [x, y, x - 4, y, x - 2, y - 3];
  expectAt(solve({ start: [9, 9], groupSize: 2, residuals }), [2, 5 / 6]);
});

it("reports a way that is blocked, and unknowns that do nothing", () => {
  const found = solve({ start: [0, 7], residuals: ([x]) => (x > 1 ? null : [x - 2, 1]) });
  expect(found).toMatchObject({ outcome: "blocked", idle: 1 });
  expect(found.point[0]).toBeCloseTo(1, 5);
  expect(found.point[1]).toBe(7);
});
