import fc from "fast-check";
import { expect, test } from "vitest";
import { readFormula } from "./formula.ts";
import { pointOf } from "./sample.ts";

const { text } = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("x", "y", "z", "2", "0", "0.5"),
    fc
      .tuple(tie("text"), fc.constantFrom("+", "-", "*", "/", "^", "<", "or"), tie("text"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(fc.constantFrom("-", "sin", "exp", "sqrt", "sech", "abs"), tie("text"))
      .map(([name, operand]) => `${name}(${operand})`),
    fc
      .tuple(fc.constantFrom("if", "max"), tie("text"), tie("text"), tie("text"))
      .map(([name, ...args]) => `${name}(${args.join()})`),
  ),
}));

test("a grid gets the values that its points do one by one, whatever its shape", () => {
  const counts = fc.tuple(fc.constantFrom(1, 3, 257), fc.constantFrom(1, 3), fc.constantFrom(1, 2));
  fc.assert(
    fc.property(text, counts, (written, shape) => {
      const formula = readFormula(written, { coordinates: ["x", "y", "z"] });
      for (const shift of [0.3, -1]) {
        const axes = shape.map((count, axis) =>
          Array.from({ length: count }, (_, node) => shift + node / (axis + 2)),
        );
        const field = formula.tabulate(...axes);
        expect(field.length).toBe(shape[0] * shape[1] * shape[2]);
        expect(
          field.findIndex((value, node) => !Object.is(value, formula.evaluate(pointOf(axes, node)))),
        ).toBe(-1);
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});
