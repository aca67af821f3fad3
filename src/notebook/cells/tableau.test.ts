import { expect, it } from "vitest";
import { resolveIntegrator } from "../../time/catalogue.ts";
import { tableauText } from "../../time/tableau-writing.ts";
import { evaluateNotebook } from "../evaluate.ts";

const tableau = (source, name = "own") => ({ kind: "tableau", name, source });
const study = async (source) => (await evaluateNotebook({ cells: [tableau(source)] }))[0];
const textOf = (id) => tableauText(resolveIntegrator(id).method);
const GAUSS = "1/2 - sqrt(3)/6 | 1/4  1/4 - sqrt(3)/6\n1/2 + sqrt(3)/6 | 1/4 + sqrt(3)/6  1/4\n| 1/2 1/2";
const SDIRK = "g = (3 + sqrt(3))/6\ng | g\n1 - g | 1 - 2g  g\n| 1/2 1/2";

it.each([
  ["euler", 1, 2, 0],
  ["rk2", 2, 2, 0],
  ["rk3", 3, 2.5127453266, Math.sqrt(3)],
  ["rk4", 4, 2.7852935634, Math.sqrt(8)],
])("finds the order and limits of %s", async (id, order, real, imaginary) => {
  const { values, warnings } = await study(textOf(id));
  expect(values).toMatchObject({ order, structure: "explicit" });
  expect(values.realLimit).toBeCloseTo(real, 9);
  expect(values.imaginaryLimit).toBeCloseTo(imaginary, 9);
  expect(warnings).toEqual([]);
});

it("finds the Padé approximant in the Gauss method, which has no limits", async () => {
  const { values, details } = await study(GAUSS);
  expect(values).toMatchObject({
    order: 4,
    structure: "fully implicit",
    realLimit: null,
    imaginaryLimit: null,
  });
  expect(details.latex[1]).toContain("{1 - \\frac{1}{2} z + \\frac{1}{12} z^{2}}");
});

it("passes the point at which a Chebyshev method touches the axis", async () => {
  expect((await study("0 |\n1/4 | 1/4\n| 1/2 1/2")).values.realLimit).toBeCloseTo(8, 9);
});

it("gives both orders of Bogacki and Shampine's pair", async () => {
  const pair = "0|\n1/2|1/2\n3/4|0 3/4\n1|2/9 1/3 4/9\n|2/9 1/3 4/9 0\n|7/24 1/4 1/3 1/8";
  expect((await study(pair)).values).toMatchObject({ order: 3, embeddedOrder: 2 });
});

it("tells rounded weights from wrong ones", async () => {
  const rk3 = (weights) => study(`0|\n1|1\n1/2|1/4 1/4\n|${weights}`);
  expect((await rk3("0.16667 0.16667 0.66667")).warnings[0]).toContain("order 3 hold to within");
  expect((await rk3("1/6 1/6 1/3")).warnings[0]).toContain("inconsistent");
});

it.each([
  { kind: "gsa", resolution: 2 },
  { kind: "spectrum", nodes: 17 },
  { kind: "run", params: { steps: 20 } },
  { kind: "convergence", problem: "convection-1d", schemes: ["cd4"] },
])("serves a $kind cell exactly as the built-in method does", async (cell) => {
  const cells = [tableau(textOf("rk3")), { ...cell, integrator: "$method" }, { ...cell, integrator: "rk3" }];
  const [, typed, builtIn] = await evaluateNotebook({ variables: { method: "own" }, cells });
  expect(typed.message).toBe("");
  const timeless = ({ values }) =>
    JSON.stringify(values, (key, value) => (/second|time/i.test(key) ? 0 : value));
  expect(timeless(typed)).toBe(timeless(builtIn));
});

it.each([
  [SDIRK, 3],
  [GAUSS, 4],
])("runs an implicit tableau at its order", async (source, order) => {
  const run = (cfl) => ({
    kind: "run",
    scheme: "fourier",
    integrator: "own",
    params: { initial: "sin(x)", domain: [0, 2 * Math.PI], nodes: 16, cfl, endTime: Math.PI / 2 },
  });
  const [, coarse, fine] = await evaluateNotebook({ cells: [tableau(source), run(0.2), run(0.1)] });
  expect(coarse.message).toBe("");
  expect(Math.log2(coarse.values.rmsError / fine.values.rmsError)).toBeCloseTo(order, 1);
});

it.each([
  [[tableau("1|1\n|1 1")], 'The tableau "own" has a fault'],
  [[tableau(GAUSS), tableau(SDIRK)], "Two tableau cells"],
  [[], 'There is no integrator "own"'],
])("tells a cell why it cannot use a tableau", async (cells, message) => {
  const [result] = await evaluateNotebook({ cells: [{ kind: "gsa", integrator: "own" }, ...cells] });
  expect(result.message).toContain(message);
});
