/** Sod's tube and the mixing layer. The paper has only figures, so the numbers are an independent calculation. */
import type { JsonObject } from "../../input/json.ts";
import { linearGrowth, pairing, rollUp } from "../../problems/compressible/mixing-layer/problem.ts";
import type { Preset } from "../../problems/problem.ts";
import { type Check, check, independent, measure, numberAt, presetCell, valueOf } from "../check.ts";

const SOD: [what: string, constants: JsonObject, fastest: number][] = [
  ["without the control", { control: false }, 0.982],
  ["with ε = 0.3", {}, 0.931],
  ["with ε = 1e-6", { floor: 1e-6 }, 0.931],
];

const tubeChecks = SOD.map(([what, constants, fastest]) => {
  // The centres of 200 cells.
  const params = { method: "fu-ma", "fu-ma": constants, domain: [0.0025, 0.9975], nodes: 200, dt: 0.0005 };
  return check(
    `Sod's tube ${what}: greatest velocity, which is exactly 0.9275`,
    measure([{ kind: "run", problem: "riemann-1d", params }], ({ data }) => Math.max(...data.velocity)),
    independent(fastest, 0.003),
  );
});

const reduced =
  "One or two wavelengths on at most 48 × 65 nodes, where the paper has eight on 200 × 200 and 502 × 156.";

function until(preset: Preset, endTime: number): JsonObject {
  return presetCell("mixing-layer", preset, { endTime });
}

const THICKNESSES: [mach: number, preset: Preset, time: number, thickness: number][] = [
  [0.2, rollUp, 2, 0.502],
  [0.2, rollUp, 14, 0.583],
  [0.2, rollUp, 20, 0.746],
  [0.8, pairing, 2, 0.466],
  [0.8, pairing, 20, 0.515],
  [0.8, pairing, 50, 1.013],
  [0.8, pairing, 62, 1.557],
];

export const gasChecks: readonly Check[] = [
  ...tubeChecks,
  check(
    "Mixing layer at Mc = 0.2: linear growth rate of v from t = 2 to 6",
    measure(
      [until(linearGrowth, 2), until(linearGrowth, 6)],
      (early, late) => Math.log(numberAt(late, "waveAmplitude") / numberAt(early, "waveAmplitude")) / 4,
    ),
    independent(0.183, 0.01),
    { slow: true, reduced },
  ),
  ...THICKNESSES.map(([mach, preset, time, thickness]) =>
    check(
      `Mixing layer at Mc = ${mach}: momentum thickness at t = ${time}`,
      valueOf(until(preset, time), "momentumThickness"),
      independent(thickness, 0.04 * thickness),
      { slow: true, reduced },
    ),
  ),
];
