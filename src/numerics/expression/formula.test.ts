import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../input/errors.ts";
import { readFormula } from "./formula.ts";
import { FUNCTIONS } from "./functions.ts";

const read = (text: string, values = {}) => readFormula(text, { coordinates: ["x"], values });

function faultOf(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("It was accepted.");
}

describe("a formula means what it means on paper", () => {
  const x = 0.3;
  test.each([
    ["-3^2", -9],
    ["2^3^2", 512],
    ["2^-x", 2 ** -x],
    ["2pi x", 2 * Math.PI * x],
    ["2πx", 2 * Math.PI * x],
    ["x**2", x * x],
    ["e^(-x^2)", Math.exp(-x * x)],
    ["e^-x^2", Math.exp(-x * x)],
    ["e^{−x²}", Math.exp(-x * x)],
    ["2e-3", 0.002],
    ["2e−3", 0.002],
    ["2e^x", 2 * Math.exp(x)],
    ["2e-x", 2 * Math.E - x],
    ["sin(x)^2", Math.sin(x) ** 2],
    ["2(x+1)", 2.6],
    ["x(1-x)", 0.21],
    ["x(1-x)^2", 0.147],
    ["(x+1)(x-1)", -0.91],
    ["x -1", -0.7],
    ["1/2 x", 0.15],
    ["8/4/2", 1],
    ["1 - 2 - 3", -4],
    ["2|x - 1| + |x|", 1.7],
    ["||x - 1| - 2|", 1.3],
    ["0.2 < x ≤ 0.4", 1],
    ["0.4 < x < 2", 0],
    ["x > 1 and x > 2 or x < 1", 1],
    ["if(x < 0, sqrt(-x), 2)", 2],
    ["mod(-x, 1)", 0.7],
    ["max(1, 5, x) + clamp(x, 1, 2) + step(0)", 7],
    ["erf(0.5)", 0.5204998778130465],
    ["erf(-3)", -0.9999779095030014],
    ["1\u00a0+\r\n.5", 1.5],
  ])("%s", (text, value) => expect(read(text).at(x)).toBeCloseTo(value, 14));
});

test("coordinates hide values, which hide constants", () => {
  expect(read("x + e + step step(x)", { x: 100, e: 10, step: 1000 }).at(1)).toBe(1011);
});

test("a grid is sampled with the first coordinate varying fastest", () => {
  const formula = readFormula("x + 10y", { coordinates: ["x", "y"] });
  expect([...formula.sample([1, 2, 3], [1, 2])]).toEqual([11, 12, 13, 21, 22, 23]);
});

test("noise is repeatable, uniform, and changes with its seed", () => {
  const nodes = Array.from({ length: 20_000 }, (_, node) => node / 20_000);
  const mean = (text: string) =>
    read(text)
      .sample(nodes)
      .reduce((sum, value) => sum + value) / nodes.length;
  expect(mean("noise(x) == noise(x) and |noise(x)| <= 1")).toBe(1);
  expect(Math.abs(mean("noise(x)"))).toBeLessThan(0.02);
  expect(mean("noise(x)^2")).toBeCloseTo(1 / 3, 1);
  expect(Math.abs(mean("noise(x, 1) noise(x, 2)"))).toBeLessThan(0.02);
});

describe("a fault is named and pointed at", () => {
  test.each([
    ["1 + sinn(x)", "sinn", 'Did you mean "sin"?'],
    ["sin(kk x)", "kk", 'Did you mean "kh"?'],
    ["constructor(x)", "constructor", "no function"],
    ["exp(-(x - 1)^2", "(", "never closed"],
    ["x + 1)", ")", "closes nothing"],
    ["x + * 2", "*", "value is missing"],
    ["x +", "+", "ends after"],
    ["2 3", "3", "operator is missing"],
    ["0,5 x", ",", "with a point"],
    ["sin x", "sin", "needs brackets"],
    ["clamp(x, 1)", "clamp(x, 1)", "takes 3 arguments"],
    ["x/2pi", "2pi", "1/(2x) or (1/2)x"],
    ["x % 2", "%", "mod(a, b)"],
    ["1e999", "1e999", "too large"],
    ["", "", "empty"],
  ])("%s", (text, culprit, phrase) => {
    const { message, place } = faultOf(() => read(text, { kh: 1 }));
    expect(message).toContain(phrase);
    expect(text.slice(place!.start, place!.end)).toBe(culprit);
  });

  test("a value that is not finite", () => {
    expect(faultOf(() => read("1/(x - 0.5)").sample([0, 0.5])).message).toContain("infinite at x = 0.5");
    expect(faultOf(() => read("sqrt(x)").at(-2)).message).toContain("undefined at x = -2");
  });

  test("sizes past the limits", () => {
    expect(() => read("x+".repeat(5000) + "x")).toThrow("limit of 2000");
    expect(() => read("(".repeat(900) + "x" + ")".repeat(900))).toThrow("nested more than");
    expect(() => read("0<(".repeat(40) + "x" + ")<1".repeat(40))).toThrow("middle of a < b < c");
    expect(() => read("x ".repeat(1000)).derivative("x")).toThrow("too long to evaluate");
    expect(
      read("x+".repeat(999) + "x")
        .derivative("x")
        .at(0),
    ).toBe(1000);
  });
});

test("any text is either read or refused with a place inside it", () => {
  const pieces = [..."x2e.+-*/^()|,<= π²⁻😀", "sin", "if", "max", "and", "1e3"];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
  const readsOrRefuses = (text: string) => {
    try {
      return typeof read(text).derivative("x").evaluate([0.3]) === "number";
    } catch (error) {
      return error instanceof InputError && error.place!.start >= 0 && error.place!.end <= text.length;
    }
  };
  fc.assert(fc.property(texts, readsOrRefuses), { seed: 1, numRuns: 3000 });
  fc.assert(fc.property(fc.string({ unit: "binary" }), readsOrRefuses), { seed: 1, numRuns: 500 });
});

describe("derivatives agree with difference quotients", () => {
  const calls = Object.entries(FUNCTIONS)
    .filter(([name]) => name !== "noise")
    .map(([name, { arity }]) => {
      const args = [name === "acosh" ? "2 + x^2" : "x^2", "x/5", "x", "1 - x"];
      return `${name}(${args.slice(0, Math.min(arity[1], 4)).join(", ")})`;
    });
  test.each([...calls, "x^x", "2^x", "(x - 1)^-3", "-x sin(x)/(1 + x)", "clamp(0, x, 1) + clamp(2, 0, x)"])(
    "%s",
    (text) => {
      const formula = read(text);
      for (const curve of [formula, formula.derivative("x")]) {
        const quotient = (curve.at(0.41 + 1e-6) - curve.at(0.41 - 1e-6)) / 2e-6;
        expect(Math.abs(curve.derivative("x").at(0.41) - quotient)).toBeLessThan(
          1e-8 * (1 + Math.abs(quotient)),
        );
      }
    },
  );

  test("powers at zero", () => {
    expect(read("x^1 + x^2 + x^0 + x^n", { n: 3 }).derivative("x").derivative("x").at(0)).toBe(2);
  });
});
