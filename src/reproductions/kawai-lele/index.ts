/** Kawai and Lele, "Localized artificial diffusivity scheme for discontinuity capturing on curvilinear meshes". */
import type { Check } from "../check.ts";
import { meshChecks } from "./meshes.ts";
import { reflectionChecks } from "./reflections.ts";
import { tubeChecks } from "./tubes.ts";

export const checks: readonly Check[] = [...tubeChecks, ...meshChecks, ...reflectionChecks];
