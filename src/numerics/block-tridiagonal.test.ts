import fc from "fast-check";
import { expect, test } from "vitest";
import { CyclicBlocks } from "./block-tridiagonal.ts";

test("a cyclic block system gives back the solution that its right side was made from", () => {
  const entries = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 53, maxLength: 53 });
  const sizes = [fc.integer({ min: 3, max: 12 }), fc.integer({ min: 1, max: 5 })] as const;
  const property = fc.property(...sizes, entries, (count, order, pool) => {
    const system = new CyclicBlocks(count, order);
    const { lower, upper, right } = system;
    const diagonal = 2 * order + 1;
    lower.set(lower.map((_, at) => pool[at % 53] / 100));
    upper.set(upper.map((_, at) => pool[(7 * at + 3) % 53] / 100));
    const solution = right.map((_, at) => Math.sin(at + 1));
    solution.forEach((value, line) => {
      const row = Math.floor(line / order);
      right[line] = diagonal * value;
      for (let column = 0; column < order; column++) {
        right[line] += lower[line * order + column] * solution[((row + count - 1) % count) * order + column];
        right[line] += upper[line * order + column] * solution[((row + 1) % count) * order + column];
      }
    });
    system.solve(diagonal);
    solution.forEach((value, line) => expect(right[line]).toBeCloseTo(value, 12));
  });
  fc.assert(property, { seed: 11, numRuns: 60 });
});
