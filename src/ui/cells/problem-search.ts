/** The rows of the problem picker, and searching them. */
import type { Preset, Problem } from "../../problems/problem.ts";

export interface Case {
  family: string;
  problem: Problem;
  /** Without one it stands for the defaults, which for a cell that refines are a case of their own. */
  preset?: Preset;
}

export function casesOf(families: Readonly<Record<string, readonly Problem[]>>, refines: boolean): Case[] {
  return Object.entries(families).flatMap(([family, problems]) =>
    problems
      .filter(({ refinement }) => !refines || refinement !== false)
      .flatMap((problem) => [
        ...(refines || problem.presets.length === 0 ? [{ family, problem }] : []),
        ...problem.presets.map((preset) => ({ family, problem, preset })),
      ]),
  );
}

/** "Schrödinger, 2-D" is found by "schrodinger 2d". */
function folded(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\p{M}\p{Pd}'’]/gu, "")
    .toLowerCase();
}

export function holdsWords(text: string, query: string): boolean {
  const plain = folded(text);
  return folded(query)
    .split(/[\s,]+/)
    .every((word) => plain.includes(word));
}

/** Those whose names or ids hold every word of the query. */
export function search(cases: readonly Case[], query: string): Case[] {
  return cases.filter(({ family, problem, preset }) =>
    holdsWords([family, problem.name, problem.id, preset?.name, preset?.id].join(" "), query),
  );
}
