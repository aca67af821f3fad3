/** Jain and Moin, "Stable, entropy-consistent, and localized artificial-viscosity method". The paper prints no numbers. */
import type { Check } from "../check.ts";
import { flowChecks } from "./flows.ts";
import { tubeChecks } from "./tubes.ts";
import { twoPhaseChecks } from "./two-phase.ts";

export const checks: readonly Check[] = [...tubeChecks, ...flowChecks, ...twoPhaseChecks];
