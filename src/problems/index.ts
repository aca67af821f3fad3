import type { Problem } from "./problem.ts";
import { convection1d } from "./waves/convection-1d/problem.ts";
import { derivative1d } from "./waves/derivative-1d/problem.ts";

/** In the order that menus show them. The first is the default. */
export const problems: readonly Problem[] = [convection1d, derivative1d];

export function findProblem(id: string): Problem | undefined {
  return problems.find((problem) => problem.id === id);
}
