/** Park, Yoo and Choi: differencing and aliasing errors in large-eddy simulation. */
import type { Check } from "../check.ts";
import { errorChecks } from "./errors.ts";
import { gridTurbulenceChecks } from "./grid-turbulence.ts";
import { implicitChecks } from "./implicit.ts";
import { schemeChecks } from "./schemes.ts";

export const checks: readonly Check[] = [
  ...schemeChecks,
  ...gridTurbulenceChecks,
  ...errorChecks,
  ...implicitChecks,
];
