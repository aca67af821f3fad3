/** Sagaut et al., "Global spectral analysis: Review of numerical methods" (2023). */
import type { Check } from "../check.ts";
import { adamsBashforthChecks } from "./adams-bashforth.ts";
import { packetChecks } from "./packets.ts";
import { resolutionChecks } from "./resolution.ts";
import { subdomainChecks } from "./subdomains.ts";

export const checks: readonly Check[] = [
  ...resolutionChecks,
  ...packetChecks,
  ...adamsBashforthChecks,
  ...subdomainChecks,
];
