/** The model in two dimensions. */
import { byFiorinaLele } from "../../problems/compressible/methods/fiorina-lele/presets.ts";
import { entropyDiffusivity } from "../../problems/compressible/oblique-shock/problem.ts";
import { type Check, check, exact, independent, presetCell, printed, valueOf } from "../check.ts";
import { runOf } from "../gas-run.ts";

const oblique = presetCell("oblique-shock", entropyDiffusivity);
const obliqueSize = { slow: true, reduced: "76 × 26 nodes, where the paper has 151 × 51." };
const wedge = runOf("double-mach", byFiorinaLele());
const wedgeSize = { slow: true, reduced: "30 cells to the unit, where the paper has 60." };
const cylinder = runOf("blunt-body", byFiorinaLele(), { nodes: [61, 61] });
const cylinderSize = {
  slow: true,
  reduced: "61 × 61 nodes round the whole nose, where the paper has 81 × 75 on half of it.",
};

export const planeChecks: readonly Check[] = [
  check(
    "Oblique shock: pressure behind the incident shock",
    valueOf(oblique, "incidentPressure"),
    exact(2.948, 0.029),
    obliqueSize,
  ),
  check(
    "Oblique shock: pressure behind the reflected shock",
    valueOf(oblique, "reflectedPressure"),
    exact(7.035, 0.07),
    obliqueSize,
  ),
  check(
    "Double Mach reflection: greatest density",
    valueOf(wedge, "maxDensity"),
    independent(18.5, 0.5),
    wedgeSize,
  ),
  check(
    "Double Mach reflection: foot of the Mach stem",
    valueOf(wedge, "stemFoot"),
    independent(2.77, 1 / 30),
    wedgeSize,
  ),
  check(
    "Mach 3 cylinder: stand-off of the shock, in radii",
    valueOf(cylinder, "standOff"),
    printed(0.7, 0.05),
    {
      ...cylinderSize,
      note: "The paper's 1.7 is from the centre.",
    },
  ),
];
