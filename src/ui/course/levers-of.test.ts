import { expect, test } from "vitest";
import { fieldsOf } from "../store/fields.ts";
import { leversOf } from "./levers-of.ts";

test("a cell's levers are the variables that it is tied to or names, each once", () => {
  const variables = { step: 0.5, m: 2, s: 1, idle: 3 };
  const cell = { kind: "run", params: { initial: "cos(2m x) + m step", cfl: "$step", endTime: "$missing" } };
  expect(leversOf(fieldsOf(cell, variables), variables)).toEqual(["step", "m"]);
});
