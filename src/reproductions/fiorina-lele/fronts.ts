/** Stationary fronts against the constants, and the sine test. */
import type { JsonObject } from "../../input/json.ts";
import { byFiorinaLele, sineTest } from "../../problems/compressible/methods/fiorina-lele/presets.ts";
import { shockMach } from "../../problems/compressible/normal-shock.ts";
import {
  type Check,
  check,
  exact,
  independent,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";
import { runOf } from "../gas-run.ts";

const LINE = { domain: [-2.5, 2.5], nodes: 101, endTime: 8 };
/** The pentadiagonal filter is nearly singular, and makes twenty times the round-off. */
const QUIET_FILTER = { filter: "tridiagonal" };
const shock = (bulk: number, ratio: number = 4.3): JsonObject =>
  runOf("stationary-front", LINE, byFiorinaLele({ variant: "nvi", bulk }), { mach: shockMach(ratio, 1.4) });
const contact = (mass: number, densityRatio: number = 10): JsonObject =>
  runOf("stationary-front", LINE, byFiorinaLele({ mass }), {
    front: "contact",
    density: densityRatio,
    densityRatio,
  });
const sine = (nodes: number, constants: JsonObject = {}): JsonObject =>
  presetCell("entropy-wave", sineTest, { ...byFiorinaLele({ bulk: 0, ...constants }), nodes } as JsonObject);

export const frontChecks: readonly Check[] = [
  check(
    "Stationary shock, C_μ = 0: wiggle of pressure, %",
    valueOf(shock(0), "pressureWiggle"),
    independent(5, "at least"),
  ),
  check(
    "Stationary shock, C_μ = 1: wiggle of pressure, %",
    valueOf(shock(1), "pressureWiggle"),
    printed(0.7, 0.1),
    {
      differs: {
        reason: "The paper says neither how it forms the fifth derivative nor when it stops.",
        instead: independent(0.2, 0.05),
      },
    },
  ),
  ...[
    [0, 1.83],
    [0.13, 2.31],
    [1, 2.87],
    [2.66, 3.11],
  ].map(([bulk, thickness]) =>
    check(
      `Stationary shock, C_μ = ${bulk}: thickness`,
      valueOf(shock(bulk), "pressureThickness"),
      independent(thickness, 0.1),
    ),
  ),
  check(
    "Stationary shock of pressure ratio 1.4: thickness",
    valueOf(shock(1, 1.4), "pressureThickness"),
    independent(3.05, 0.1),
  ),
  ...[
    [0, 2.29, 8.9],
    [0.01, 3.29, 1.2],
    [0.05, 4.29, 0.08],
  ].flatMap(([mass, thickness, wiggle]) => [
    check(
      `Stationary contact, C_ρ = ${mass}: thickness`,
      valueOf(contact(mass), "thickness"),
      independent(thickness, 0.1),
    ),
    check(
      `Stationary contact, C_ρ = ${mass}: wiggle, %`,
      valueOf(contact(mass), "wiggle"),
      independent(wiggle, 0.2 * wiggle),
    ),
  ]),
  check(
    "Stationary contact of density ratio 2: thickness",
    valueOf(contact(0.01, 2), "thickness"),
    independent(3.3, 0.1),
  ),
  check(
    "Sine test, h = 0.1: RMS error of u, in millionths",
    valueOf(sine(50), "rmsVelocityError", 1e-6),
    independent(1.13, 0.05),
  ),
  ...[50, 100].map((nodes) =>
    check(
      `Sine test: order of the error of u from ${nodes} to ${2 * nodes} nodes`,
      measure([sine(nodes), sine(2 * nodes)], (coarse, fine) =>
        Math.log2(numberAt(coarse, "rmsVelocityError") / numberAt(fine, "rmsVelocityError")),
      ),
      printed(6, 0.3),
    ),
  ),
  check(
    "Sine test, C_ρ = 0: error of u",
    valueOf(sine(50, { mass: 0, ...QUIET_FILTER }), "maxVelocityError"),
    exact(1e-12, "at most"),
  ),
  check(
    "Sine test, the diffused mass carrying momentum: error of u",
    valueOf(sine(50, { consistent: true, ...QUIET_FILTER }), "maxVelocityError"),
    exact(1e-12, "at most"),
  ),
];
