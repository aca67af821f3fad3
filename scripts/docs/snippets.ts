/** How each kind of fenced code in the manual is run. Every function throws if its snippet does not work. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { transform } from "sucrase";
import type { JsonObject } from "../../src/input/json.ts";
import type { CellResult } from "../../src/notebook/cell.ts";
import { readNotebook } from "../../src/notebook/document.ts";
import { evaluateCell } from "../../src/notebook/evaluate.ts";
import { jobOf } from "../../src/notebook/job.ts";
import { ROOT, type Fence } from "./pages.ts";
import { runShell } from "./shell.ts";

/** A long cell is stopped after this many breaths, by when it has read its options and taken steps. */
const BREATHS = 2;
const STARTED = new Error("The cell has started.");

/** The results of the cells that finish. */
async function startNotebook(json: unknown): Promise<CellResult[]> {
  const notebook = readNotebook(json);
  const results: CellResult[] = [];
  for (const index of notebook.cells.keys()) {
    let breaths = 0;
    // A script's last line may hold its fault, so it runs to the end.
    const stops = notebook.cells[index].kind !== "script";
    const breathe = (): Promise<void> =>
      stops && ++breaths > BREATHS ? Promise.reject(STARTED) : Promise.resolve();
    try {
      results.push(await evaluateCell(jobOf(notebook, index), { allowScripts: true, breathe }));
    } catch (error) {
      if (error !== STARTED) throw error;
    }
  }
  for (const { status, message } of results) assert.equal(status, "ok", message);
  return results;
}

/** A notebook, a cell, or a choice of scheme. */
function runJson(text: string): Promise<unknown> {
  const json = JSON.parse(text) as JsonObject;
  if ("cells" in json) return startNotebook(json);
  return startNotebook({ cells: ["kind" in json ? json : { kind: "spectrum", scheme: json, nodes: 21 }] });
}

async function runSource(kind: string, source: string): Promise<void> {
  const [result] = await startNotebook({ cells: [{ kind, source }] });
  const health = (result.values.health ?? []) as { code: string; message: string }[];
  // Most stable closures are of lower order than their interior.
  const expected = health.filter(({ code }) => code === "wall-order").map(({ message }) => message);
  assert.deepEqual(
    result.warnings.filter((warning) => !expected.includes(warning)),
    [],
  );
}

let modules = 0;

async function runModule(text: string, page: string, scratch: string): Promise<void> {
  const located = text.replace(/ from "(stencilscope|\.[^"]*)"/g, (_, name: string) => {
    const path = name === "stencilscope" ? join(ROOT, "src/index.ts") : resolve(ROOT, dirname(page), name);
    return ` from ${JSON.stringify(path)}`;
  });
  const file = join(scratch, `example-${++modules}.mjs`);
  writeFileSync(file, transform(located, { transforms: ["typescript"] }).code);
  await import(/* @vite-ignore */ file);
}

let exported: Set<string> | undefined;

function exportedNames(): Set<string> {
  const files = readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" });
  const sources = files
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(join(ROOT, "src", file), "utf8"));
  const declarations = sources.join("\n").matchAll(/^export (?:async )?\w+\*? (\w+)/gm);
  return new Set(Array.from(declarations, ([, name]) => name));
}

/** Lines from within a solver cannot run alone. They must parse, and the functions that they call must exist. */
function checkExcerpt(text: string): void {
  const { code } = transform(text.replace(/\/\/.*/g, ""), { transforms: ["typescript"] });
  exported ??= exportedNames();
  for (const [, name] of code.matchAll(/(?<![.\w])(\w+)\(/g))
    assert(exported.has(name), `Nothing in src exports ${name}.`);
}

export async function runFence({ kind, text }: Fence, page: string, scratch: string): Promise<unknown> {
  switch (kind) {
    case "json":
      return runJson(text);
    case "scheme":
    case "tableau":
      return runSource(kind, text);
    case "ts script":
      return runSource("script", text);
    case "js":
      return runModule(text, page, scratch);
    case "ts":
      return text.startsWith("import ") ? runModule(text, page, scratch) : checkExcerpt(text);
    case "sh":
      return runShell(text, scratch);
    case "text":
      return;
    default:
      throw new Error(`A fence of the kind "${kind}" cannot be run. docs/extending.md lists the kinds.`);
  }
}
