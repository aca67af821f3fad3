import { expect, test } from "vitest";
import { evaluateNotebook } from "../evaluate.ts";

const evaluate = async (options) =>
  (await evaluateNotebook({ cells: [{ kind: "tridiagonal", ...options }] }))[0];
const cases = ["thomas", "cr", "pcr"].flatMap((method) =>
  ["bounded", "periodic"].map((boundary) => ({ method, boundary })),
);

test.each(cases)("%j gives the line operator's derivative", async (options) => {
  for (const scheme of ["lele6", "pade4", "oucs3", "cd4"]) {
    const { values } = await evaluate({ ...options, scheme, nodes: 37 });
    expect(values[options.method].difference).toBeLessThan(1e-12);
  }
});

test.each(cases)("%j shows a true system at every step, and ends with all unknowns", async (options) => {
  const last = await evaluate({ ...options, nodes: 11, step: 999 });
  const { steps, unknowns } = last.figures[0];
  expect(unknowns.map(({ value }) => value)).toEqual([...last.data.derivative]);
  expect(last.values[options.method]).toMatchObject({ depth: steps.length, work: steps.flat().length });
  const figureAt = async (step) => (await evaluate({ ...options, nodes: 11, step })).figures[0];
  const uncorrected = (await figureAt(steps.length - 1)).right;
  for (let step = 0; step <= steps.length; step++) {
    const { entries, right } = await figureAt(step);
    const split = options.boundary === "periodic" && step > 0 && step < steps.length;
    const solution = split ? uncorrected : last.data.derivative;
    for (const { row, column, value } of entries) right[row] -= value * solution[column];
    expect(Math.max(...right.map(Math.abs))).toBeLessThan(1e-12);
  }
});

test("a step of reduction takes 1/3, 1, 1/3 to -1/9, 7/9, -1/9, twice as far apart", async () => {
  const [{ entries, cleared, steps }] = (await evaluate({ step: 1 })).figures;
  const inRow = (list) => list.filter(({ row }) => row === 6).map(({ column, value }) => [column, 9 * value]);
  expect(inRow(entries)).toEqual([
    [4, expect.closeTo(-1, 12)],
    [6, expect.closeTo(7, 12)],
    [8, expect.closeTo(-1, 12)],
  ]);
  expect(inRow(cleared).map(([column]) => column)).toEqual([5, 7]);
  expect(steps[2][6].sources).toEqual([2, 10]);
});

test.each(["lele10", "ccd", "fourier"])("%s is refused", async (scheme) => {
  expect((await evaluate({ scheme, boundary: "periodic" })).message).toMatch(/is not tridiagonal. Choose/);
});
