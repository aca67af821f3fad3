/** Convection with schemes A and B: their stability limits, and the ramp of figure 6. */
import type { CellResult } from "../../notebook/cell.ts";
import { yuRamp } from "../../problems/waves/convection-1d/presets.ts";
import { run } from "../cells.ts";
import { type Check, check, divergenceOf, independent, measure, presetCell, valueOf } from "../check.ts";

const STABILITY: [name: string, id: string, cfl: number, diverges: 0 | 1][] = [
  ["Scheme A", "ccd-a", 0.8, 0],
  ["Scheme A", "ccd-a", 0.85, 1],
  ["Scheme B", "ccd-b", 1.28, 0],
  ["Scheme B", "ccd-b", 1.32, 1],
];

const stability = STABILITY.map(([name, id, cfl, diverges]) => {
  const cell = run(
    "convection-1d",
    id,
    { initial: "noise(x)", nodes: 128, cfl, steps: 2000 },
    { integrator: "rk4" },
  );
  return check(
    `${name}: rough data blow up at N_c = ${cfl} (1 is yes)`,
    divergenceOf(cell),
    independent(diverges, 0),
  );
});

/** The largest error in a field behind the foot of the ramp, where only q-waves can be. */
function upstreamError(field: string): (result: CellResult) => number {
  return ({ data }) =>
    data.x.reduce(
      (most, x, node) => (x < 13.5 ? Math.max(most, Math.abs(data[field][node] - data.exact[node])) : most),
      0,
    );
}

const ramp = presetCell("convection-1d", yuRamp);
const later = presetCell("convection-1d", yuRamp, { endTime: 6 });
const [behindA, behindB] = ["u", "u.ccd-b"].map((field) => measure([ramp], upstreamError(field)));

export const convectionChecks: readonly Check[] = [
  ...stability,
  check("Ramp at t = 3: error upstream of x = 13.5, scheme A", behindA, independent(1e-8, "at most")),
  check("Ramp at t = 3: error upstream of x = 13.5, scheme B", behindB, independent(3.6e-4, 1e-5)),
  check("Ramp at t = 6: largest error, scheme A", valueOf(later, "maxError"), independent(1.1e-2, 1e-4), {
    slow: true,
  }),
  check(
    "Ramp at t = 6: largest error, scheme B",
    valueOf(later, "compare.0.maxError"),
    independent(1.03e-2, 1e-4),
    { slow: true },
  ),
];
