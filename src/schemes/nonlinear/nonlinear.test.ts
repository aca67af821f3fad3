import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Line } from "../operator.ts";
import { nonlinearChoices, type NonlinearId } from "./choices.ts";
import { nonlinearScheme, splitOperator } from "./flux-scheme.ts";

function differentiate(id: NonlinearId, u: Float64Array, line: Partial<Line> = {}): Float64Array {
  const out = new Float64Array(u.length);
  const operator = nonlinearScheme(id).operator({
    nodes: u.length,
    boundary: "periodic",
    spacing: 1,
    ...line,
  });
  operator({ state: u, flux: u, speed: u.map(() => 1) }, out);
  return out;
}

function sineErrors(id: NonlinearId, nodes: number): Float64Array {
  const spacing = (2 * Math.PI) / nodes;
  const u = new Float64Array(nodes).map((_, node) => Math.sin(node * spacing));
  return differentiate(id, u, { spacing }).map((slope, node) => Math.abs(slope - Math.cos(node * spacing)));
}

test.each([
  [20, 5.14e-4],
  [40, 1.507e-5],
  [80, 4.57e-7],
])("WENO5 on %i nodes has the error of an independent calculation", (nodes, error) => {
  expect(Math.max(...sineErrors("weno5", nodes)) / error).toBeCloseTo(1, 2);
});

test.each<[NonlinearId, number]>([
  ["weno5", 5],
  ["analogy", 5],
  ["gvc2", 2],
  ["gvc4", 4],
])("%s has order %i in the mean", (id, order) => {
  const [coarse, fine] = [64, 128].map(
    (nodes) => sineErrors(id, nodes).reduce((sum, each) => sum + each) / nodes,
  );
  // WENO5 nears its order from above: the errors in the table before fall at rates of 5.09 and 5.04.
  expect(Math.abs(Math.log2(coarse / fine) - order)).toBeLessThan(0.1);
});

const samples = fc
  .array(fc.integer({ min: -1000, max: 1000 }), { minLength: 8, maxLength: 30 })
  .map((values) => Float64Array.from(values, (value) => value / 1000));
const settings = { seed: 7, numRuns: 25 };

describe.each(nonlinearChoices)("$label", ({ value: id }) => {
  test("conserves Burgers' flux, whichever way it travels", () => {
    const conserves = (u: Float64Array): void => {
      const out = new Float64Array(u.length);
      const operator = splitOperator(nonlinearScheme(id), {
        nodes: u.length,
        boundary: "periodic",
        spacing: 1,
      });
      operator({ state: u, flux: u.map((value) => value ** 2 / 2), speed: u }, 1, out);
      expect(out.reduce((sum, each) => sum + each)).toBeCloseTo(0, 12);
    };
    fc.assert(fc.property(samples, conserves), settings);
  });

  test.each(["periodic", "bounded"] as const)("is its own mirror image on a %s line", (boundary) => {
    const mirrors = (u: Float64Array): void => {
      const [out, reflected] = [new Float64Array(u.length), u.toReversed()];
      const operator = nonlinearScheme(id).operator({
        nodes: u.length,
        boundary,
        spacing: 1,
        mirrored: true,
      });
      operator({ state: reflected, flux: reflected.map((value) => -value), speed: u.map(() => -1) }, out);
      differentiate(id, u, { boundary }).forEach((slope, node) =>
        expect(out[u.length - 1 - node]).toBeCloseTo(slope, 10),
      );
    };
    fc.assert(fc.property(samples, mirrors), settings);
  });
});
