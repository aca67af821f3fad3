import type { Check } from "../check.ts";
import { cavityChecks } from "./cavity.ts";
import { schemeChecks } from "./scheme.ts";

export const checks: readonly Check[] = [...schemeChecks, ...cavityChecks];
