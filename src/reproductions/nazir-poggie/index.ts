/** Nazir and Poggie, "Hardware-Agnostic Compact Difference Schemes in C++/Kokkos for High-Order CFD". */
import type { Check } from "../check.ts";
import { burgersChecks } from "./burgers.ts";
import { closureChecks } from "./closures.ts";
import { heatChecks } from "./heat.ts";
import { meshChecks } from "./meshes-and-filters.ts";
import { solverChecks } from "./solvers.ts";
import { vortexChecks } from "./vortex.ts";

export const checks: readonly Check[] = [
  ...closureChecks,
  ...solverChecks,
  ...heatChecks,
  ...burgersChecks,
  ...meshChecks,
  ...vortexChecks,
];
