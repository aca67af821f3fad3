import fc from "fast-check";
import { expect, test } from "vitest";
import { createWorkspace } from "../workspace.ts";
import { pointwise, valuesOf } from "./loop.ts";
import { abs, add, div, ifPositive, max, min, mul, sqrt, sub } from "./terms.ts";

test.each([true, false])("a loop gives what scalar arithmetic does, bit for bit (SIMD: %s)", (simd) => {
  const value = fc.double({ min: -1e6, max: 1e6, noNaN: true });
  const property = fc.property(
    fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 600, size: "max" }),
    (pairs) => {
      const workspace = createWorkspace({ shape: [pairs.length], fields: 2, simd });
      const [a, b] = [workspace.field(), workspace.field()];
      pairs.forEach((pair, node) => ([a[node], b[node]] = pair));
      const gap = sub(a, b);
      pointwise(
        [a, ifPositive(gap, sqrt(gap), div(gap, add(abs(b), 3)))],
        [b, add(mul(0.3, max(a, b)), min(a, -1))],
      )();
      expect([...a]).toEqual(
        pairs.map(([x, y]) => (x - y > 0 ? Math.sqrt(x - y) : (x - y) / (Math.abs(y) + 3))),
      );
      expect([...b]).toEqual(pairs.map(([x, y]) => 0.3 * Math.max(x, y) + Math.min(x, -1)));
    },
  );
  fc.assert(property, { seed: 8, numRuns: 20 });
});

test("a loop works on shared memory, and on fields from outside the workspace", () => {
  const workspace = createWorkspace({ shape: [3, 3], fields: 1, threads: 2 });
  const field = workspace.field().fill(2);
  pointwise([field, mul(field, field)])();
  pointwise([field, add(field, new Float64Array(9).fill(1))])();
  workspace.dispose();
  expect(field).toEqual(new Float64Array(9).fill(5));
});

test("constants fold", () => {
  const field = Float64Array.of(1, 2);
  expect(add(mul(0, field), mul(1, field), sub(2, 2))).toBe(field);
  expect(valuesOf(div(max(1, 6), sqrt(4)), 2)).toEqual(Float64Array.of(3, 3));
});
