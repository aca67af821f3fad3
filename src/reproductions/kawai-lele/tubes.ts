/** The shock tubes, Shu and Osher's case and the stationary fronts. */
import type { JsonObject } from "../../input/json.ts";
import { laxTube } from "../../problems/compressible/tube/riemann-presets.ts";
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

function cell(problem: string, params: object, constants: JsonObject = {}): JsonObject {
  return { kind: "run", problem, params: { ...params, method: "kawai-lele", "kawai-lele": constants } };
}

const sod = (constants: JsonObject = {}, params: object = {}): JsonObject =>
  cell("riemann-1d", params, constants);
const lax = (constants: JsonObject = {}): JsonObject => cell("riemann-1d", laxTube, constants);
const front = (params: object, constants: JsonObject): JsonObject =>
  cell("stationary-front", params, constants);

function errorRatio(above: JsonObject, below: JsonObject): Measurement {
  return measure([above, below], (a, b) => numberAt(a, "l1Density") / numberAt(b, "l1Density"));
}

const slow: Remarks = { slow: true };

const UNKNOWN_STEP =
  "The paper gives no time step, and the filter acts once a step, so the step changes this.";
const UNKNOWN_TIME = "The paper gives neither the end time nor the time step; this is at t = 2.";

/** A printed number that we do not get, and what an independent calculation gets instead. */
function differing(reason: string, instead: number, tolerance: number): Remarks {
  return { differs: { reason, instead: independent(instead, tolerance) } };
}

const sodChecks: Check[] = [
  check("Sod: exact middle pressure", valueOf(sod(), "starPressure"), exact(0.30313, 1e-6)),
  check("Sod: L1 error of density", valueOf(sod(), "l1Density"), independent(5.14e-3, 5e-5)),
  check("Sod: L1 error of velocity", valueOf(sod(), "l1Velocity"), independent(1.07e-2, 1e-4)),
  check("Sod: L1 error of pressure", valueOf(sod(), "l1Pressure"), independent(4.97e-3, 5e-5)),
  check("Sod: shock thickness in cells", valueOf(sod(), "shockThickness"), printed(2.94, 0.13)),
  check(
    "Sod: contact thickness in cells",
    valueOf(sod(), "contactThickness"),
    printed(3.68, 0.2),
    differing(UNKNOWN_STEP, 2.79, 0.05),
  ),
  check("Sod: shock wiggle, per cent", valueOf(sod(), "shockWiggle"), printed(1.57, "at most")),
  check("Sod: contact wiggle, per cent", valueOf(sod(), "contactWiggle"), printed(4.75, "at most")),
  ...(
    [
      ["ahead of the shock", "wiggleAheadOfShock", 1.3, 0.02],
      ["behind the shock", "wiggleBehindShock", 1.57, 0.84],
      ["right of the contact", "wiggleRightOfContact", 4.75, 1.18],
    ] as const
  ).map(([where, name, paper, instead]) =>
    check(
      `Sod: wiggle ${where}, per cent`,
      valueOf(sod(), name),
      printed(paper, 0.2),
      differing(UNKNOWN_STEP, instead, 0.05),
    ),
  ),
  check(
    "Sod: wiggle left of the contact, per cent",
    valueOf(sod(), "wiggleLeftOfContact"),
    printed(2.07, 0.2),
  ),
  check(
    "Sod: L1 error on 101 nodes over that on 201",
    errorRatio(sod({}, { nodes: 101 }), sod()),
    independent(1.95, 0.15),
  ),
  check(
    "Sod: L1 error on 201 nodes over that on 401",
    errorRatio(sod(), sod({}, { nodes: 401 })),
    independent(1.95, 0.15),
  ),
  ...[101, 401].map((nodes) =>
    check(
      `Sod on ${nodes} nodes: shock thickness`,
      valueOf(sod({}, { nodes }), "shockThickness"),
      independent(2.85, 0.25),
    ),
  ),
  check(
    "Sod with the filter alone: shock wiggle, per cent",
    valueOf(sod({ bulk: 0, shear: 0, conductivity: 0, species: 0, bounds: 0 }), "shockWiggle"),
    independent(10, "at least"),
  ),
  ...(
    [
      ["ladg-c4", 5.09e-3],
      ["ladg-e4", 4.67e-3],
      ["lad-c6", 5.09e-3],
    ] as const
  ).flatMap(([variant, error]) => [
    check(
      `Sod, ${variant}: L1 error over that of ladg-c6`,
      errorRatio(sod({ variant }), sod()),
      independent(1, 0.12),
    ),
    check(
      `Sod, ${variant}: L1 error of density`,
      valueOf(sod({ variant }), "l1Density"),
      independent(error, 5e-5),
    ),
  ]),
  check(
    "Sod, first derivative applied twice: contact thickness",
    valueOf(sod({ viscous: "conservative" }), "contactThickness"),
    independent(2.62, 0.05),
    slow,
  ),
  check(
    "Sod at CFL 0.1: L1 error of density",
    valueOf(sod({}, { cfl: 0.1 }), "l1Density"),
    independent(4.9e-3, 5e-5),
    slow,
  ),
];

