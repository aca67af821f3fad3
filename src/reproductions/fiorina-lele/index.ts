import type { Check } from "../check.ts";
import { detonationChecks } from "./detonation.ts";
import { frontChecks } from "./fronts.ts";
import { planeChecks } from "./plane.ts";
import { tubeChecks } from "./tubes.ts";

export const checks: readonly Check[] = [...tubeChecks, ...frontChecks, ...detonationChecks, ...planeChecks];
