import { expect, test } from "vitest";
import type { JsonObject } from "../../../input/json.ts";
import type { CellResult } from "../../cell.ts";
import { readNotebook } from "../../document.ts";
import { evaluateNotebook } from "../../evaluate.ts";
import { jobOf } from "../../job.ts";
import { spellOut } from "../../spell-out.ts";

const resultOf = async (cell: JsonObject, variables: JsonObject = {}): Promise<CellResult> =>
  (await evaluateNotebook({ variables, cells: [cell] }))[0];

const slope = { kind: "wavenumber", schemes: ["cd2"], kh: "$kh" };
const exercise = { kind: "exercise", measure: slope, value: "re.0", tolerance: 0.01 };

test("a question says whether the choice was right", async () => {
  const asked = { kind: "question", choices: ["a", "b"], correct: 2 };
  expect((await resultOf(asked)).values).toMatchObject({ answered: false, correct: false });
  expect((await resultOf({ ...asked, chosen: 1 })).values).toMatchObject({ answered: true, correct: false });
  expect((await resultOf({ ...asked, chosen: 2 })).values).toMatchObject({ answered: true, correct: true });
});

test.each([
  ["2/pi", "Right."],
  [0.64, "Right."],
  ["0,64", "Right."],
  ["0.66", "Close, but not within the tolerance."],
  ["-0.64", "Not yet: check the sign."],
  ["1", "Not yet."],
  ["re.0", expect.stringContaining("not a number")],
  [" ", "Not answered."],
])("the answer %s", async (answer, summary) => {
  const result = await resultOf({ ...exercise, answer }, { kh: Math.PI / 2 });
  expect(result).toMatchObject({
    status: "ok",
    summary,
    values: { expected: expect.closeTo(2 / Math.PI, 12) as number },
  });
});

test("a goal needs every condition, and a value that does not exist meets none", async () => {
  const conditions = [
    { value: "absG", min: 1, max: 1 },
    { value: "criticalCfl", min: 0 },
  ];
  const measure = { kind: "gsa", scheme: "cd2", integrator: "crank-nicolson", resolution: 2 };
  const { values } = await resultOf({ kind: "goal", measure, conditions });
  expect(values).toMatchObject({ correct: false, met: [true, false], reached: [expect.closeTo(1), null] });
});

test.each<[JsonObject, string]>([
  [{ kind: "question", correct: 3 }, "there are 2 choices"],
  [{ kind: "exercise", measure: "gsa" }, '"measure" must be a cell'],
  [{ kind: "exercise", measure: { kind: "gsa", scheme: "cd3" } }, "The measure cannot be computed"],
  [{ kind: "exercise", measure: { kind: "script" } }, "The measure cannot be computed"],
  [{ kind: "exercise", value: "limit" }, "values include: absG"],
  [{ kind: "exercise", measure: { kind: "gsa", integrator: "backward-euler" } }, "has no value"],
  [{ kind: "goal", conditions: [{ value: "order.0" }] }, '"min"'],
  [{ kind: "goal", conditions: [{ value: "order.1", min: 1 }] }, "order.0"],
])("%j is refused", async (cell, message) => {
  expect(await resultOf(cell)).toMatchObject({
    status: "error",
    message: expect.stringContaining(message) as string,
  });
});

test("a task depends only on what its measure reads, and its measure is spelled out", () => {
  const notebook = (kh: number, other: number): ReturnType<typeof readNotebook> =>
    readNotebook({ variables: { kh, other }, cells: [exercise] });
  expect(jobOf(notebook(1, 1), 0)).toEqual(jobOf(notebook(1, 2), 0));
  expect(jobOf(notebook(1, 1), 0)).not.toEqual(jobOf(notebook(2, 1), 0));
  expect(spellOut(notebook(1, 1)).cells[0].measure).toMatchObject({ kh: "$kh", derivative: 1 });
});
