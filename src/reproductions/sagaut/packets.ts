/** Figures 9 to 11: packets that travel upstream. */
import type { CellResult } from "../../notebook/cell.ts";
import { sagautQWave, sagautRace } from "../../problems/waves/convection-1d/presets.ts";
import { gsa } from "../cells.ts";
import { type Check, check, independent, measure, numberAt, presetCell, printed, valueOf } from "../check.ts";
import { harasTaasan } from "./resolution.ts";

const chart = gsa(harasTaasan, "rk4", { cfl: 1.2775, kh: 0.7981 * Math.PI });
const packet = presetCell("convection-1d", sagautQWave);
const longer = presetCell("convection-1d", sagautQWave, { steps: 50 });
const race = presetCell("convection-1d", sagautRace);

/** The packet starts with a height of 1. */
const decayOf = (result: CellResult): number => numberAt(result, "maxAbs") ** (1 / numberAt(result, "steps"));

const reason = "Probably read from a chart, at a point where the contours crowd together.";
const substitute = { note: "The paper gives no parameters for this case; these are ours." };

const CHART: [what: string, path: string, inPaper: number, recomputed: number][] = [
  ["|G|", "absG", 0.891, 0.88558],
  ["V_gN/c", "groupVelocity", -1.2093, -1.3296],
  ["semi-discrete V_g/c", "semiDiscrete.groupVelocity", -0.6213, -0.6068],
];

export const packetChecks: readonly Check[] = [
  ...CHART.flatMap(([name, path, inPaper, recomputed]) => {
    const what = `Figure 9: ${name} at kh = 0.7981π, N_c = 1.2775`;
    const instead = independent(recomputed, 2e-4);
    return [
      check(what, valueOf(chart, path), instead),
      check(`${what}, as printed`, valueOf(chart, path), printed(inPaper, 5e-4), {
        differs: { reason, instead },
      }),
    ];
  }),
  check(
    "Figure 9: the packet's speed over c in 20 steps",
    valueOf(packet, "centroidSpeed"),
    independent(-1.281, 0.01),
  ),
  check(
    "Figure 9: the decay of its height per step in 20 steps",
    measure([packet], decayOf),
    independent(0.8872, 2e-4),
  ),
  check(
    "Figure 9: the packet's speed over c in 50 steps",
    valueOf(longer, "centroidSpeed"),
    independent(-1.2125, 0.01),
  ),
  check(
    "Figure 9: the decay of its height per step in 50 steps",
    measure([longer], decayOf),
    independent(0.8912, 2e-4),
  ),
  check(
    "Figure 10: speed over c of a packet at kh = 2, CD2",
    valueOf(race, "compare.0.centroidSpeed"),
    independent(-0.416, 0.005),
    substitute,
  ),
  check(
    "Figure 11: speed over c of a packet at kh = 2, Haras-Ta'asan",
    valueOf(race, "centroidSpeed"),
    independent(0.871, 0.005),
    substitute,
  ),
];
