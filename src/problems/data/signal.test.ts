import fc from "fast-check";
import { expect, test } from "vitest";
import { readPoints } from "../../input/table/columns.ts";
import { readTable } from "../../input/table/table.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { maxNorm } from "../norms.ts";
import { derivativeOf, signalOf, type Ends } from "./signal.ts";

const grid = (nodes: number, map = (xi: number) => xi) =>
  Array.from({ length: nodes }, (_, at) => map(at / (nodes - 1)));

function signal(
  xs: number[],
  { ends = "bounded" as Ends, print = (x: number) => String(x), u = Math.sin } = {},
) {
  return signalOf(readPoints(readTable(`x,u\n${xs.map((x) => `${print(x)},${u(x)}`).join("\n")}`)), ends);
}

function errorOf(data: ReturnType<typeof signal>, order: 1 | 2, id = "lele6") {
  const exact = (x: number) => (order === 1 ? Math.cos(x) : -Math.sin(x));
  return maxNorm(
    derivativeOf(data, resolveScheme(id), order).map((value, at) => value - exact(data.line.x[at])),
  );
}

test("x rounded to its printed digits is uniform, and the rounding stays out of the derivative", () => {
  const data = signal(grid(61), { print: (x) => x.toFixed(3), u: (x) => x * x });
  expect(data.notes).toEqual([expect.stringContaining("0.01666666667")]);
  derivativeOf(data, resolveScheme("lele6"), 1).forEach((slope, at) =>
    expect(slope).toBeCloseTo(at / 30, 11),
  );
});

test("ties rounded to even, as C prints them, leave a grid uniform", () => {
  const toEven = (x: number) => ((1000 * x) % 2 === 0.5 ? x - 1e-9 : x).toFixed(3);
  const data = signal(grid(65).slice(0, -1), { print: toEven });
  expect(data.line.spacing).toBeCloseTo(1 / 64, 12);
});

test("any uniform grid is uniform however it is printed, and any missing row is found", () => {
  const print = fc.constantFrom<(x: number) => string>(
    String,
    (x) => x.toFixed(4),
    (x) => x.toPrecision(6),
    (x) => x.toExponential(5),
    (x) => String(Math.fround(x)),
  );
  const real = (min: number, max: number) =>
    fc.integer({ min: min * 1e6, max: max * 1e6 }).map((value) => value / 1.01e6);
  const property = fc.property(
    fc.integer({ min: 8, max: 120 }),
    real(-5, 5),
    real(1, 9),
    print,
    fc.nat(),
    (nodes, from, length, print, pick) => {
      const xs = grid(nodes, (xi) => from + length * xi);
      expect(signal(xs, { print }).spacing.kind).toBe("uniform");
      const gap = 1 + (pick % (nodes - 2));
      expect(signal(xs.toSpliced(gap, 1), { print }).spacing).toMatchObject({
        fault: expect.stringContaining(`line ${gap + 2}:`),
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each([
  ["whole numbers with a gap", [0, 1, 2, 3, 5, 6, 7, 8], 6],
  ["one misplaced node", grid(21).with(10, 0.503), 12],
  ["a node misplaced in its last digit", [0, 0.1, 0.2, 0.3, 0.401, 0.5, 0.6, 0.7, 0.8], 6],
  ["a change of step", [0, 1, 2, 3, 4, 5.25, 6.5, 7.75, 9], "[5-7]"],
  ["jitter", grid(40, (xi) => xi + 1e-4 * Math.sin(1e4 * xi * xi)), "\\d+"],
])("refuses %s", (_, xs, line) => {
  expect(() => errorOf(signal(xs), 1)).toThrow(new RegExp(`uneven at line ${line}:`));
});

test("refuses a repeated x, a singular metric and an unknown period", () => {
  expect(() => signal([0, 1, 1, 2])).toThrow("Lines 3 and 4 both have x = 1");
  expect(() => errorOf(signal(grid(33, (xi) => -Math.cos(Math.PI * xi))), 1)).toThrow(/uneven|singular/);
  expect(() => signal(grid(20, Math.exp), { ends: "periodic" })).toThrow("period is unknown");
  expect(() => signal(grid(20), { ends: "closed" })).toThrow("does not repeat");
});

test.each([
  ["exponential", grid(21, (xi) => Math.exp(3 * xi))],
  ["tanh", grid(33, (xi) => Math.tanh(2 * (2 * xi - 1)))],
  ["sinh", grid(41, (xi) => Math.sinh(3 * (2 * xi - 1)))],
  ["slightly bowed", grid(41, (xi) => xi + 1e-3 * xi * xi)],
])("a smooth %s grid is stretched, even when rounded", (_, xs) => {
  expect(signal(xs).spacing.kind).toBe("stretched");
  expect(signal(xs, { print: (x) => x.toFixed(5) }).spacing.kind).toBe("stretched");
});

test.each([1, 2] as const)("derivative %i keeps the scheme's order on a stretched grid", (order) => {
  const map = (xi: number) => 2 * Math.PI * xi + 0.3 * Math.sin(2 * Math.PI * xi);
  const [coarse, fine] = [33, 65].map((nodes) =>
    errorOf(signal(grid(nodes, map), { ends: "closed" }), order),
  );
  expect(Math.log2(coarse / fine)).toBeCloseTo(6, 0);
});

test("a bounded stretched grid keeps the order of the closure", () => {
  const [coarse, fine] = [81, 161].map((nodes) => errorOf(signal(grid(nodes, Math.exp)), 1, "pade4"));
  expect(Math.log2(coarse / fine)).toBeCloseTo(3, 0);
});
