/** Zhou, Wu, Sun, Yin and Li, "The combined compact difference scheme applied to shear-wave reverse-time migration" (2022). */
import type { Check } from "../check.ts";
import { dispersionChecks } from "./dispersion.ts";
import { migrationChecks } from "./migration.ts";
import { waveChecks } from "./waves.ts";

export const checks: readonly Check[] = [...dispersionChecks, ...waveChecks, ...migrationChecks];
