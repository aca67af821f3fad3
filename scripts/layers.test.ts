import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["src/notebook/cells/a.ts", 'import "../../schemes/b.ts";', []],
  ["src/ui/a.ts", 'import "react";', []],
  ["src/schemes/a.ts", 'import "../time/b.ts";', ["stencilscope/layers"]],
  ["src/schemes/a.ts", 'export * from "../index.ts";', ["stencilscope/layers"]],
  ["src/schemes/a.ts", 'await import("../ui/b.ts");', ["stencilscope/layers"]],
  ["src/schemes/a.ts", "await import(`../problems/${process.title}.ts`);", ["stencilscope/layers"]],
  ["src/schemes/a.ts", 'export type B = import("../ui/b.ts").B;', ["stencilscope/layers"]],
  ["src/notebook/a.ts", 'import "react";', ["stencilscope/layers"]],
  ["src/notebook/a.ts", 'document.title = "";', ["no-restricted-globals"]],
])("%s: %s", async (filePath, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
