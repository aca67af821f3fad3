/** The paper's two plane cases have no numbers to meet, so they are judged by conservation, symmetry and refinement. */
import type { CellResult } from "../../notebook/cell.ts";
import { type Check, check, exact, measure, numberAt, type Remarks, valueOf } from "../check.ts";
import { runOf } from "../gas-run.ts";

const GRIDS = [
  [96, 16],
  [192, 32],
];
const ripples = GRIDS.map((nodes) => runOf("solid-richtmyer-meshkov", { nodes }));
const rods = GRIDS.map((nodes) => runOf("taylor-rod", { nodes }));

const remarks: Remarks = { slow: true, reduced: "At most 192 × 32 cells, and qualitative." };

/** The ripple is even about its crest at y = 1/8. */
function asymmetry({ data: { x, y, density } }: CellResult): number {
  const image = (node: number): number =>
    (((5 * y.length) / 4 - 1 - Math.floor(node / x.length)) % y.length) * x.length + (node % x.length);
  return density.reduce(
    (largest, value, node) => Math.max(largest, Math.abs(value - density[image(node)])),
    0,
  );
}

const ratioOf =
  (name: string) =>
  (coarse: CellResult, fine: CellResult): number =>
    numberAt(coarse, name) / numberAt(fine, name);

export const planeChecks: readonly Check[] = [
  check(
    "Richtmyer-Meshkov: change of the aluminium's mass",
    valueOf(ripples[1], "secondMassChange"),
    exact(0, 1e-4),
    remarks,
  ),
  check(
    "Richtmyer-Meshkov: asymmetry of the density",
    measure([ripples[1]], asymmetry),
    exact(0, 1e-6),
    remarks,
  ),
  check(
    "Richtmyer-Meshkov: the ripple has inverted and grown",
    valueOf(ripples[1], "amplitude", 0.1 / Math.PI),
    exact(-1, "at most"),
    remarks,
  ),
  check(
    "Richtmyer-Meshkov: the interface's position on half the cells, over that on all",
    measure(ripples, ratioOf("interfacePosition")),
    exact(1, 0.01),
    remarks,
  ),
  check(
    "Richtmyer-Meshkov: the formulations' difference in density, before the second shock",
    valueOf(
      runOf("solid-richtmyer-meshkov", { nodes: GRIDS[0], formulation: "both", endTime: 1.5 }),
      "densityDifference",
    ),
    exact(0.01, "at most"),
    { ...remarks, note: "The paper finds differences of about a thousandth of the density." },
  ),
  check("Taylor rod: change of its mass", valueOf(rods[1], "firstMassChange"), exact(0, 1e-3), remarks),
  check(
    "Taylor rod: its length on half the cells, over that on all",
    measure(rods, ratioOf("length")),
    exact(1, 0.02),
    remarks,
  ),
  check(
    "Taylor rod: its foot's radius on half the cells, over that on all",
    measure(rods, ratioOf("footRadius")),
    exact(1, 0.1),
    remarks,
  ),
];
