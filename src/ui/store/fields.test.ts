import { expect, test } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import { findProblem } from "../../problems/index.ts";
import { fieldsInUse, fieldsOf } from "./fields.ts";

function hidden(kind: string, options: JsonObject, variables: JsonObject = {}): string[] {
  const all = fieldsOf({ kind, problem: "cavity-2d", ...options }, variables);
  const shown = fieldsInUse(all, findProblem("cavity-2d"));
  return all.filter((field) => !shown.includes(field)).map(({ path }) => path.join("."));
}

const METHOD = ["scheme", "compare", "integrator", "params.tolerance"];

test("a form hides what the chosen method does not use", () => {
  expect(hidden("run", {})).toEqual(["params.filterEvery"]);
  expect(hidden("run", { params: { method: "psi-v" } })).toEqual(expect.arrayContaining(METHOD));
  expect(hidden("run", { params: { method: "$m" } }, { m: "psi-v" })).toContain("scheme");
  expect(hidden("convergence", { params: { method: "psi-v" } })).toContain("schemes");
});

test("what a method beside it uses stays", () => {
  const params = { method: "psi-v", rivals: { vorticity4: true } };
  expect(hidden("run", { params })).toEqual(["compare", "params.filterEvery"]);
});
