/** The extension to two phases, of which the paper shows no result. */
import type { JsonObject } from "../../input/json.ts";
import { twoPhaseTube } from "../../problems/compressible/two-phase/problems.ts";
import { check, type Check, exact, independent, measure, numberAt, valueOf } from "../check.ts";

const slab = { kind: "run", problem: "two-phase-1d", params: { dt: 1e-3 } };
const tube = (nodes: number): JsonObject => ({
  kind: "run",
  problem: "two-phase-1d",
  params: { ...(twoPhaseTube as JsonObject), nodes },
});

export const twoPhaseChecks: readonly Check[] = [
  check("Slab: change of the velocity", valueOf(slab, "maxVelocityError"), exact(0, 1e-10)),
  check("Slab: change of the pressure", valueOf(slab, "maxPressureError"), exact(0, 1e-10)),
  check("Slab: least volume fraction", valueOf(slab, "minVolumeFraction"), exact(-1e-10, "at least")),
  check("Slab: greatest volume fraction", valueOf(slab, "maxVolumeFraction"), exact(1 + 1e-10, "at most")),
  check(
    "Slab: L1 error of the volume fraction",
    valueOf(slab, "l1VolumeFraction"),
    independent(6.8e-3, 7e-4),
  ),
  check(
    "Two-phase tube: order of the velocity's L1 error, from 100 to 200 cells",
    measure([tube(100), tube(200)], (coarse, fine) =>
      Math.log2(numberAt(coarse, "l1Velocity") / numberAt(fine, "l1Velocity")),
    ),
    exact(1, 0.3),
  ),
  check(
    "Drop: mean pressure jump over Laplace's",
    measure(
      [{ kind: "run", problem: "drop-2d", params: {} }],
      (drop) => numberAt(drop, "meanPressureJump") / numberAt(drop, "laplaceJump"),
    ),
    exact(1, 0.05),
    { slow: true, note: "The radius is 12 cells. The interface's thickness alone adds (π/12)²/3, or 2.3%." },
  ),
];
