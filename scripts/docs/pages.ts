/** The manual's pages, parsed for their headings, links and code. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import MarkdownIt from "markdown-it";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const REFERENCE: string = "docs/reference";

export interface Fence {
  /** All that follows the opening backticks. */
  kind: string;
  text: string;
  line: number;
}

export interface Page {
  /** From the root of the project. */
  path: string;
  headings: { title: string; anchor: string }[];
  links: string[];
  /** The code within sentences and tables. */
  spans: string[];
  fences: Fence[];
}

const parser = new MarkdownIt();

/** As GitHub makes it, apart from the number that it adds to a repeat. */
export function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

export function parsePage(path: string, text: string): Page {
  const tokens = parser.parse(text, {});
  const inline = tokens.flatMap(({ children }) => children ?? []);
  const titles = tokens.flatMap(({ type }, at) => (type === "heading_open" ? tokens[at + 1].content : []));
  const anchors = titles.map(anchorOf);
  return {
    path,
    headings: titles.map((title, at) => {
      const repeats = anchors.slice(0, at).filter((anchor) => anchor === anchors[at]).length;
      return { title, anchor: repeats ? `${anchors[at]}-${repeats}` : anchors[at] };
    }),
    links: inline.flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []),
    spans: inline.flatMap(({ type, content }) => (type === "code_inline" ? content : [])),
    fences: tokens
      .filter(({ type }) => type === "fence" || type === "code_block")
      .map(({ info, content, map }) => ({ kind: info.trim(), text: content, line: (map?.[0] ?? 0) + 1 })),
  };
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(ROOT, path), "utf8"));
}

export function pagesIn(folder: string): Page[] {
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(".md"));
  return names.sort().map((name) => readPage(`${folder}/${name}`));
}
