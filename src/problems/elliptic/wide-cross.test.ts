import { expect, it } from "vitest";
import { axesOf } from "../box.ts";
import { errorsOf } from "../norms.ts";
import { readEquation, readerOf } from "./equation.ts";
import { ellipticBox } from "./grid.ts";
import { solveWideCross } from "./wide-cross.ts";

function errorAt(cells: number): number {
  const box = ellipticBox(
    [
      [-0.5, 1],
      [1, 2],
    ],
    [3 * cells + 1, 2 * cells + 1],
    { most: 1e4 },
  );
  const text = { exact: "exp(x/2) sin(x + 2y)", source: "", boundary: "" };
  const equation = readEquation(text, {
    box,
    read: readerOf(box, {}),
    operator: { xx: 1, yy: 1 },
    example: "",
  });
  return errorsOf(solveWideCross(box, equation).u, equation.boundary.sample(...axesOf(box))).maxError;
}

it("is of fourth order", () => {
  expect(Math.log2(errorAt(12) / errorAt(24))).toBeCloseTo(4, 1);
});
