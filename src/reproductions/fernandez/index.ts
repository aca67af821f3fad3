import type { Check } from "../check.ts";
import { boxChecks } from "./box.ts";
import { lineChecks } from "./line.ts";
import { planeChecks } from "./plane.ts";

export const checks: readonly Check[] = [...lineChecks, ...planeChecks, ...boxChecks];
