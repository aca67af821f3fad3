/** What the editor offers to write at the cursor. */
import { reshaped, sourceOfPattern, type Pattern } from "./pattern.ts";

export interface Completion {
  label: string;
  detail: string;
  /** With a snippet's placeholders. */
  text: string;
  kind: "Snippet" | "Keyword" | "Variable";
}

const pade: Pattern = {
  derivative: 1,
  symmetric: true,
  staggered: false,
  combined: false,
  rows: [[1], [1], []],
};
const wide: Pattern = { ...pade, rows: [[1, 2], [1], []] };

const patterns: readonly [label: string, detail: string, pattern: Pattern][] = [
  ["tridiagonal", "compact, order 6", wide],
  ["pade", "compact, order 4", pade],
  ["pentadiagonal", "compact, order 10", { ...pade, rows: [[1, 2, 3], [1, 2], []] }],
  ["explicit", "central, order 6", { ...pade, rows: [[1, 2, 3], [], []] }],
  ["upwind", "compact, order 5", { ...pade, symmetric: false, rows: [[-2, -1, 0, 1], [-1, 1], []] }],
  ["second derivative", "compact, order 6", { ...wide, derivative: 2 }],
  ["staggered", "compact, order 6", { ...pade, staggered: true, rows: [[0.5, 1.5], [1], []] }],
  ["combined", "f′ and f″, order 6", { ...pade, combined: true, rows: [[1], [1], [1]] }],
];

export const snippets: readonly Completion[] = patterns.map(([label, detail, pattern]) => ({
  label,
  detail,
  text: sourceOfPattern(reshaped(pattern, {})).trimEnd(),
  kind: "Snippet",
}));

const keyword = (label: string, detail: string, text: string): Completion => ({
  label,
  detail,
  text,
  kind: "Keyword",
});

const keywords: readonly Completion[] = [
  keyword("order", "claim it, and free spare unknowns", "order ${1:4}"),
  keyword("left 0:", "row at the wall", "left 0: ${1:f'[0] + p0 f'[1] = (p1 f[0] + p2 f[1] + p3 f[2])/h}"),
  keyword(
    "left 1:",
    "row next to the wall",
    "left 1: ${1:q0 f'[-1] + f'[0] + q0 f'[1] = q1 (f[1] - f[-1])/(2h)}",
  ),
  keyword(
    "right 0:",
    "if it is not the mirror image",
    "right 0: ${1:f'[0] + r0 f'[-1] = (r1 f[0] + r2 f[-1] + r3 f[-2])/h}",
  ),
];

const RESERVED = /^(?:left|right|order|second|[fghuij](?:_.*)?|dx|Δx|frac)$/;

function namesIn(source: string): string[] {
  const words = source.replace(/(?:#|%|\/\/).*/g, "").match(/\p{L}[\p{L}\d_]*/gu) ?? [];
  return [...new Set(words)].filter((word) => !RESERVED.test(word));
}

/** `line` is the cursor's line up to the cursor, and `word` the name that it ends with. */
export function completionsAt(source: string, line: string, word: string): Completion[] {
  if (/#|%|\/\//.test(line)) return [];
  const variable = (name: string): Completion => ({ label: name, detail: "", text: name, kind: "Variable" });
  const others = namesIn(source).filter((name) => name !== word && name.startsWith(word));
  const begins = ({ label }: Completion): boolean => label.startsWith(word);
  if (line.trimStart() === word) return [...others.map(variable), ...keywords, ...snippets].filter(begins);
  // What has been typed comes first, so that Enter after `b` starts a new line and does not write `beta`.
  return others.length === 0 ? [] : [...(word ? [word] : []), ...others].map(variable);
}
