import { expect, test } from "vitest";
import { readNotebook } from "../../notebook/document.ts";
import { evaluateNotebook } from "../../notebook/evaluate.ts";
import { helmholtz1d } from "../../problems/elliptic/helmholtz-1d/problem.ts";
import { applyPreset } from "./edits.ts";
import { fieldsOf } from "./fields.ts";

test("a group that the form leaves out takes its members with it", () => {
  const shown = fieldsOf({ kind: "pollution", dimensions: 2 }, {}).filter(({ option }) => !option.inPanel);
  const groups = shown.map(({ path }) => path[0]);
  expect(groups).toContain("plane");
  expect(groups).not.toContain("line");
});

test("a preset brings the norm of its published errors, so that they lie on ours", async () => {
  const preset = helmholtz1d.presets.find(({ id }) => id === "neumann");
  const notebook = applyPreset(readNotebook({ cells: [{ kind: "convergence" }] }), 0, helmholtz1d, preset);
  const [{ figures }] = await evaluateNotebook(notebook);
  const { series } = figures[0];
  const [ours, theirs] = [series[0], series.at(-1)].map(({ y }) => [...y].sort((a, b) => a - b));
  expect(series.at(-1).label).toMatch(/Elconsul/);
  expect(ours.map((error, level) => error / theirs[level])).toEqual(Array(4).fill(expect.closeTo(1, 2)));
});
