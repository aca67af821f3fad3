import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readOptions } from "../input/options.ts";
import { findCellKind } from "./cells/index.ts";
import { jobOf } from "./job.ts";
import { decodeLink } from "./link.ts";
import { spellOut } from "./spell-out.ts";

// Between them these links hold every kind of cell and every problem. Never make one again: add another beside them.
const LINKS = ["format-1-everything.link", "format-1-flows.link"];

test.each(LINKS)("every option that %s holds is still read, and keeps its value", (name) => {
  const stored = decodeLink(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));
  expect(stored.cells.length).toBeGreaterThan(50);
  for (const index of stored.cells.keys()) {
    const { kind, options } = jobOf(stored, index);
    expect(() => readOptions(findCellKind(kind).options(options), options), kind).not.toThrow();
  }
  expect(spellOut(stored)).toMatchObject(stored);
});
