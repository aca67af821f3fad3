/** Shocks at walls: the oblique shock, the cylinder and the double Mach reflection. */
import { machThree, machThreeFine } from "../../problems/compressible/blunt-body/problem.ts";
import { type Check, check, exact, independent, presetCell, type Remarks, valueOf } from "../check.ts";
import { run } from "../cells.ts";
import type { JsonObject } from "../../input/json.ts";

const PART_OF_DOMAIN = "The domain is the part that the paper plots, [0, 1.5] x [0, 0.5].";

function plateaus(what: string, params: JsonObject, remarks: Remarks): Check[] {
  const cell = run("oblique-shock", "lele6", params);
  return [
    check(
      `${what}: p behind the incident shock`,
      valueOf(cell, "incidentPressure"),
      exact(2.948, 0.02948),
      remarks,
    ),
    check(
      `${what}: p behind the reflected shock`,
      valueOf(cell, "reflectedPressure"),
      exact(7.035, 0.07035),
      remarks,
    ),
  ];
}

const [coarse, fine] = [machThree, machThreeFine].map((preset) => presetCell("blunt-body", preset));
const doubleMach = run("double-mach", "lele6", { top: "imposed" });
const coarseMach = {
  slow: true,
  reduced: "The spacing is 1/30 and the height 1.2. The paper's are 1/60 or less, and 2.",
};

export const reflectionChecks: readonly Check[] = [
  ...plateaus("Oblique shock, h = 0.01", { nodes: [151, 51] }, { slow: true, reduced: PART_OF_DOMAIN }),
  ...plateaus(
    "Oblique shock, h = 0.02",
    {},
    {
      reduced: `${PART_OF_DOMAIN} The spacing is twice the paper's.`,
    },
  ),
  check(
    "Mach 3 cylinder, 41 x 31: stagnation pressure",
    valueOf(coarse, "stagnationPressure"),
    exact(12.06, 0.2412),
    { reduced: "The paper's mesh is 81 x 61." },
  ),
  check(
    "Mach 3 cylinder, 41 x 31: stand-off of the shock",
    valueOf(coarse, "standOff"),
    independent(0.7, 0.033),
    { reduced: "The paper's mesh is 81 x 61.", note: "The tolerance is half a cell." },
  ),
  check(
    "Mach 3 cylinder, 81 x 61: stagnation pressure",
    valueOf(fine, "stagnationPressure"),
    exact(12.06, 0.2412),
    { slow: true },
  ),
  check(
    "Double Mach reflection: greatest density",
    valueOf(doubleMach, "maxDensity"),
    independent(18.3, 0.03 * 18.3),
    coarseMach,
  ),
  check(
    "Double Mach reflection: foot of the Mach stem",
    valueOf(doubleMach, "stemFoot"),
    independent(2.77, 2 / 30),
    {
      ...coarseMach,
      note: "The stem is four cells thick, and the tolerance is half of that.",
    },
  ),
];
