import { expect, it } from "vitest";
import { evaluateNotebook } from "../../notebook/evaluate.ts";
import { wholeCatalogue } from "../../schemes/catalogue/index.ts";
import { comparisonOf, findSchemes, sortSchemes } from "./table.ts";

it("sorts what has no limit above any number, and what is not yet computed last", () => {
  const entries = wholeCatalogue.filter(({ id }) => ["pade4", "lele6", "cd2", "fourier"].includes(id));
  const surveys = { lele6: { order: 6 }, cd2: { order: 2 }, fourier: { order: null } };
  const sorted = (sort: string): string[] => sortSchemes(entries, surveys, sort).map(({ id }) => id);
  expect(sorted("order")).toEqual(["cd2", "lele6", "fourier", "pade4"]);
  expect(sorted("-order")).toEqual(["fourier", "lele6", "cd2", "pade4"]);
  expect(sorted("name")).toEqual(["cd2", "fourier", "lele6", "pade4"]);
  expect(sorted("unknown")).toEqual(["pade4", "lele6", "cd2", "fourier"]);
});

it("finds schemes by family and source", () => {
  expect(findSchemes("staggered lele").map(({ id }) => id)).toEqual(["staggered-pade4", "staggered-lele6"]);
});

it("compares more schemes than one cell can hold", async () => {
  const notebook = comparisonOf(wholeCatalogue.slice(-9), "rk3");
  const cells = notebook.cells.map((cell) => (cell.kind === "gsa" ? { ...cell, resolution: 2 } : cell));
  const results = await evaluateNotebook({ ...notebook, cells });
  expect(results.map(({ message }) => message)).toEqual(new Array(2 + 5).fill(""));
});
