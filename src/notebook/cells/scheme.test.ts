import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import type { CellResult } from "../cell.ts";
import { evaluateNotebook } from "../evaluate.ts";
import type { SchemeDetails } from "./scheme-details.ts";

const run = (...cells: object[]): Promise<CellResult[]> => evaluateNotebook({ format: 1, cells });
const study = async (source: string): Promise<CellResult> => (await run({ kind: "scheme", source }))[0];
const detailsOf = ({ details }: CellResult): SchemeDetails => details as SchemeDetails;

const LELE = "alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)";
const STAGGERED = "alpha (f'[-1] + f'[1]) + f'[0] = a (f[1/2] - f[-1/2])/h + b (f[3/2] - f[-3/2])/(3h)";
const SECOND = "f''[0] = (f[1] - 2 f[0] + f[-1])/h^2";

test("derives Lele's scheme, its error and its stability limit", async () => {
  const result = await study(LELE);
  expect(result.values).toMatchObject({ order: 6, coefficients: { alpha: "1/3", a: "14/9", b: "1/9" } });
  // Lele's residual 4/7! over 1 + 2 alpha.
  expect(result.values.truncation).toBe("1/2100");
  expect(result.summary).toMatch(/order 6.*1\.422/);
  expect(
    detailsOf(result).stencils[0].rows.map(({ weights }) => weights.map(({ text }) => text).join(" ")),
  ).toEqual(["1/3 1 1/3", "-1/36 -7/9 7/9 1/36"]);
  expect(structuredClone(result)).toEqual(result);
});

test.each([
  [
    "f'[0] = (f[0] - f[-1])/h",
    String.raw`=\frac{1}{2}ch\frac{\partial^{2}u}{\partialx^{2}}-\frac{1}{6}ch^{2}`,
  ],
  [SECOND, String.raw`=\frac{1}{12}\nuh^{2}\frac{\partial^{4}u}{\partialx^{4}}+\frac{1}{360}\nuh^{4}`],
])("gives the textbook modified equation of %s", async (source, expected) => {
  expect(detailsOf(await study(source)).accuracy[0].modifiedLatex?.replace(/\s|\\,/g, "")).toContain(
    expected,
  );
});

test("derives the staggered family, a = 3 (3 - 2 alpha)/8 and b = (22 alpha - 1)/8", async () => {
  expect((await study(`${STAGGERED}\nalpha = 0.18`)).values).toMatchObject({
    order: 4,
    coefficients: { a: "99/100", b: "37/100" },
  });
  expect((await study(STAGGERED)).values).toMatchObject({ order: 6, coefficients: { alpha: "9/62" } });
});

test("derives every coefficient of udc7", async () => {
  const pattern = "(a f[-3] + b f[-2] + c f[-1] + d f[0] + e f[1] + k f[2] + m f[3])/(420h)";
  const { values } = await study(`p f'[-1] + (1 - p) f'[0] = ${pattern}`);
  const coefficients = { p: "3/7", a: "2", b: "-36", c: "-285", d: "240", e: "90", k: "-12", m: "1" };
  expect(values).toMatchObject({ order: 7, coefficients });
});

test("a bare pattern plots and runs as lele6 does, bounded lines included", async () => {
  const uses = (scheme: string): object[] => [
    { kind: "gsa", scheme, nodes: 41, node: 2 },
    { kind: "run", problem: "convection-1d", scheme, params: { nodes: 64, boundary: "inflow", steps: 20 } },
  ];
  const [, ...typed] = await run({ kind: "scheme", name: "typed", source: LELE }, ...uses("typed"));
  const built = await run(...uses("lele6"));
  expect(typed.map(({ message }) => message)).toEqual(["", ""]);
  expect(typed.map(({ values }) => values)).toEqual(built.map(({ values }) => values));
});

test.each([
  [SECOND, 2, (2 * Math.sin(0.5)) ** 2, "second"],
  ["f'[0] = (f[1/2] - f[-1/2])/h", 1, 2 * Math.sin(0.5), "staggered"],
])("%s is analysed, but refused for convection", async (source, derivative, ratio, remedy) => {
  const [own, wavenumber, convection] = await run(
    { kind: "scheme", source },
    { kind: "wavenumber", schemes: ["mine"], derivative },
    { kind: "run", problem: "convection-1d", scheme: "mine" },
  );
  expect(own.values.re).toBeCloseTo(ratio, 12);
  expect(wavenumber.values.re).toEqual([own.values.re]);
  expect(convection.message).toContain(remedy);
});

test("plots higher derivatives and interpolations", async () => {
  const fourth = await study("f''''[0] = (f[2] - 4 f[1] + 6 f[0] - 4 f[-1] + f[-2])/h^4");
  expect(fourth.values.re).toBeCloseTo((2 * Math.sin(0.5)) ** 4, 12);
  expect(fourth.data.re[0]).toBeCloseTo(1, 6);
  expect((await study("g[0] = (f[1/2] + f[-1/2])/2")).values.re).toBeCloseTo(Math.cos(0.5), 12);
});

test("refuses names that other cells could not use", async () => {
  const results = await run(...["a", "a", "lele6", "", "$x y"].map((name) => ({ kind: "scheme", name })), {
    kind: "gsa",
    scheme: "a",
  });
  const causes = ["Two scheme", "Two scheme", "built in", "needs a name", "cannot name", "Two scheme"];
  expect(results.map(({ message }) => message)).toEqual(
    causes.map((cause) => expect.stringContaining(cause)),
  );
});

test("any relations give a report that can be typeset, or an error with a place", async () => {
  const factor = fc.constantFrom("", "", "a ", "b_{-1} ", "2 ", "0.5 ", "0 ", "1/3 ", "(1 - a) ");
  const term = (...values: string[]): fc.Arbitrary<string> =>
    fc.tuple(factor, fc.constantFrom(...values)).map((parts) => parts.join(""));
  const side = (terms: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    fc
      .tuple(fc.array(terms, { minLength: 1, maxLength: 3 }), fc.constantFrom(" + ", " - "))
      .map(([all, sign]) => all.join(sign));
  const left = side(term("f'[0]", "f'[0]", "f'[0]", "f'[1]", "f'[-1]", "f'[1/2]", "f''[0]", "g[0]"));
  const right = side(term("f[0]", "f[1]", "f[-1]", "f[2]", "(f[1] - f[-1])", "(f[0] - f[-1])"));
  const line = fc.tuple(left, right).map((sides) => sides.join(" = "));
  const extra = fc.oneof(
    fc.constantFrom("", "", "order 2", "a = 0.3", "second cd4"),
    line,
    line.map((row) => `right 0: ${row}`),
  );
  const property = fc.asyncProperty(line, extra, async (first, second) => {
    const result = await study(`${first}\n${second}`);
    expect(result.message).not.toContain("fault of its own");
    if (result.status === "error") return void expect(result.place, result.message).toBeDefined();
    const { latex, closureLatex, accuracy } = detailsOf(result);
    const errors = accuracy.flatMap(({ truncationLatex, modifiedLatex }) => [
      truncationLatex,
      modifiedLatex ?? "",
    ]);
    for (const formula of [...latex, ...closureLatex, ...errors]) katex.renderToString(formula);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
