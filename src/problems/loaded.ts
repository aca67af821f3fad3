/** Stands in for `index.ts` in the page's build (see vite.config.ts): the default problem, until the rest are loaded. */
import type { Problem } from "./problem.ts";
import { convection1d } from "./waves/convection-1d/problem.ts";

export const problems: Problem[] = [convection1d];

export function findProblem(id: string): Problem | undefined {
  return problems.find((problem) => problem.id === id);
}
