/** The symbol, accuracy and stability limit of UCDA5, and the symbols of group velocity control. */
import type { JsonObject } from "../../input/json.ts";
import { gsa, run, wavenumber } from "../cells.ts";
import {
  type Check,
  check,
  divergenceOf,
  exact,
  independent,
  measure,
  numberAt,
  printed,
  valueOf,
} from "../check.ts";

const at = (kh: number): JsonObject => wavenumber("ucda5", { kh });
const sine = (nodes: number): JsonObject =>
  run("derivative-1d", "ucda5", { function: "sin(2pi x)", domain: [0, 1], nodes });
const stepAt = (cfl: number): JsonObject =>
  run("conservation-1d", "ucda5", { cfl, steps: 400 }, { integrator: "rk3" });

const [BEFORE, AFTER] = [2.63, 2.64];
const crossing = measure([at(BEFORE), at(AFTER)], (...results) => {
  const [fast, slow] = results.map((result) => numberAt(result, "groupVelocity.0"));
  return BEFORE + ((AFTER - BEFORE) * (fast - 1)) / (fast - slow);
});

/** Eqs. 2.14-2.17 at kh = 2. */
const frozenChecks = [0.25, -0.25].flatMap((sigma) => {
  const cell = wavenumber("cd2", { kh: 2, sigma, also: { cnt: true, upw: true } });
  const bend = 1 - Math.cos(2);
  return ["CNT", "UPW"].flatMap((name, upwind) => [
    check(
      `${name} with σ = ${sigma}: k_i at kh = 2`,
      valueOf(cell, `re.${upwind + 1}`, 1 / 2),
      exact(Math.sin(2) * (1 + (upwind + 2 * sigma) * bend), 1e-12),
    ),
    check(
      `${name} with σ = ${sigma}: k_r at kh = 2`,
      valueOf(cell, `im.${upwind + 1}`, -1 / 2),
      exact((upwind + 2 * Math.abs(sigma)) * bend ** 2, 1e-12),
    ),
  ]);
});

export const analysisChecks: readonly Check[] = [
  check("UCDA5: k_i at kh = 2", valueOf(at(2), "re.0", 1 / 2), independent(2.097759, 1e-6)),
  check("UCDA5: k_r at kh = 2", valueOf(at(2), "im.0", -1 / 2), independent(0.236486, 1e-6)),
  check("UCDA5: the kh at which the group velocity falls through 1", crossing, printed(2.637, 0.002)),
  check("UCDA5: group velocity at kh = π", valueOf(at(Math.PI), "groupVelocity.0"), exact(-15, 1e-9)),
  check(
    "UCDA5: derivative of a sine on 20 nodes",
    valueOf(sine(20), "maxError"),
    independent(6.4e-5, 1.28e-6),
  ),
  check("UCDA5: derivative of a sine on 40 nodes", valueOf(sine(40), "maxError"), independent(2e-6, 4e-8)),
  check("UCDA5 with RK3: critical N_c", valueOf(gsa("ucda5", "rk3"), "criticalCfl"), printed(0.59, 0.005), {
    differs: {
      reason: "The paper's own k_r is 16/3 at kh = π, which RK3 can bear only up to N_c = 0.47.",
      instead: independent(0.4705, 1e-3),
    },
  }),
  check(
    "UCDA5 with RK3: a step stays bounded at N_c = 0.46",
    valueOf(stepAt(0.46), "maxU"),
    independent(1.5, "at most"),
  ),
  check("UCDA5 with RK3: a step blows up at N_c = 0.49", divergenceOf(stepAt(0.49)), independent(1, 0)),
  ...frozenChecks,
];
