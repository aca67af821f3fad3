import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readOptions } from "../input/options.ts";
import { findCellKind } from "./cells/index.ts";
import { jobOf } from "./job.ts";
import { decodeLink } from "./link.ts";
import { spellOut } from "./spell-out.ts";

// A link that was made with every kind of cell and every problem. Never make it again: add another beside it.
const stored = decodeLink(
  readFileSync(new URL("fixtures/format-1-everything.link", import.meta.url), "utf8"),
);

test("every option that a stored link holds is still read, and keeps its value", () => {
  expect(stored.cells.length).toBeGreaterThan(50);
  for (const index of stored.cells.keys()) {
    const { kind, options } = jobOf(stored, index);
    expect(() => readOptions(findCellKind(kind).options(options), options), kind).not.toThrow();
  }
  expect(spellOut(stored)).toMatchObject(stored);
});
