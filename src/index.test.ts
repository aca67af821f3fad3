import { expect, test } from "vitest";
import * as library from "./index.ts";

const { differentiate, InputError } = library;

test("the exports are exactly those promised", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "decodeLink",
    "differentiate",
    "encodeLink",
    "evaluateNotebook",
    "list",
  ]);
});

test("differentiates a parabola exactly on a bounded line, and leaves it alone", () => {
  const parabola = Float64Array.from({ length: 12 }, (_, j) => (j / 4) ** 2);
  const slope = differentiate(parabola, { spacing: 1 / 4 });
  const curvature = differentiate(parabola, { spacing: 1 / 4, derivative: 2 });
  slope.forEach((value, j) => expect(value).toBeCloseTo(j / 2, 11));
  curvature.forEach((value) => expect(value).toBeCloseTo(2, 9));
  expect(parabola[4]).toBe(1);
});

test("a periodic wave is scaled by the equivalent wavenumber", () => {
  const kh = Math.PI / 4;
  const wave = Array.from({ length: 16 }, (_, j) => Math.sin(kh * j));
  const equivalent = (3 * Math.sin(kh)) / (2 + Math.cos(kh));
  const slope = differentiate(wave, { scheme: { id: "pade4" }, periodic: true });
  slope.forEach((value, j) => expect(value).toBeCloseTo(equivalent * Math.cos(kh * j), 13));
});

test("bad input is an InputError", () => {
  const samples = Array<number>(12).fill(1);
  expect(() => differentiate([1, 2])).toThrow(InputError);
  expect(() => differentiate([...samples, NaN])).toThrow(/index 12/);
  expect(() => differentiate(samples, { scheme: "lele66" })).toThrow(/Did you mean "lele6"/);
  expect(() => differentiate(samples, { spacing: 0 })).toThrow(/above 0/);
});
