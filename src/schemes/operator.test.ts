import fc from "fast-check";
import { expect, test } from "vitest";
import { BandMatrix, factorBand, solveBand } from "../numerics/band.ts";
import { resolveScheme } from "./choice.ts";
import { lineOperator, type LineOptions } from "./operator.ts";

function differentiate(scheme: string, values: Float64Array, line: Partial<LineOptions>): Float64Array {
  const resolved = scheme.includes("=") ? resolveScheme("mine", { mine: scheme }) : resolveScheme(scheme);
  lineOperator(resolved, { nodes: values.length, boundary: "periodic", spacing: 1, ...line }).apply(
    values,
    values,
  );
  return values;
}

const PADE = "1/4 f'[-1] + f'[0] + 1/4 f'[1] = 3/4 (f[1] - f[-1])/h";

test.each<[string, Partial<LineOptions>, string]>([
  ["lele6", { nodes: 4 }, "at least 5 nodes"],
  ["lele6", { nodes: 1e9 }, "Use fewer nodes"],
  ["fourier", { boundary: "bounded" }, "periodic"],
  ["0.6 f'[-1] + f'[0] + 0.6 f'[1] = a (f[1] - f[-1])/h", {}, "kh = 2.556"],
  ["f'[0] = (f[1/2] - f[-1/2])/h", {}, "staggered"],
])("refuses %s on %j", (scheme, line, message) => {
  expect(() => differentiate(scheme, new Float64Array(16), line)).toThrow(message);
});

test("pivots past the zero that a fifth-order end row leaves in Padé's scheme", () => {
  const source = `${PADE}\nleft 0: f'[0] + 4 f'[1] = (-37/12 f[0] + 2/3 f[1] + 3 f[2] - 2/3 f[3] + 1/12 f[4])/h`;
  const quartic = Float64Array.from({ length: 12 }, (_, x) => x ** 4);
  differentiate(source, quartic, { boundary: "bounded" }).forEach((slope, x) =>
    expect(slope).toBeCloseTo(4 * x ** 3, 7),
  );
});

test("a periodic relation may be written about any node", () => {
  const data = Float64Array.from({ length: 200 }, (_, node) => Math.sin(node * node));
  const shifted = differentiate("f'[0] + 4 f'[1] + f'[2] = 3 (f[2] - f[0])/h", data.slice(), {});
  differentiate(PADE, data, {}).forEach((slope, node) => expect(shifted[node]).toBeCloseTo(slope, 13));
});

test("a spike on a million nodes decays to zero, not to subnormal numbers", () => {
  const spike = new Float64Array(1e6);
  spike[0] = 1;
  const slope = differentiate("udc7", spike, {});
  expect(slope[20] / slope[19]).toBeCloseTo(-3 / 4, 12);
  expect(slope.every((value) => value === 0 || Math.abs(value) > 1e-300)).toBe(true);
});

test("the band solver leaves a small residual, zeros on the diagonal included", () => {
  const width = fc.integer({ min: 0, max: 4 });
  const pool = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 97, maxLength: 97 });
  const property = fc.property(
    fc.integer({ min: 1, max: 14 }),
    width,
    width,
    pool,
    (size, below, above, numbers) => {
      const entry = (i: number, j: number): number =>
        i - j <= below && j - i <= above ? numbers[(14 * i + j) % 97] : 0;
      const matrix = new BandMatrix(size, below, above);
      for (let i = 0; i < size; i++)
        for (let j = 0; j < size; j++) if (entry(i, j)) matrix.set(i, j, entry(i, j));
      const factors = factorBand(matrix);
      fc.pre(factors !== null);
      const solution = Float64Array.from({ length: size }, (_, i) => i + 1);
      solveBand(factors, solution);
      const scale = Math.max(...solution.map(Math.abs));
      return solution.every(
        (_, i) => Math.abs(solution.reduce((sum, x, j) => sum + entry(i, j) * x, -i - 1)) < 1e-11 * scale,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
