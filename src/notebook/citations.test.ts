import { expect, it } from "vitest";
import { methods } from "../problems/compressible/methods/index.ts";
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

it("cites the methods for a gas that run, and the limiter where it is on", () => {
  const keysOf = (cell: object): string[] =>
    citationsOf(readNotebook({ cells: [{ kind: "run", problem: "riemann-1d", ...cell }] })).map(
      ({ key }) => key,
    );
  const usual = keysOf({});
  const added = (params: object): string[] => keysOf({ params }).filter((key) => !usual.includes(key));
  for (const { id } of methods.filter((method) => method.id !== "weno5"))
    expect(keysOf({ params: { method: id } })).toContain(id);
  expect(added({ method: "weno5" })).toEqual(["jiang-shu", "hu-adams-shu"]);
  expect(added({ rivals: { fico: true, park: false }, fico: { positivity: false } })).toEqual(["fico"]);
  expect(keysOf({ kind: "convergence", problem: "entropy-wave", methods: { "fu-ma": true } })).toContain(
    "fu-ma",
  );
});

it("knows the papers of every problem", () => {
  expect(Object.keys(PROBLEM_PAPERS).sort()).toEqual(problems.map(({ id }) => id).sort());
});
