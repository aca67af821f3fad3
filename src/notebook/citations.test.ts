import { expect, it } from "vitest";
import { problems } from "../problems/index.ts";
import { bibliographyOf, citationsOf, PROBLEM_PAPERS } from "./citations.ts";
import { readNotebook } from "./document.ts";

it("cites schemes, integrators and problems once each, through variables and past bad cells", () => {
  const notebook = readNotebook({
    variables: { scheme: { id: "drp7", second: "pade4" } },
    cells: [
      { kind: "wavenumber", schemes: ["$scheme", "drp7"] },
      { kind: "gsa", cfl: "fast" },
      { kind: "unheard-of" },
      { kind: "run", problem: "heat-3d", scheme: "pade4", integrator: "rk3" },
    ],
  });
  expect(citationsOf(notebook).map(({ key }) => key)).toEqual([
    "tam-webb",
    "lele",
    "nazir-poggie",
    "shu-osher",
  ]);
  expect(bibliographyOf(notebook)).toContain("@article{shu-osher,");
});

it("cites the source of a filter", () => {
  expect(citationsOf(readNotebook({ cells: [{ kind: "filter" }] }))).not.toEqual([]);
});

it("knows the papers of every problem", () => {
  expect(Object.keys(PROBLEM_PAPERS).sort()).toEqual(problems.map(({ id }) => id).sort());
});
