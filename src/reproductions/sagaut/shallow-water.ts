/** Equations 147-187 and figures 46-59: rotating shallow water on the Arakawa grids. */
import { ARAKAWA_GRIDS } from "../../analysis/arakawa/grids.ts";
import type { Json, JsonObject } from "../../input/json.ts";
import { cornerFocusing } from "../../problems/waves/shallow-water/problem.ts";
import { run } from "../cells.ts";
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

const SOUCS3 = { id: "oucs3", params: { eta: 0 } };
const maps = {
  kind: "arakawa",
  scheme: SOUCS3,
  compare: ["oscs"],
  radius: 1e6,
  cfl: 0.2,
  kxh: 1.4,
  kyh: 1.4,
};

/** At the packet's wavenumbers. */
const FREQUENCY_RATIOS = [1.001564, 1.007666, 1.001698, 1.013671, 1.000431];
const GROUP_VELOCITIES = [1.01222, 1.02722, 1.00547, 1.04919, 0.97135];

/** Two waves on 9 nodes have kh = 1.396, and on the E grid six on a lattice of 19 have 1.403. */
function planeWave(grid: string, scheme: Json, coriolis: number): JsonObject {
  const [waves, nodes] = grid === "E" ? [6, 27] : [2, 9];
  const domain = [
    [0, 1],
    [0, 1],
  ];
  const initial = `sin(${2 * waves} pi (x + y))`;
  return run("shallow-water", scheme, { grid, initial, coriolis, domain, nodes, cfl: 0.2, steps: 40 });
}

const focusing = (changes: JsonObject): JsonObject => presetCell("shallow-water", cornerFocusing, changes);
const reduced = "101 × 101 nodes and 600 steps, for the paper's 401 × 401 nodes.";

export const shallowWaterChecks: readonly Check[] = [
  ...ARAKAWA_GRIDS.flatMap((grid, column) => {
    const which = grid === "A" ? 0 : 1;
    const wave = planeWave(grid, [SOUCS3, "oscs"][which], 10);
    return [
      check(
        `Shallow water: ω_N/ω at (1.4, 1.4), grid ${grid}`,
        valueOf(maps, `${grid}.frequencyRatio.${which}`),
        independent(FREQUENCY_RATIOS[column], 1e-5),
      ),
      check(
        `Shallow water: V_gN/V_g at (1.4, 1.4), grid ${grid}`,
        valueOf(maps, `${grid}.groupVelocity.${which}`),
        independent(GROUP_VELOCITIES[column], 1e-5),
      ),
      check(
        `Shallow water: measured less predicted ω_N/ω, grid ${grid}`,
        measure([wave], (result) => numberAt(result, "frequencyRatio") - numberAt(result, "predictedRatio")),
        exact(0, 1e-10),
      ),
      check(
        `Shallow water: G_1 of the geostrophic mode in a run, grid ${grid}`,
        valueOf(wave, "geostrophicFactor"),
        printed(1, 1e-10),
      ),
    ];
  }),
  check("Shallow water: q-wave onset, grid A", valueOf(maps, "A.qWaveOnset.0"), printed(2.39, 0.005)),
  check("Shallow water: q-wave onset, grid D", valueOf(maps, "D.qWaveOnset.1"), printed(2.8, 0.05), {
    differs: {
      reason:
        "The paper does not give its operators for the D grid. Ours interpolate the staggered derivative along both axes.",
      instead: independent(2.345, 0.005),
    },
  }),
  check("Figure 50: max |η| after corner focusing", valueOf(focusing({}), "maxAbs"), independent(117, 1), {
    reduced,
  }),
  check(
    "Figure 50: distance of that peak from a corner",
    measure([focusing({})], (result) =>
      Math.hypot(...["peakX", "peakY"].map((name) => 15 - Math.abs(numberAt(result, name)))),
    ),
    printed(0, 1e-9),
    { reduced },
  ),
  ...Object.entries<JsonObject>({
    "a wide packet": { initial: "5 exp(-0.05 (x^2 + y^2)) sin(1.4 (x + y)/h)" },
    "the edges held at zero": { boundary: "held" },
  }).map(([what, changes]) =>
    check(
      `Figure 48: max |η| stays below the initial 5 with ${what}`,
      valueOf(focusing(changes), "maxAbs"),
      independent(5, "at most"),
      { reduced, slow: true },
    ),
  ),
];