const laxChecks: Check[] = [
  check("Lax: L1 error of density", valueOf(lax(), "l1Density"), independent(9.8e-3, 1e-4)),
  check("Lax: shock thickness", valueOf(lax(), "shockThickness"), independent(2.65, 0.05), {
    note: "The paper prints 2.80, and gives no time step.",
  }),
  check("Lax: contact thickness", valueOf(lax(), "contactThickness"), printed(3.29, 0.2)),
  check("Lax: wiggle behind the shock, per cent", valueOf(lax(), "wiggleBehindShock"), printed(0.82, 0.2)),
  check(
    "Lax: larger wiggle at the contact, per cent",
    valueOf(lax(), "contactWiggle"),
    printed(1.3, 0.2),
    differing(UNKNOWN_STEP, 1.51, 0.05),
  ),
  check(
    "Lax without artificial conductivity: contact wiggle, per cent",
    valueOf(lax({ conductivity: 0 }), "contactWiggle"),
    independent(8, "at least"),
  ),
];

const shuOsherChecks: Check[] = (
  [
    ["on 201 nodes: least", "leastDensity", 3.16],
    ["on 201 nodes: greatest", "greatestDensity", 4.59],
    ["reference: least", "referenceLeastDensity", 3.04],
    ["reference: greatest", "referenceGreatestDensity", 4.67],
  ] as const
).map(([which, name, density]) =>
  check(
    `Shu-Osher ${which} density of the short waves`,
    valueOf(cell("shu-osher", {}), name),
    independent(density, 0.03),
    slow,
  ),
);

const frontChecks: Check[] = [
  ...[
    [51, 2.71, 0.68, 4.9, 1.5],
    [101, 2.78, 0.55, 5.3, 0.78],
  ].flatMap(([nodes, shockThickness, shockWiggle, contactThickness, contactWiggle]) => {
    const shock = front({ nodes }, { conductivity: 0 });
    const contact = front({ nodes, front: "contact" }, { bulk: 0, shear: 0 });
    return [
      check(
        `Mach 2 shock on ${nodes} nodes: thickness`,
        valueOf(shock, "pressureThickness"),
        independent(shockThickness, 0.1),
        slow,
      ),
      check(
        `Mach 2 shock on ${nodes} nodes: pressure wiggle, per cent`,
        valueOf(shock, "pressureWiggle"),
        printed(0.5, "at most"),
        {
          ...differing(UNKNOWN_TIME, shockWiggle, 0.1),
          ...slow,
        },
      ),
      check(
        `Contact on ${nodes} nodes: thickness`,
        valueOf(contact, "temperatureThickness"),
        independent(contactThickness, 0.2),
        slow,
      ),
      check(
        `Contact on ${nodes} nodes: temperature wiggle, per cent`,
        valueOf(contact, "temperatureWiggle"),
        printed(0.5, "at most"),
        {
          ...differing(UNKNOWN_TIME, contactWiggle, 0.2),
          ...slow,
        },
      ),
    ];
  }),
  check(
    "Species interface without the bounding term: wiggle, per cent",
    valueOf(front({ front: "interface", endTime: 10 }, { bounds: 0 }), "wiggle"),
    printed(1.1, 0.2),
    differing("The wiggle decays, and the paper gives no end time; this is at t = 10.", 0.13, 0.05),
  ),
  check(
    "Species interface: wiggle, per cent",
    valueOf(front({ front: "interface" }, {}), "wiggle"),
    independent(0.014, 0.005),
  ),
];

export const tubeChecks: readonly Check[] = [...sodChecks, ...laxChecks, ...shuOsherChecks, ...frontChecks];
