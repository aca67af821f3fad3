import { expect, it } from "vitest";
import { Iteration, type Residuals } from "./iteration.ts";

function* geometric(ratio: number, floor = 0): Residuals {
  let residual = 1;
  for (let count = 0; count < 100 && residual > 1e-8; count++)
    yield (residual = Math.max(floor, residual * ratio));
  return residual;
}

const limits = { tolerance: 1e-8, maxIterations: 100, patience: 10 };

it.each([
  [0.1, 1e-5, "stalled", /stalled after 15 iterations at a relative residual of 1.0e-5/],
  [0.95, 0, "exhausted", /used up its 100 iterations/],
  [1000, 0, "diverged", /diverged/],
  [NaN, 0, "diverged", /diverged after 1 iteration\./],
])("reports a ratio of %d down to %d as %s", (ratio, floor, status, message) => {
  const run = new Iteration(geometric(ratio, floor), limits).finish();
  expect(run.status).toBe(status);
  expect(run.failure).toMatch(message);
});

it("goes a step at a time, and keeps the history", () => {
  const run = new Iteration(geometric(0.5), limits);
  expect([run.step(), run.step(), run.status, run.history]).toEqual([true, true, "running", [0.5, 0.25]]);
  expect(run.progress).toBeCloseTo(Math.log10(4) / 8, 12);
  expect(run.finish()).toMatchObject({ status: "converged", failure: null, progress: 1 });
});

it("accepts a floor that it was told to", () => {
  expect(new Iteration(geometric(0.1, 1e-7), { ...limits, acceptable: 1e-6 }).finish().status).toBe(
    "converged",
  );
});
