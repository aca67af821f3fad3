import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diagramsOf } from "../../notebook/cells/scheme-details.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { solvedOf, type Scheme } from "../../schemes/scheme.ts";
import { orderOf } from "../../schemes/taylor.ts";
import { completionsAt, snippets } from "./completions.ts";
import { offsetsOf, patternOf, reshaped, sourceOfPattern, toggled, type Pattern } from "./pattern.ts";

const solve = (source: string): Scheme => resolveScheme("built", { built: source });
const coefficientsOf = (pattern: Pattern): Record<string, string> =>
  Object.fromEntries(
    [...solve(sourceOfPattern(pattern)).solved].map(([name, { exact }]) => [name, exact.toFraction()]),
  );

const blank = patternOf([]);
const lele = reshaped({ ...blank, rows: [[1, 2], [1], []] }, {});

describe("the stencil builder", () => {
  it("writes Lele's schemes with the coefficients that he prints", () => {
    expect(coefficientsOf(lele)).toEqual({ alpha: "1/3", a: "14/9", b: "1/9" });
    expect(coefficientsOf(reshaped(lele, { derivative: 2 }))).toEqual({
      alpha: "2/11",
      a: "12/11",
      b: "3/11",
    });
    expect(coefficientsOf(reshaped(lele, { staggered: true }))).toEqual({
      alpha: "9/62",
      a: "63/62",
      b: "17/62",
    });
  });

  it("writes Chu and Fan's combined scheme", () => {
    const pattern = reshaped({ ...blank, rows: [[1], [1], []] }, { combined: true });
    expect(coefficientsOf(pattern)).toEqual({
      alpha1: "7/16",
      beta1: "-1/16",
      a1: "15/8",
      alpha2: "9/8",
      beta2: "-1/8",
      a2: "3",
    });
  });

  it("finds the pattern of a solved scheme", () => {
    for (const pattern of [lele, reshaped(lele, { staggered: true }), reshaped(lele, { combined: true })]) {
      const source = sourceOfPattern(pattern);
      const stencils = diagramsOf([solvedOf(solve(source))[0].system], source);
      expect(sourceOfPattern(patternOf(stencils))).toBe(source);
    }
  });

  it("writes a consistent explicit scheme after any clicks on the row of f", () => {
    const settings = fc.record({
      derivative: fc.integer({ min: 1, max: 4 }),
      symmetric: fc.boolean(),
      staggered: fc.boolean(),
    });
    fc.assert(
      fc.property(settings, fc.array(fc.nat(7), { maxLength: 6 }), (change, clicks) => {
        const start = reshaped(blank, change);
        const pattern = clicks.reduce(
          (old, click) => toggled(old, 0, offsetsOf(old, 0)[click]) ?? old,
          start,
        );
        expect(orderOf(solve(sourceOfPattern(pattern)), change.derivative)).toBeGreaterThan(0);
      }),
      { seed: 4, numRuns: 80 },
    );
  });
});

describe("completion", () => {
  it.each(snippets)("offers $label with the order that it states", ({ label, detail, text }) => {
    expect(detail).toMatch(new RegExp(`order ${orderOf(solve(text), label.startsWith("second") ? 2 : 1)}$`));
  });

  it("offers keywords at the start of a line, names within it, and nothing in a comment", () => {
    const labels = (line: string, word: string): string[] =>
      completionsAt(`beta f'[1] = lambda f[0] # label\n${line}`, line, word).map(({ label }) => label);
    expect(labels("l", "l")).toEqual(["lambda", "left 0:", "left 1:"]);
    expect(labels("a = b", "b")).toEqual(["b", "beta"]);
    expect(labels("# b", "b")).toEqual([]);
  });
});
