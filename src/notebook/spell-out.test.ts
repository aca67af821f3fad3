import { expect, test } from "vitest";
import { problems } from "../problems/index.ts";
import { cellKinds } from "./cells/index.ts";
import { optionsOf, readNotebook } from "./document.ts";
import { evaluateNotebook } from "./evaluate.ts";
import { spellOut } from "./spell-out.ts";

const bare = [
  ...cellKinds.map(({ kind }) => ({ kind })),
  ...problems.map(({ id }) => ({ kind: "run", problem: id })),
];

test.each(bare)("%j gets every option, once and for all", (cell) => {
  const spelled = spellOut(readNotebook({ cells: [cell] }));
  const declared = cellKinds.find(({ kind }) => kind === cell.kind)?.options(cell) ?? {};
  expect(Object.keys(optionsOf(spelled.cells[0])).sort()).toEqual(Object.keys(declared).sort());
  expect(spellOut(spelled)).toEqual(spelled);
});

const notebook = readNotebook({
  variables: { scheme: "oucs3", eta: -1, level: 2, unused: "oucs3" },
  cells: [
    {
      kind: "wavenumber",
      schemes: ["$scheme", "lele6", { id: "oucs3", params: { eta: "$eta" } }],
      width: "half",
    },
    { kind: "run", scheme: "$scheme", params: { nodes: 32, steps: 2, initial: "$level" } },
    { kind: "text", markdown: "$scheme" },
    { kind: "gsa", scheme: "oucs3", cfl: "fast" },
    { kind: "future", option: "$nothing" },
  ],
});

test("references stay, and the schemes in variables are spelled out", () => {
  const { variables, cells } = spellOut(notebook);
  expect(variables).toMatchObject({
    scheme: { id: "oucs3", params: { eta: -2 } },
    level: 2,
    unused: "oucs3",
  });
  expect(cells[0]).toMatchObject({
    schemes: ["$scheme", { id: "lele6", closure: expect.any(String) }, { params: { eta: "$eta" } }],
    width: "half",
  });
  expect(cells[1]).toMatchObject({
    scheme: "$scheme",
    params: { initial: "$level", speed: expect.any(Number) },
  });
});

test("text and unreadable cells are kept as they are", () => {
  expect(spellOut(notebook).cells.slice(2)).toEqual(notebook.cells.slice(2));
});

test("no result changes, and neither does a second pass", async () => {
  const spelled = spellOut(notebook);
  const results = await evaluateNotebook(spelled);
  expect(results.map(({ status }) => status)).toEqual(["ok", "ok", "ok", "error", "error"]);
  expect(results).toEqual(await evaluateNotebook(notebook));
  expect(spellOut(spelled)).toEqual(spelled);
});
