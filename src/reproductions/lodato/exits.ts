/** Sections 4.1 to 4.4: vortices and a pulse leave the domain. */
import type { JsonObject } from "../../input/json.ts";
import { pulsePresets, vortexPresets } from "../../problems/compressible/exit/problems.ts";
import {
  check,
  type Check,
  exact,
  independent,
  measure,
  type Measurement,
  numberAt,
  printed,
  type Remarks,
  valueOf,
} from "../check.ts";
import { runOf } from "../gas-run.ts";

const vortex = (id: keyof typeof vortexPresets, changes: object = {}): JsonObject =>
  runOf("vortex-exit", vortexPresets[id].params, changes);
const pulse = (id: keyof typeof pulsePresets, changes: object = {}): JsonObject =>
  runOf("pulse-exit", pulsePresets[id].params, changes);

/** The standard condition's value over the transverse one's, in a race of the two. */
const gain = (race: JsonObject, name: string): Measurement =>
  measure([race], (result) => numberAt(result, `compare.0.${name}`) / numberAt(result, name));
const rmsRatio = (first: JsonObject, second: JsonObject): Measurement =>
  measure([first, second], (one, other) => numberAt(one, "peakRmsError") / numberAt(other, "peakRmsError"));

const slow = { slow: true };
const GRID = "The paper gives no grid, and the smaller of the two errors depends on the grid and the scheme.";
const byGrid = (instead: number): Remarks => ({
  differs: { reason: GRID, instead: independent(instead, instead / 10) },
});
const twofold: Remarks = {
  slow: true,
  differs: { reason: `${GRID} Both errors do fall.`, instead: independent(2, "at least") },
};

const [fast, faster, backflow, cube] = [
  vortex("mach575"),
  vortex("mach863"),
  vortex("backflow"),
  pulse("cube"),
];
const square = pulse("square");
const unweighted = pulse("square", { beta: 0, rivals: {} });

export const exitChecks: readonly Check[] = [
  check(
    "Vortex at Mach 0.575, standard outlet: pressure from peak to peak, in core depressions",
    valueOf(fast, "compare.0.peakToPeak"),
    printed(43, 3),
  ),
  check(
    "Vortex at Mach 0.575, β = Ma: largest pressure error, in core depressions",
    valueOf(fast, "peakError"),
    independent(0.4, "at most"),
  ),
  check(
    "Vortex at Mach 0.575: factor by which β = Ma lowers the pressure error",
    gain(fast, "peakError"),
    printed(214, 21),
    byGrid(127),
  ),
  check(
    "Vortex at Mach 0.575: the best of every tenth of β is the nearest to the Mach number",
    valueOf(vortex("scan"), "bestBeta"),
    printed(0.575, 0.05),
    slow,
  ),
  check(
    "Vortex at Mach 0.863: β = Ma lowers the pressure error twentyfold",
    gain(faster, "peakError"),
    independent(20, "at least"),
    slow,
  ),
  check(
    "Vortex at Mach 0.863: factor by which β = Ma lowers the pressure error",
    gain(faster, "peakError"),
    printed(60, 6),
    { ...slow, ...byGrid(47) },
  ),
  check(
    "Vortex at Mach 0.00575: factor by which β = Ma lowers the pressure error",
    gain(vortex("slow"), "peakError"),
    printed(6, 0.6),
    { ...slow, ...byGrid(3), reduced: "33 by 32 nodes, without viscosity." },
  ),
  check(
    "Strong vortex: fastest backflow at the start, in m/s",
    valueOf(vortex("backflow", { passages: 0, nodes: [11, 200], rivals: {} }), "backflow"),
    printed(40, 0.5),
  ),
  check(
    "Vortex with backflow: factor by which β = Ma lowers the pressure error (91)",
    gain(backflow, "peakPressureError"),
    printed(2, 0.5),
    twofold,
  ),
  check(
    "Vortex with backflow: factor by which β = Ma lowers the vorticity error (92)",
    gain(backflow, "peakVorticityError"),
    printed(4, "at least"),
    twofold,
  ),
  check(
    "Co-rotating pair: factor by which β = Ma lowers the vorticity error",
    gain(vortex("pair"), "peakVorticityError"),
    printed(3, 0.5),
    {
      ...slow,
      reduced:
        "At ten times the paper's Mach number and the same Reynolds number, on 33 by 32 nodes. Without `speed` and `strength` it has the paper's.",
    },
  ),
  check(
    "Pulse in a cube, β = 0.5: peak at a corner, in Pa",
    valueOf(cube, "cornerPeak"),
    exact(1.77, 0.354),
    slow,
  ),
  check(
    "Pulse in a cube, standard outlets: peak at a corner, in Pa",
    valueOf(cube, "compare.0.cornerPeak"),
    independent(2.6, "at least"),
    slow,
  ),
  check(
    "Pulse in a cube: factor by which β = 0.5 lowers the RMS error",
    gain(cube, "peakRmsError"),
    printed(2, 0.2),
    { ...slow, ...byGrid(1.6), reduced: "33 nodes a side." },
  ),
  check(
    "Pulse in a square: RMS error with β = 1 over that with β = 0.5",
    gain(square, "peakRmsError"),
    independent(2, "at least"),
    slow,
  ),
  check(
    "Pulse in a square: RMS error with β = 0 over that with β = 0.5",
    rmsRatio(unweighted, square),
    independent(2, "at least"),
    slow,
  ),
  check(
    "Pulse with β = 0: RMS error with σ = 3 over that with σ = 0.28",
    rmsRatio(pulse("square", { beta: 0, sigma: 3, rivals: {} }), unweighted),
    printed(1, 0.2),
    {
      ...slow,
      reduced: "In a square, where the paper has a cube.",
      differs: {
        reason:
          "The paper finds little difference, but a firmer hold on the pressure reflects more of the pulse.",
        instead: independent(2.16, 0.2),
      },
    },
  ),
];
