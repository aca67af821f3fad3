/** Tables 6 and 7: the heat equation in a cube of N cells a side. */
import type { JsonObject } from "../../input/json.ts";
import { decayingMode, heatPulse } from "../../problems/waves/heat-3d/problem.ts";
import {
  type Check,
  check,
  exact,
  independent,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

const mode = (cells: number): JsonObject => presetCell("heat-3d", decayingMode, { nodes: cells + 1 });
const pulseAt = (endTime: number): JsonObject => presetCell("heat-3d", heatPulse, { endTime });
const slow = { slow: true };

const ERRORS: [cells: number, error: number][] = [
  [8, 4.72e-7],
  [16, 1.46e-8],
  [32, 1.53e-10],
];

const energyRatio = measure([0, 0.025, 0.05, 0.1].map(pulseAt), (...results) => {
  const energies = results.map((result) => numberAt(result, "energy"));
  return Math.max(...energies.slice(1).map((energy, index) => energy / energies[index]));
});

export const heatChecks: readonly Check[] = [
  ...ERRORS.map(([cells, error]) =>
    check(
      `Heat, N = ${cells}: RMS error`,
      valueOf(mode(cells), "rmsError"),
      independent(error, 0.05 * error),
    ),
  ),
  check("Heat, N = 32: steps", valueOf(mode(32), "steps"), printed(62, 0)),
  check(
    "Heat, N = 32: the RMS error's power of ten",
    measure([mode(32)], (result) => Math.log10(numberAt(result, "rmsError"))),
    printed(-10, 0.5),
  ),
  check("Heat, N = 64: steps", valueOf(mode(64), "steps"), printed(246, 0), slow),
  check("Heat, N = 64: RMS error", valueOf(mode(64), "rmsError"), independent(5e-13, 5e-14), slow),
  check("Heat pulse: peak at t = 0.1", valueOf(pulseAt(0.1), "maxAbs"), exact(1.2 ** -1.5, 1e-4), {
    note: "The paper gives neither width nor diffusivity. With 0.1 and 0.01 the peak in free space is 1.2^(-3/2).",
  }),
  check("Heat pulse: largest ratio of the energy to an earlier one", energyRatio, printed(1, "at most")),
];
