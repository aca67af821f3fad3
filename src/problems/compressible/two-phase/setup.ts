import type { Setup } from "../../problem.ts";
import type { MethodParams } from "../methods/index.ts";
import { type Mixture, stiffenedMixture } from "./mixture.ts";
import type { SharedParams } from "./problems.ts";

export function methodSetup({ params, variables }: Setup<SharedParams>): Setup<MethodParams> {
  return { variables, params: { ...params, method: "jain-moin", rivals: {} } };
}

export function mixtureOf({ first, second }: SharedParams): Mixture {
  return stiffenedMixture([
    { gamma: first[1], stiffness: first[2] },
    { gamma: second[1], stiffness: second[2] },
  ]);
}

/** The first phase's share at `depth` inside it, in the profile that sharpening keeps on cells of this `spacing`. */
export function shareAt(depth: number, spacing: number): number {
  return (1 + Math.tanh(depth / (2 * spacing))) / 2;
}
