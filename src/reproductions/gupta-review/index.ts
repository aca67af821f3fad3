/** Gupta, "High accuracy compact difference schemes for differential equations in mathematical sciences". */
import type { Check } from "../check.ts";
import { ellipticChecks } from "./elliptic.ts";
import { flowChecks } from "./flow.ts";

export const checks: readonly Check[] = [...ellipticChecks, ...flowChecks];
