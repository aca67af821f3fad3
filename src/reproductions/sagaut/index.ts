/** Sagaut et al., "Global spectral analysis: Review of numerical methods" (2023). */
import type { Check } from "../check.ts";
import { adamsBashforthChecks } from "./adams-bashforth.ts";
import { cavityChecks } from "./cavity.ts";
import { focusingChecks } from "./focusing.ts";
import { diffusionChecks } from "./diffusion.ts";
import { packetChecks } from "./packets.ts";
import { resolutionChecks } from "./resolution.ts";
import { shallowWaterChecks } from "./shallow-water.ts";
import { subdomainChecks } from "./subdomains.ts";

export const checks: readonly Check[] = [
  ...resolutionChecks,
  ...packetChecks,
  ...adamsBashforthChecks,
  ...shallowWaterChecks,
  ...diffusionChecks,
  ...subdomainChecks,
  ...focusingChecks,
  ...cavityChecks,
];
