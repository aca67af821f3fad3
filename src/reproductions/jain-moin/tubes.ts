/** Sod's tube, the modified one, and a moving contact. */
import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../../notebook/cell.ts";
import { modifiedSodTube } from "../../problems/compressible/tube/riemann-presets.ts";
import { check, type Check, exact, independent, measure, numberAt, valueOf } from "../check.ts";

const run = (problem: string, params: JsonObject, constants: JsonObject = {}): JsonObject => ({
  kind: "run",
  problem,
  params: { ...params, method: "jain-moin", "jain-moin": constants },
});
const sod = (constants: JsonObject = {}, nodes: number = 200): JsonObject =>
  run("riemann-1d", { nodes }, constants);
const modified = (constants: JsonObject = {}): JsonObject =>
  run("riemann-1d", modifiedSodTube as JsonObject, constants);
const square = run("entropy-wave", { density: "if(abs(x - 0.5) < 0.25, 1, 0.125)", nodes: 100, endTime: 1 });

/** Each with its tolerance, as a share of the value. */
const MEASURES = [
  ["L1 error of the density", "l1Density", 0.01],
  ["shock thickness", "shockThickness", 0.01],
  ["contact thickness", "contactThickness", 0.01],
  ["wiggle behind the shock, %", "wiggleBehindShock", 0.05],
  ["wiggle right of the contact, %", "wiggleRightOfContact", 0.05],
  ["wiggle left of the contact, %", "wiggleLeftOfContact", 0.05],
] as const;

const TABLE: readonly [string, JsonObject, number[]][] = [
  ["Sod", sod(), [6.76e-3, 7.4, 7.12, 1.03, 0.44, 12.4]],
  ["Sod without f_D", sod({ massSwitch: false }), [6.85e-3, 7.58, 8.02, 0.83, 0.63, 6.5]],
  ["Sod with C_beta = 10", sod({ bulk: 10 }), [5.93e-3, 3.21, 7.0, 8.5, 4.5, 12.0]],
  ["Sod with C_D = 5", sod({ mass: 5 }), [7.9e-3, 7.41, 14.5, 0.83, 0.42, 2.5]],
  ["Modified Sod", modified(), [5.34e-3, 7.73, 10.3, 0.91, 0.21, 11.8]],
  ["Modified Sod without f_D", modified({ massSwitch: false }), [5.34e-3, 7.81, 10.8, 0.87, 0.19, 9.9]],
];

/** The largest of some values within 0.03 of a place. */
function largestNear({ data: { x } }: CellResult, place: number, values: Float64Array): number {
  return Math.max(...values.filter((_, cell) => Math.abs(x[cell] - place) <= 0.03));
}

/** At t = 0.2 in the modified tube, from the exact speeds. */
const [SHOCK, CONTACT] = [2.153234, 1.360906].map((speed) => 0.3 + 0.2 * speed);

const shockOverContact = (result: CellResult): number =>
  largestNear(result, SHOCK, result.data.artificialMass) /
  largestNear(result, CONTACT, result.data.artificialMass);

function sonicStep(result: CellResult): number {
  const { density } = result.data;
  return largestNear(
    result,
    0.3,
    density.slice(1).map((value, cell) => Math.abs(value - density[cell])),
  );
}

export const tubeChecks: readonly Check[] = [
  ...TABLE.flatMap(([name, cell, row]) =>
    MEASURES.map(([what, path, share], k) =>
      check(`${name}: ${what}`, valueOf(cell, path), independent(row[k], share * row[k])),
    ),
  ),
  check("Sod: L1 error of the velocity", valueOf(sod(), "l1Velocity"), independent(1.73e-2, 2e-4)),
  check("Sod: L1 error of the pressure", valueOf(sod(), "l1Pressure"), independent(5.33e-3, 5e-5)),
  ...[
    [100, 1.22e-2],
    [400, 3.85e-3],
    [800, 2.2e-3],
  ].map(([cells, error]) =>
    check(
      `Sod on ${cells} cells: L1 error of the density`,
      valueOf(sod({}, cells), "l1Density"),
      independent(error, error / 100),
      { slow: cells > 100 },
    ),
  ),
  check("Sod: entropy made", valueOf(sod(), "entropyChange"), independent(3.55e-3, 4e-5)),
  check(
    "Sod: entropy made beyond the exact solution's",
    measure([sod()], (result) => numberAt(result, "entropyChange") - numberAt(result, "exactEntropyChange")),
    exact(0, "at least"),
  ),
  check(
    "Modified Sod: largest density step about the sonic point",
    measure([modified()], sonicStep),
    independent(0.016, "at most"),
  ),
  check(
    "Modified Sod: D* at the shock over D* at the contact",
    measure([modified()], shockOverContact),
    independent(0.2, "at most"),
  ),
  check(
    "Modified Sod without f_D: D* at the shock over D* at the contact",
    measure([modified({ massSwitch: false })], shockOverContact),
    independent(1, "at least"),
  ),
  check("Square wave: change of the velocity", valueOf(square, "maxVelocityError"), exact(0, 1e-12)),
  check("Square wave: change of the pressure", valueOf(square, "maxPressureError"), exact(0, 1e-12)),
  check("Square wave: change of the mass", valueOf(square, "massChange"), exact(0, 1e-12)),
];
