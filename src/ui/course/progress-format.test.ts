import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isTask, notebookOf } from "../../notebook/lessons/lesson.ts";
import { stencils } from "../../notebook/lessons/stencils.ts";
import { readProgress, tasksDone, withAnswers, withoutAnswers, writeProgress } from "./progress-format.ts";

const stored = readFileSync(new URL("fixtures/progress-1.json", import.meta.url), "utf8");
const progress = readProgress(stored) ?? {};

test("progress of version 1 opens whole, and is written back as it was", () => {
  expect(tasksDone(progress, "stencils", stencils.cells)).toEqual([true, false, true, true]);
  expect(JSON.parse(writeProgress(progress))).toEqual(JSON.parse(stored));
});

test("answers are put back, and can be cleared", () => {
  const restored = withAnswers(notebookOf(stencils), "stencils", progress);
  const answers = ({ cells }: typeof restored): unknown[] =>
    cells.filter(isTask).flatMap(({ chosen, answer }) => chosen || answer || []);
  expect(answers(restored)).toEqual([1, "2^6"]);
  expect(answers(withoutAnswers(restored))).toEqual([]);
  expect(
    answers(withAnswers(notebookOf(stencils), "stencils", { stencils: { halving: { chosen: 7 } } })),
  ).toEqual([]);
});

test("damaged progress is none, and that of a newer version is not read", () => {
  for (const damaged of [null, "", "{", "[]", '{"version":1,"lessons":{"a":3}}'])
    expect(readProgress(damaged)).toEqual({});
  expect(readProgress('{"version":2}')).toBeUndefined();
});
