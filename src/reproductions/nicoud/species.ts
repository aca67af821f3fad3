/** Diffusion in a mixture. */
import { binaryLimit, threeSpecies } from "../../problems/compressible/species/problem.ts";
import { check, type Check, exact, measure, numberAt, presetCell, valueOf } from "../check.ts";

const three = (correction: string): ReturnType<typeof presetCell> =>
  presetCell("species-diffusion", threeSpecies, { correction, rivals: {}, endTime: 0.3 });

const binary = [40, 80].map((nodes) =>
  presetCell("species-diffusion", binaryLimit, { nodes, sharpness: 1, endTime: 0.3 }),
);

export const speciesChecks: readonly Check[] = [
  check(
    "Three species: the sum of the corrected fluxes over the largest",
    valueOf(three("on"), "fluxImbalance"),
    exact(0, 1e-14),
  ),
  check(
    "Three species: the sum of the mass fractions less 1",
    valueOf(three("on"), "sumError"),
    exact(0, 1e-13),
  ),
  check(
    "Two species against the heat equation: order of the sixth-order scheme",
    measure(binary, (coarse, fine) => Math.log2(numberAt(coarse, "maxError") / numberAt(fine, "maxError"))),
    exact(6, 0.25),
  ),
];
