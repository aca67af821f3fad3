/** The outlets that race, as characteristic conditions. */
import { openFace } from "../open/face.ts";
import type { BoundaryCondition } from "../solver/parts.ts";
import type { Condition } from "./options.ts";

export interface Outlet {
  condition: Condition;
  beta: number;
}

/** σ pulls towards the far pressure at a rate that the square's side sets, in the larger reference too. */
export interface Relaxation {
  pressure: number;
  sigma: number;
  length: number;
}

export function outletOf({ condition, beta }: Outlet, relaxation: Relaxation): BoundaryCondition {
  if (condition !== "lodato" && condition !== "nscbc") return openFace({ kind: condition });
  return openFace({ kind: "outflow", beta: condition === "lodato" ? beta : 1, ...relaxation });
}
