import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../input/errors.ts";
import { integrators } from "./catalogue.ts";
import { tableauOf } from "./integrator.ts";
import { readTableau } from "./tableau-text.ts";
import { tableauText } from "./tableau-writing.ts";

it.each([
  "0 |\n2/3 | 2/3\n| 1/4 3/4",
  "0\r\n2/3 │ 2/3\u00a00\r\n────┼────\r\n 1/4\t3/4 # weights",
  "c = 2/3\n0 | 0, 0\nc | 1 − 1/3, 0\nb | 1 - 1/(2 c), 1 / (2c)",
  "0 0\n2/3 0\n0.25 0.75".replace(/^/gm, "| "),
  String.raw`\begin{array}{c|cc} 0 & & \\ \frac{2}{3} & \tfrac{\sqrt{4}}{3} & \\ \hline & \frac{1}{4} & 3/4 \end{array}`,
])("reads Ralston's method from %j", (text) => {
  const { a, b } = readTableau(text).method;
  const entries = [...a.flat(), ...b];
  expect(entries).toHaveLength(6);
  [0, 0, 2 / 3, 0, 1 / 4, 3 / 4].forEach((value, i) => expect(entries[i]).toBeCloseTo(value, 14));
});

it("tells a sign from a subtraction", () => {
  expect(readTableau("1 -1\n1 - 1 2\n1/2 1/2".replace(/^/gm, "|")).method.a).toEqual([
    [1, -1],
    [0, 2],
  ]);
});

it("reads back every built-in tableau", () => {
  for (const { method } of integrators) {
    if (method.form === "three-level") continue;
    expect(readTableau(tableauText(tableauOf(method))).method).toEqual(tableauOf(method));
  }
});

it.each([
  ["", "needs a row"],
  ["0 |\n1/2 | 1/3\n| 0 1", "sums to 0.3333333333, but its c is 0.5"],
  ["1/2 | 1/2\n| 0 1", "does not fit the number of stages"],
  ["0\n1/2 1/2\n0 1", "may be the stage times"],
  ["0 |\n1 | 1/0\n| 0 1", "division by zero"],
  ["0 |\n1 | gamma\n| 0 1", "gamma"],
  ["0 |\n".repeat(17) + "| 1", "may have 16 stages"],
])("refuses %j", (text, message) => expect(() => readTableau(text)).toThrow(message));

it("either reads a text or says what is wrong with it", () => {
  const piece = fc.constantFrom(..."|\n\n &-/()=,\\{}#", "1", "0.5", "a", "sqrt", "---", "\\frac", "\\hline");
  const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    try {
      const { a, b } = readTableau(pieces.join("")).method;
      expect([...a.flat(), ...b].filter(Number.isFinite)).toHaveLength(b.length * (b.length + 1));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
