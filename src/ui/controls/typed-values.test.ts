import { expect, it } from "vitest";
import { parseNumbers, showValue } from "./typed-values.ts";

it.each([
  ["0, 2π", [0, 2 * Math.PI]],
  ["7π/8", (7 * Math.PI) / 8],
  [
    "[-π, π], [0, 3.14159]",
    [
      [-Math.PI, Math.PI],
      [0, 3.14159],
    ],
  ],
  ["$length, 1e-7", ["$length", 1e-7]],
])("%s is shown as it is typed", (text, value) => {
  expect(parseNumbers(text)).toEqual(value);
  expect(showValue(value)).toBe(text);
});
