import { describe, expect, test } from "vitest";
import type { Cell, Notebook } from "../document.ts";
import { evaluateCell, evaluateNotebook } from "../evaluate.ts";
import { jobOf } from "../job.ts";
import { decodeLink, encodeLink } from "../link.ts";
import { spellOut } from "../spell-out.ts";
import { lessons } from "./index.ts";
import { isTask, notebookOf } from "./lesson.ts";
import { audit, type Attempt, type LessonChecks } from "./testing/claims.ts";

async function isAccepted(notebook: Notebook, index: number, attempt: Attempt): Promise<unknown> {
  const { answer, variables, sources = {} } = attempt;
  const cells = notebook.cells.map((cell, place): Cell => {
    if (place === index && answer !== undefined) return { ...cell, answer };
    const source = cell.kind === "scheme" && typeof cell.name === "string" && sources[cell.name];
    return source ? { ...cell, source } : cell;
  });
  const tried = { ...notebook, cells, variables: { ...notebook.variables, ...variables } };
  const { message, values } = await evaluateCell(jobOf(tried, index));
  expect(message).toBe("");
  return values.correct;
}

describe.each(lessons)("lesson $id", (lesson) => {
  const notebook = notebookOf(lesson);
  const loadChecks = async (): Promise<LessonChecks> =>
    ((await import(`./${lesson.id}.claims.ts`)) as { checks: LessonChecks }).checks;

  test("states no number without grounds", async () => {
    expect(await audit(lesson, (await loadChecks()).claims)).toEqual([]);
  });

  test("runs from its link, with no task done", async () => {
    const shared = decodeLink(encodeLink(notebook));
    expect(shared).toEqual(spellOut(notebook));
    const results = await evaluateNotebook(shared);
    expect(results.filter(({ status }) => status !== "ok").map(({ message }) => message)).toEqual([]);
    expect(results.filter(({ values }) => values.correct === true).map(({ values }) => values)).toEqual([]);
    const names = notebook.cells.filter(isTask).map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
  });

  test("accepts right answers and rejects wrong ones", async () => {
    const { attempts } = await loadChecks();
    const set = notebook.cells.filter((cell) => isTask(cell) && cell.kind !== "question");
    expect(Object.keys(attempts)).toEqual(set.map(({ name }) => name));
    for (const [place, [name, { right, wrong }]] of Object.entries(attempts).entries()) {
      const index = notebook.cells.indexOf(set[place]);
      expect(await isAccepted(notebook, index, right), `${name}, right`).toBe(true);
      expect(await isAccepted(notebook, index, wrong), `${name}, wrong`).toBe(false);
    }
  });
});
