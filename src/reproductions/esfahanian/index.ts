/** Esfahanian et al., "Super compact spatial differencing for … geophysical fluid dynamics problems". */
import type { Check } from "../check.ts";
import { nonlinearChecks } from "./nonlinear.ts";
import { symbolChecks } from "./symbols.ts";
import { waveChecks } from "./waves.ts";

export const checks: readonly Check[] = [...symbolChecks, ...waveChecks, ...nonlinearChecks];
