import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../input/errors.ts";
import { LIMITS, parseNotebook, readNotebook } from "./document.ts";

test("only the list of cells is required", () => {
  expect(readNotebook({ cells: [] })).toEqual({
    format: 1,
    title: "Untitled",
    variables: {},
    sliders: {},
    cells: [],
  });
});

test("a byte-order mark and a Markdown fence are no part of the notebook", () => {
  const text = '{"cells": [{"kind": "text", "markdown": "```js```"}]}';
  expect(parseNotebook(`\uFEFF\`\`\`json\n${text}\n\`\`\`\n`)).toEqual(readNotebook(JSON.parse(text)));
});

test("bad cells are kept whole", () => {
  const { cells } = readNotebook({ cells: [{ kind: "future", depth: [1] }, { cfl: 1 }, 7] });
  expect(cells).toEqual([
    { kind: "future", depth: [1] },
    { kind: "", cfl: 1 },
    { kind: "", content: 7 },
  ]);
});

const cyclic: Record<string, unknown> = {};
cyclic.cells = [cyclic, cyclic];

test.each<[string, unknown, RegExp]>([
  ["a list", [], /not a notebook/],
  ["no cells", { title: "a" }, /no list named "cells"/],
  ["a newer format", { format: 2, pages: [] }, /format 2.*newer/],
  ["a quoted format", { format: "1", cells: [] }, /without quotes/],
  ["a misspelt key", { varibles: {}, cells: [] }, /Did you mean "variables"/],
  ["an empty slider", { sliders: { a: { min: 1, max: 1 } }, cells: [] }, /slider "a"/],
  ["an overflowing number", { variables: { a: Infinity }, cells: [] }, /finite/],
  ["too many cells", { cells: Array(LIMITS.cells + 1).fill({ kind: "text" }) }, /limit is 500/],
  ["too much text", { title: "a".repeat(LIMITS.characters), cells: [] }, /too large/],
  ["a cycle", cyclic, /nests/],
])("refuses %s", (_, json, message) => {
  expect(() => readNotebook(json)).toThrow(message);
});

test.each([
  ['{\n  "cells": [1,]\n}', /line 2, column 15.*remove the comma/],
  ['{\r\n"cells": []\r\n"title": ""}', /line 3, column 1.*comma/],
  ["{“cells”: []}", /line 1, column 2.*straight double quotes/],
  ['{"cells": [] // none\n}', /column 14.*comment/],
  ['{"title": "\\pi"}', /backslash/],
  ['{"cells": [', /where it ends.*cut off/],
  [" \n", /empty/],
])("points at the fault in %j", (text, message) => {
  expect(() => parseNotebook(text)).toThrow(message);
});

test("bottomless nesting is refused, closed or not", () => {
  expect(() => parseNotebook("[".repeat(200_000))).toThrow(InputError);
  expect(() => parseNotebook(`{"cells": ${"[".repeat(200_000)}${"]".repeat(200_000)}}`)).toThrow(/nests/);
});

test("damaged text gives a notebook that reads again unchanged, or an input error", () => {
  const sample = '{"format": 1, "variables": {"a": 0.5}, "cells": [{"kind": "gsa", "cfl": "$a"}]}';
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(4), fc.string({ maxLength: 2 }));
  const property = fc.property(edit, ([at, cut, insert]) => {
    try {
      const notebook = parseNotebook(sample.slice(0, at) + insert + sample.slice(at + cut));
      expect(readNotebook(notebook)).toEqual(notebook);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
