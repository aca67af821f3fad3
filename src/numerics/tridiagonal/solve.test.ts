import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Method, scheduleOf } from "./elimination.ts";
import { type Tridiagonal, ZeroPivot } from "./matrix.ts";
import { solveTridiagonal } from "./solve.ts";

const methods: Method[] = ["thomas", "cr", "pcr"];

function matrixOf(rows: number[][]): Tridiagonal {
  const [lower, diagonal, upper] = [0, 1, 2].map((part) => Float64Array.from(rows, (row) => row[part]));
  return { lower, diagonal, upper };
}

function multiply({ lower, diagonal, upper }: Tridiagonal, x: Float64Array): Float64Array {
  return x.map(
    (value, i) => lower[i] * x.at(i - 1)! + diagonal[i] * value + upper[i] * x[(i + 1) % x.length],
  );
}

const entry = fc.integer({ min: -1000, max: 1000 }).map((value) => value / 1000);
const row = fc.record({
  a: entry,
  c: entry,
  x: entry,
  negative: fc.boolean(),
  power: fc.integer({ min: -9, max: 9 }),
});

describe.each(methods)("%s", (method) => {
  test("recovers the solution of any dominant system, bounded or periodic, however its rows are scaled", () => {
    const rows = fc.array(row, { minLength: 1, maxLength: 140, size: "max" });
    const property = fc.property(rows, fc.boolean(), (given, periodic) => {
      const matrix = matrixOf(
        given.map(({ a, c, negative, power }) =>
          [a, (negative ? -1 : 1) * (Math.abs(a) + Math.abs(c) + 0.5), c].map((value) => value * 2 ** power),
        ),
      );
      if (!periodic) matrix.lower[0] = matrix.upper[given.length - 1] = 0;
      const exact = Float64Array.from(given, ({ x }) => x);
      const solution = solveTridiagonal(method, matrix, multiply(matrix, exact));
      expect(Math.max(...solution.map((value, i) => Math.abs(value - exact[i])))).toBeLessThan(1e-13);
    });
    fc.assert(property, { seed: 12, numRuns: 300 });
  });

  test.each([1, 2, 3, 4, 5])("solves a periodic line of %i nodes", (size) => {
    const matrix = matrixOf(Array.from({ length: size }, () => [0.2, 1, 0.4]));
    const exact = Float64Array.from({ length: size }, (_, i) => i * i + 1);
    solveTridiagonal(method, matrix, multiply(matrix, exact)).forEach((value, i) =>
      expect(value).toBeCloseTo(exact[i], 13),
    );
  });

  test("names the row of a zero pivot", () => {
    const matrix = matrixOf([
      [0, 1, 4],
      [0.25, 1, 0],
    ]);
    expect(() => solveTridiagonal(method, matrix, new Float64Array(2))).toThrow(/pivot of row \d is zero/);
  });

  test("refuses a singular periodic system", () => {
    const matrix = matrixOf(Array.from({ length: 8 }, () => [0.5, 1, 0.5]));
    expect(() => solveTridiagonal(method, matrix, new Float64Array(8))).toThrow(/singular/);
  });
});

test("Thomas fails on the closures C5 and AC4 together, although their matrix is regular", () => {
  const matrix = matrixOf([
    [0, 1, 4],
    [0.25, 1, 0.25],
    [1 / 3, 1, 1 / 3],
    [0, 1, 0],
  ]);
  expect(() => solveTridiagonal("thomas", matrix, new Float64Array(4))).toThrow(new ZeroPivot(1));
});

test("work and depth are those of the theory", () => {
  const cost = (method: Method, size: number): number[] => {
    const steps = scheduleOf(method, size);
    return [steps.length, steps.flatMap(({ rows }) => rows).length];
  };
  expect(cost("thomas", 15)).toEqual([29, 29]);
  expect(cost("cr", 15)).toEqual([2 * Math.log2(16) - 1, 7 + 3 + 1 + 15]);
  expect(cost("pcr", 16)).toEqual([Math.log2(16) + 1, 16 * 5]);
});
