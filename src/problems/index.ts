import type { Problem } from "./problem.ts";
import { convection1d } from "./waves/convection-1d/problem.ts";
import { convection2d } from "./waves/convection-2d/problem.ts";
import { derivative1d } from "./waves/derivative-1d/problem.ts";
import { derivative3d } from "./waves/derivative-3d/problem.ts";
import { heat3d } from "./waves/heat-3d/problem.ts";

/** In the order that menus show them. The first is the default. */
export const problems: readonly Problem[] = [convection1d, convection2d, derivative1d, derivative3d, heat3d];

export function findProblem(id: string): Problem | undefined {
  return problems.find((problem) => problem.id === id);
}
