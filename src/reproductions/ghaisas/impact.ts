import { type Check, check, exact, independent, valueOf } from "../check.ts";
import { runOf } from "../gas-run.ts";

const impact = runOf("impact-1d", { mixing: "temperature", formulation: "both" });
const alike = runOf("impact-1d", { mixing: "temperature", formulation: "both", right: { shearModulus: 1 } });
const twoWave = runOf("impact-1d", {
  mixing: "temperature",
  nodes: 201,
  left: { velocity: 0.2 },
  right: { velocity: -0.2, shearModulus: 1 },
});

type Row = readonly [what: string, name: string, value: number, tolerance: number];

const JUMPS: readonly Row[] = [
  ["velocity of the contact", "exactContactVelocity", -0.000412, 1e-6],
  ["σ₁₁ at the contact", "exactContactStress", -1.149719, 1e-6],
  ["speed of the overdriven shock", "exactLeftSpeed", 2.29754, 1e-5],
  ["density behind it", "exactLeftDensity", 1.278451, 1e-6],
  ["speed of the precursor", "exactRightPrecursorSpeed", 2.40991, 1e-5],
  ["density behind the precursor", "exactRightPrecursorDensity", 1.024109, 1e-6],
  ["σ₁₁ behind the precursor", "exactRightPrecursorStress", -0.136718, 1e-6],
  ["speed of the plastic shock", "exactRightSpeed", 2.29031, 1e-5],
  ["density behind the plastic shock", "exactRightDensity", 1.277376, 1e-6],
];

const TWO_WAVE_JUMPS: readonly Row[] = [
  ["speed of the precursor", "exactRightPrecursorSpeed", 2.146, 1e-5],
  ["density behind the precursor", "exactRightPrecursorDensity", 1.046601, 1e-6],
  ["σ₁₁ behind the precursor", "exactRightPrecursorStress", -0.205057, 1e-6],
  ["speed of the plastic shock", "exactRightSpeed", 1.99062, 1e-5],
  ["density behind the plastic shock", "exactRightDensity", 1.10765, 1e-6],
  ["σ₁₁ at the contact", "exactContactStress", -0.412214, 1e-6],
];

/** With relative tolerances. */
const PLATEAUS: readonly Row[] = [
  ["σ₁₁ on the left", "leftStress", -1.1497, 0.003],
  ["σ₁₁ on the right", "rightStress", -1.1497, 0.003],
  ["density on the left", "leftDensity", 1.2785, 0.003],
  ["density on the right", "rightDensity", 1.2774, 0.003],
  ["s₁₁ on the left", "leftDeviator", -0.0667, 0.05],
  ["s₁₁ on the right", "rightDeviator", -0.0667, 0.05],
];

export const impactChecks: readonly Check[] = [
  ...JUMPS.map(([what, name, value, tolerance]) =>
    check(`Impact, jump conditions: ${what}`, valueOf(impact, name), independent(value, tolerance)),
  ),
  ...PLATEAUS.map(([what, name, value, share]) =>
    check(`Impact, computed plateau: ${what}`, valueOf(impact, name), exact(value, share * Math.abs(value))),
  ),
  check("Impact: steps", valueOf(impact, "steps"), independent(86, 0)),
  ...["density", "velocity", "stress"].flatMap((name) => [
    check(
      `Impact: the formulations' difference in ${name}`,
      valueOf(impact, `${name}Difference`),
      independent(3e-3, "at most"),
    ),
    check(
      `Impact of identical materials: the formulations' difference in ${name}`,
      valueOf(alike, `${name}Difference`),
      exact(0, 1e-9),
    ),
  ]),
  ...TWO_WAVE_JUMPS.map(([what, name, value, tolerance]) =>
    check(`Two-wave impact, jump conditions: ${what}`, valueOf(twoWave, name), independent(value, tolerance)),
  ),
  check(
    "Two-wave impact, computed plateau: σ₁₁",
    valueOf(twoWave, "rightStress"),
    exact(-0.4122, 0.005 * 0.4122),
  ),
  check(
    "Two-wave impact, computed plateau: density",
    valueOf(twoWave, "rightDensity"),
    exact(1.10765, 0.003 * 1.10765),
  ),
];
