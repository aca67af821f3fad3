import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../input/errors.ts";
import { resolveScheme, schemeOption } from "../choice.ts";
import { describeScheme } from "../describe.ts";
import { lineOperator } from "../operator.ts";
import type { Scheme } from "../scheme.ts";

const typed = (source: string): Scheme => resolveScheme("mine", { mine: source });
const PADE = "alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h)";

test.each<[string, number, string]>([
  [PADE, 4, "1/4 3/2"],
  [`${PADE} + b (f[2] - f[-2])/(4h)`, 6, "1/3 14/9 1/9"],
  [`${PADE} + b (f[2] - f[-2])/(4h)\nalpha = 0.35`, 4, "47/30 2/15"],
  [`${PADE}\nleft 0: f'[0] + p f'[1] = (q f[0] + r f[1] + s f[2])/h`, 4, "1/4 3/2 2 -5/2 2 1/2"],
  [
    "p (f''[-1] + f''[1]) + f''[0] = a (f[1] - 2f[0] + f[-1])/h^2 + b (f[2] - 2f[0] + f[-2])/(4h^2)",
    6,
    "2/11 12/11 3/11",
  ],
  ["f''''[0] = (a (f[2] + f[-2]) + b (f[1] + f[-1]) + c f[0])/h^4", 2, "1 -4 6"],
  ["f'[0] = (a f[0] + b f[1] + c f[2])/h", 2, "-3/2 2 -1/2"],
  ["p f'[-1] + q f'[0] + p f'[1] = a (f[1] - f[-1])/h", 4, "1/4 1 3/4"],
  ["p (g[-1] + g[1]) + g[0] = a (f[1/2] + f[-1/2])/2 + b (f[3/2] + f[-3/2])/2", 6, "3/10 3/2 1/10"],
  ["p (f'[-1] + f'[1]) + f'[0] = a (f[1/2] - f[-1/2])/h", 4, "1/22 12/11"],
  [
    "a (f'[1] + f'[-1]) + f'[0] + b h (f''[1] - f''[-1]) = c (f[1] - f[-1])/h\n" +
      "p (f'[1] - f'[-1])/h + f''[0] + q (f''[1] + f''[-1]) = r (f[1] - 2 f[0] + f[-1])/h^2",
    6,
    "7/16 -1/16 15/16 9/8 -1/8 3",
  ],
])("derives %s", (source, order, values) => {
  const scheme = typed(source);
  expect([...scheme.solved.values()].map(({ exact }) => exact.toFraction()).join(" ")).toBe(values);
  expect(describeScheme(scheme).order).toBe(order);
});

test("typesets a scheme as it was written", () => {
  expect(describeScheme(typed(PADE)).latex).toEqual([
    "\\alpha\\, f'_{j-1} + f'_{j} + \\alpha\\, f'_{j+1} = a\\, \\frac{f_{j+1} - f_{j-1}}{2\\, h}",
    "\\alpha = \\frac{1}{4},\\quad a = \\frac{3}{2}",
  ]);
});

test.each([
  ["f'[0] = (f[1] - f[-1])/h^2", "f[1]", "powers of h"],
  ["f'[0] = f[1] f[0]", "f[1] f[0]", "linear"],
  ["f'[0] = (f[1] - u[0])/h", "u[0]", "called f"],
  ["f'[0] = f[0.3]", "f[0.3]", "half"],
  ["f'[0] = f[1]/(1 - 1)", "(1 - 1)", "zero"],
  ["f'[0] = a f[1]\na = 2a", "a", "itself"],
])("points at the fault in %s", (source, fault, message) => {
  const start = source.lastIndexOf(fault);
  const place = { text: source, start, end: start + fault.length };
  expect(() => typed(source)).toThrow(
    expect.objectContaining({ place, message: expect.stringContaining(message) }),
  );
});

test("any text gives a scheme or an InputError", () => {
  const factor = fc.constantFrom("", "", "a ", "b ", "2 ", "0.5 ", "0 ", "1/3 ", "(1 - a) ", "(", "h ");
  const value = fc.constantFrom("f[0]", "f[1]", "f[-1]", "f[1/2]", "f'[0]", "f'[1]", "f'[-1]", "f''[0]");
  const side = fc.array(fc.tuple(factor, value), { minLength: 1, maxLength: 3 });
  const sum = side.map((terms) => terms.map((term) => term.join("")).join(" - "));
  const line = fc.tuple(fc.constantFrom("", "", "left 0: "), sum, fc.constant(" = "), sum);
  const text = fc.array(line, { maxLength: 2 }).map((all) => all.map((parts) => parts.join("")).join("\n"));
  const check = (source: string): void => {
    try {
      describeScheme(typed(source));
      const values = Float64Array.from({ length: 12 }, (_, node) => node % 5);
      lineOperator(typed(source), { nodes: 12, boundary: "periodic", spacing: 1 }).apply(values, values);
      expect(values.every(Number.isFinite)).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  };
  fc.assert(fc.property(fc.oneof(text, text, fc.string()), check), { seed: 1, numRuns: 3000 });
});

test("a choice is spelt out, labelled, and corrected", () => {
  const { read } = schemeOption({ label: "", help: "", default: "lele6" });
  expect(read("oucs3", "scheme")).toEqual({
    id: "oucs3",
    params: { eta: -2 },
    closure: "sengupta",
    second: "auto",
  });
  expect(resolveScheme({ id: "oucs3", params: { eta: 0 } }).label).toBe("OUCS3 (η = 0)");
  expect(() => resolveScheme("lelee6")).toThrow('"lele6"');
  expect(() => read({ id: "oucs3", params: { etta: 0 } }, "scheme")).toThrow('"eta"');
  expect(() => read({ id: "lele6", closure: "adam" }, "scheme")).toThrow('"adams"');
});
