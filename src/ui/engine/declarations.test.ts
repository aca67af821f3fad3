import { expect, test } from "vitest";
import * as everyKind from "../../notebook/cells/index.ts";
import { cellKinds } from "../../notebook/cells/loaded.ts";
import { playground } from "../../notebook/playground.ts";
import * as everyProblem from "../../problems/index.ts";
import { problems } from "../../problems/loaded.ts";
import { isDeclared, loadDeclarations } from "./declarations.ts";

test("the first declarations serve the playground as the whole lists do, and the rest can be loaded", async () => {
  expect(playground.cells.every(({ kind, problem }) => isDeclared(kind, problem))).toBe(true);
  expect(problems).toEqual([everyProblem.problems[0]]);
  for (const { kind, options } of cellKinds)
    expect(Object.keys(options({}))).toEqual(Object.keys(everyKind.findCellKind(kind).options({})));
  expect([isDeclared("run", "poisson-2d"), isDeclared("filter", undefined)]).toEqual([false, false]);

  await loadDeclarations();
  expect(cellKinds).toEqual(everyKind.cellKinds);
  expect(problems).toEqual(everyProblem.problems);
  expect(isDeclared("misspelt", undefined)).toBe(true);
});
