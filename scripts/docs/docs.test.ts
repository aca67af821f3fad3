import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { findLesson } from "../../src/notebook/lessons/index.ts";
import { exhibits } from "../../src/ui/gallery/presets.ts";
import { pagesIn, parsePage, readPage, REFERENCE, ROOT, type Page } from "./pages.ts";
import { referencePages } from "./reference.ts";
import { checkMention } from "./shell.ts";
import { runFence } from "./snippets.ts";

const scratch = mkdtempSync(join(tmpdir(), "stencilscope-docs-"));
afterAll(() => rmSync(scratch, { recursive: true }));
vi.spyOn(console, "log").mockImplementation(() => undefined);

const pages = [readPage("README.md"), ...pagesIn("docs"), ...pagesIn(REFERENCE)];

function brokenLinks({ path, links }: Page): string[] {
  return links.filter((link) => {
    if (/^\w+:/.test(link)) return false;
    const [file, anchor] = decodeURI(link).split("#");
    const target = file ? posix.join(posix.dirname(path), file) : path;
    if (anchor === undefined) return !existsSync(join(ROOT, target));
    return !pages.find((page) => page.path === target)?.headings.some((one) => one.anchor === anchor);
  });
}

test("the reference is current; if not, run `npm run docs`", () => {
  const made = referencePages();
  expect(readdirSync(join(ROOT, REFERENCE)).sort()).toEqual(Object.keys(made));
  const stale = Object.keys(made).filter(
    (name) => readFileSync(join(ROOT, REFERENCE, name), "utf8").replaceAll("\r\n", "\n") !== made[name],
  );
  expect(stale).toEqual([]);
});

test("relative links and their anchors resolve", () => {
  expect(pages.flatMap((page) => brokenLinks(page).map((link) => `${page.path}: ${link}`))).toEqual([]);
});

test("the index lists every page", () => {
  const listed = readPage("docs/README.md").links.map((link) => posix.join("docs", link.split("#")[0]));
  const paths = pages.map(({ path }) => path).filter((path) => !path.endsWith("README.md"));
  expect(paths.filter((path) => !listed.includes(path))).toEqual([]);
});

test("the commands, flags, presets and lessons named in sentences exist", async () => {
  for (const span of new Set(pages.flatMap(({ spans }) => spans))) {
    await checkMention(span);
    const [, key, id] = /^\?(preset|lesson)=([a-z].*)/.exec(span) ?? [];
    if (key)
      expect(key === "lesson" ? findLesson(id) : exhibits.find((one) => one.id === id), span).toBeDefined();
  }
});

const fences = pages.flatMap(({ path, fences }) => fences.map((fence) => [path, fence.line, fence] as const));

test.each(fences)("%s:%i runs", async (path, _line, fence) => {
  await runFence(fence, path, scratch);
});

test.each([
  ["", "x", /cannot be run/],
  ["python", "x", /cannot be run/],
  ["json", '{"kind": "run", "params": {"nods": 9}}', /nods/],
  ["json", '{"id": "lele7"}', /lele7/],
  ["scheme", "f'[0] = (f[1] - f[-1])/h", /deep-equal/],
  ["ts script", "prnt(1)", /prnt/],
  ["ts", "noSuchFunction(1);", /noSuchFunction/],
  ["js", 'import { list } from "stencilscope";\nlist().nothing();', /nothing/],
  ["sh", "stencilscope reproduce nobody", /nobody/],
  ["sh", "npm run nothing", /nothing/],
  ["sh", "make", /Cannot run/],
])("a faulty fence of the kind '%s' fails: %s", async (kind, text, message) => {
  await expect(runFence({ kind, text, line: 1 }, "docs/README.md", scratch)).rejects.toThrow(message);
});

test("a faulty link or mention is found", async () => {
  const page = parsePage("docs/a.md", "[a](none.md) [b](theory.md#none) [c](theory.md#conventions)");
  expect(brokenLinks(page)).toEqual(["none.md", "theory.md#none"]);
  await expect(checkMention("stencilscope run FILE --none")).rejects.toThrow("No flag");
  await expect(checkMention("stencilscope walk FILE")).rejects.toThrow("No such command");
});
