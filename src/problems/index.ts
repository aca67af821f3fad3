import type { Problem } from "./problem.ts";
import { convection1d } from "./waves/convection-1d/problem.ts";
import { convection2d } from "./waves/convection-2d/problem.ts";
import { derivative1d } from "./waves/derivative-1d/problem.ts";
import { derivative3d } from "./waves/derivative-3d/problem.ts";
import { heat3d } from "./waves/heat-3d/problem.ts";
import { burgers1d } from "./waves/burgers-1d/problem.ts";
import { burgers2d } from "./waves/burgers-2d/problem.ts";
import { freeStream } from "./waves/free-stream/problem.ts";
import { subdomains1d } from "./waves/subdomains-1d/problem.ts";

/** In the order that menus show them. The first is the default. */
export const problems: readonly Problem[] = [
  convection1d,
  convection2d,
  derivative1d,
  derivative3d,
  heat3d,
  burgers1d,
  burgers2d,
  freeStream,
  subdomains1d,
];

export function findProblem(id: string): Problem | undefined {
  return problems.find((problem) => problem.id === id);
}
