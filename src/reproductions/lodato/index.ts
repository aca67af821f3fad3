/** Lodato, Domingo and Vervisch, "Three-dimensional boundary conditions for direct and large-eddy simulation of compressible viscous flows". */
import type { Check } from "../check.ts";
import { exitChecks } from "./exits.ts";
import { identityChecks } from "./identities.ts";
import { jetChecks } from "./jets.ts";

export const checks: readonly Check[] = [...identityChecks, ...exitChecks, ...jetChecks];
