/** Sod's tube, the paper's three tubes, and Shu and Osher's problem. */
import { extent } from "../../figures/range.ts";
import type { JsonObject } from "../../input/json.ts";
import { byFiorinaLele } from "../../problems/compressible/methods/fiorina-lele/presets.ts";
import { fiorinaTubes } from "../../problems/compressible/tube/riemann-presets.ts";
import {
  type Check,
  check,
  divergenceOf,
  exact,
  independent,
  measure,
  type Measurement,
  numberAt,
  printed,
  valueOf,
} from "../check.ts";
import { runOf } from "../gas-run.ts";

const tube = (constants: JsonObject = {}, params: object = {}): JsonObject =>
  runOf("riemann-1d", byFiorinaLele(constants), params);
const NVI = { variant: "nvi" };
const TRIDIAGONAL = { filter: "tridiagonal" };
const [weak, tenfold, hot] = fiorinaTubes;

/** L1 of density in thousandths, the thickness of shock and contact, and the contact's wiggle. */
const SOD: [string, JsonObject, number, number, number, number][] = [
  ["NVIDI", tube(), 5.56, 2.93, 3.21, 1.59],
  ["NVI", tube(NVI), 5.6, 2.94, 2.33, 6.27],
  ["NVIDI, explicit sensor", tube({ sensor: "e4" }), 4.53, 2.82, 2.93, 1.44],
  ["NVIDI, tridiagonal filter", tube(TRIDIAGONAL), 5.31, 2.94, 3.29, 1.87],
  ["NVIDI of order 6", { ...tube(TRIDIAGONAL), scheme: "lele6" }, 4.89, 2.88, 3.01, 1.42],
];

const hottest = (cell: JsonObject): Measurement => measure([cell], ({ data }) => extent(data.temperature)[1]);

/** The constants, and the least and greatest density of the short waves. */
const SHU_OSHER: [string, JsonObject, number, number][] = [
  ["NVI", NVI, 3.1, 4.64],
  ["NVIDI", {}, 3.14, 4.61],
  ["C_ρ = 0.03", { mass: 0.03 }, 3.2, 4.57],
];

export const tubeChecks: readonly Check[] = [
  ...SOD.flatMap(([name, cell, l1, shock, contact, wiggle]) => [
    check(
      `Sod, ${name}: L1 of density, in thousandths`,
      valueOf(cell, "l1Density", 1e-3),
      independent(l1, 0.02),
    ),
    check(`Sod, ${name}: thickness of the shock`, valueOf(cell, "shockThickness"), independent(shock, 0.02)),
    check(
      `Sod, ${name}: thickness of the contact`,
      valueOf(cell, "contactThickness"),
      independent(contact, 0.02),
    ),
    check(
      `Sod, ${name}: wiggle right of the contact, %`,
      valueOf(cell, "wiggleRightOfContact"),
      independent(wiggle, 0.05),
    ),
  ]),
  check("Sod, NVIDI: wiggle at the shock, %", valueOf(tube(), "shockWiggle"), independent(0.34, 0.05)),
  check("Sod, NVIDI: steps", valueOf(tube(), "steps"), independent(253, 2)),
  ...[101, 201].map((nodes) =>
    check(
      `Sod, NVIDI: fall of L1 from ${nodes} to ${2 * nodes - 1} nodes`,
      measure(
        [tube({}, { nodes }), tube({}, { nodes: 2 * nodes - 1 })],
        (coarse, fine) => numberAt(coarse, "l1Density") / numberAt(fine, "l1Density"),
      ),
      independent(1.95, 0.15),
    ),
  ),
  check(
    "Tube 1, NVI: wiggle at the contact, %",
    valueOf(tube(NVI, weak), "contactWiggle"),
    independent(6.9, 0.2),
  ),
  check(
    "Tube 1, NVIDI: wiggle at the contact, %",
    valueOf(tube({}, weak), "contactWiggle"),
    independent(3.6, 0.2),
  ),
  check("Tube 1, NVIDI: L1 of density", valueOf(tube({}, weak), "l1Density"), independent(0.194, 0.002)),
  check(
    "Tube 2: NVI fails at the start",
    divergenceOf(tube({ ...NVI, ...TRIDIAGONAL }, tenfold)),
    printed(1, 0),
    {
      note: "With the tridiagonal filter. With the pentadiagonal one NVIDI fails too, unless the start is smoothed or the step shortened.",
    },
  ),
  check(
    "Tube 2, NVIDI: thickness of the shock",
    valueOf(tube(TRIDIAGONAL, tenfold), "shockThickness"),
    printed(3, 0.25),
  ),
  check(
    "Tube 2, NVIDI: wiggle at the contact, %",
    valueOf(tube(TRIDIAGONAL, tenfold), "contactWiggle"),
    printed(3, 0.5),
    {
      differs: {
        reason:
          "The paper gives neither its time step nor its filter's coefficients. The dip at the tail of the fan is about 3%.",
        instead: independent(1.1, 0.2),
      },
    },
  ),
  check("Tube 3, NVIDI: greatest p/ρ", hottest(tube({}, hot)), exact(10.07, 0.1)),
  check("Tube 3, NVI: greatest p/ρ", hottest(tube(NVI, hot)), independent(12, "at least")),
  ...SHU_OSHER.flatMap(([name, constants, least, greatest]) => {
    // The pentadiagonal filter does not survive the sharp start that the problem prescribes.
    const cell = runOf("shu-osher", byFiorinaLele({ ...constants, ...TRIDIAGONAL }), {
      referenceNodes: 201,
      smoothing: 0,
    });
    return [
      check(
        `Shu-Osher, ${name}: least density of the short waves`,
        valueOf(cell, "leastDensity"),
        independent(least, 0.02),
      ),
      check(
        `Shu-Osher, ${name}: greatest density of the short waves`,
        valueOf(cell, "greatestDensity"),
        independent(greatest, 0.02),
      ),
    ];
  }),
];
