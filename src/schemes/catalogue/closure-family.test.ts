import { expect, test } from "vitest";
import { resolveScheme } from "../choice.ts";
import { lineOperator } from "../operator.ts";
import { END_ROWS, NEXT_ROWS } from "./closure-family.ts";

const INTERIORS = Object.entries({ cd2: 2, cd4: 4, pade4: 4, lele6: 6 });
const NODES = 14;

test.each(INTERIORS)("every mix on %s is exact up to its lowest order, and no further", (id, interior) => {
  for (const end of Object.keys(END_ROWS)) {
    for (const next of Object.keys(NEXT_ROWS)) {
      if (id.startsWith("cd") && `${end}-${next}` === "C5-AC4") continue;
      const scheme = resolveScheme({ id, closure: `${end}-${next}` });
      const operator = lineOperator(scheme, { nodes: NODES, boundary: "bounded", spacing: 1 / (NODES - 1) });
      const errorAt = (degree: number): number => {
        const x = Float64Array.from({ length: NODES }, (_, node) => node / (NODES - 1));
        const slope = x.map((at) => at ** degree);
        operator.apply(slope, slope);
        return Math.max(...slope.map((value, node) => Math.abs(value - degree * x[node] ** (degree - 1))));
      };
      const order = Math.min(interior, Number(end.at(-1)), Number(next.at(-1)));
      expect(errorAt(order), scheme.label).toBeLessThan(1e-10);
      expect(errorAt(order + 1), scheme.label).toBeGreaterThan(1e-7);
    }
  }
});

test("a mix keeps the scheme's own second derivative", () => {
  const parabola = Float64Array.from({ length: 12 }, (_, node) => node ** 2);
  const scheme = resolveScheme({ id: "lele6", closure: "E4-AC5" });
  lineOperator(scheme, { nodes: 12, boundary: "bounded", spacing: 1, derivative: 2 }).apply(
    parabola,
    parabola,
  );
  for (const curvature of parabola) expect(curvature).toBeCloseTo(2, 9);
});

test.each([
  ["lele6", "E4-AC5-C6", 'as in "E4-AC5"'],
  ["lele6", "E7-AC5", "Name a row for the end node"],
  ["cd4", "C5-AC4", "singular with CD4 on any line"],
  ["lele10", "E4-AC5", "go with cd2, cd4, pade4 and lele6"],
  ["lele6", "adam", 'Did you mean "adams"?'],
])("%s refuses the closure %s", (id, closure, remedy) => {
  expect(() => resolveScheme({ id, closure })).toThrow(remedy);
});

test("a mix that is singular on a short line is refused", () => {
  const scheme = resolveScheme({ id: "pade4", closure: "C4-AC4" });
  expect(() => lineOperator(scheme, { nodes: 4, boundary: "bounded", spacing: 1 })).toThrow("singular");
});
