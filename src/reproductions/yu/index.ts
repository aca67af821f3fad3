/** Yu, Bhumkar and Sheu, "Dispersion relation preserving combined compact difference schemes for flow problems" (2014). */
import type { Check } from "../check.ts";
import { cavityChecks } from "./cavity.ts";
import { designChecks } from "./design.ts";
import { packetChecks } from "./packet.ts";
import { convectionChecks } from "./runs.ts";
import { spectralChecks } from "./spectra.ts";
import { vortexChecks } from "./vortices.ts";

export const checks: readonly Check[] = [
  ...spectralChecks,
  ...designChecks,
  ...convectionChecks,
  ...packetChecks,
  ...cavityChecks,
  ...vortexChecks,
];
