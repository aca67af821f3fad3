/** Fu and Ma, "A High Order Accurate Difference Scheme for Complex Flow Fields". */
import type { Check } from "../check.ts";
import { analysisChecks } from "./analysis.ts";
import { gasChecks } from "./gas.ts";
import { scalarChecks } from "./scalar.ts";

export const checks: readonly Check[] = [...analysisChecks, ...scalarChecks, ...gasChecks];
