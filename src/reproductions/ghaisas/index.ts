/** Ghaisas, Subramaniam, Lele and Cook. The paper has figures only, so most numbers here are exact or calculated anew. */
import { wavenumber } from "../cells.ts";
import { type Check, check, exact, independent, printed, valueOf } from "../check.ts";
import { runOf } from "../gas-run.ts";
import { impactChecks } from "./impact.ts";
import { planeChecks } from "./planes.ts";
import { pulseChecks } from "./pulse.ts";

const law = runOf("plastic-return");
const relaxation = runOf("plastic-relaxation", { formulation: "both" });
const energyError = (volumeFraction: number): ReturnType<typeof valueOf> =>
  valueOf(runOf("mixture-error", { volumeFraction }), "maxEnergyError");

export const checks: readonly Check[] = [
  check(
    "Tenth-order derivative: k_eq h at kh = π/2",
    valueOf(wavenumber("lele10", { kh: Math.PI / 2 }), "re.0", 2 / Math.PI),
    independent(1.57037, 1e-6),
  ),
  check("g = diag(1.2, 1, 1): elastic energy", valueOf(law, "elasticEnergy"), independent(0.02548196, 1e-7)),
  check("g = diag(1.2, 1, 1): s₁₁", valueOf(law, "trialDeviator"), independent(-0.36181767, 1e-7)),
  check("Plastic return: g₁₁", valueOf(law, "axial"), independent(1.09135372, 1e-7)),
  check("Plastic return: g₂₂", valueOf(law, "lateral"), independent(1.04859518, 1e-7)),
  check("Plastic return: s₁₁", valueOf(law, "deviator"), exact(-1 / 15, 1e-7)),
  check("Plastic return: |g|", valueOf(law, "determinant"), exact(1.2, 1e-7)),
  check("Static error at α₁ = 1e-6: its largest", energyError(1e-6), printed(6e-7, 5e-8), {
    differs: {
      reason: "Eq. 3.5 gives the printed digit with an exponent lower by one.",
      instead: independent(6e-8, 5e-10),
    },
  }),
  check("Static error at α₁ = 0.5: its largest", energyError(0.5), printed(0.03, 0.005), {
    differs: {
      reason: "Eq. 3.5 is largest in the corners of the map. The paper's contours may be clipped.",
      instead: independent(0.0487, 5e-5),
    },
  }),
  check("Relaxation: change of the slab's mass", valueOf(relaxation, "firstMassChange"), exact(0, 1e-10)),
  check("Relaxation: change of the other mass", valueOf(relaxation, "secondMassChange"), exact(0, 1e-10)),
  check(
    "Relaxation: largest |s₁₁| over 2σ_Y/3",
    valueOf(relaxation, "maxDeviator", 0.02 / 3),
    exact(1.02, "at most"),
  ),
  ...(
    [
      ["mean density", "meanDensity", 4.525399, 1e-6],
      ["least density", "minDensity", 1.339, 1e-3],
      ["greatest density", "maxDensity", 6.861, 1e-3],
      ["least velocity", "minVelocity", -0.015, 1e-4],
      ["greatest velocity", "maxVelocity", 0.021, 1e-4],
      ["least σ₁₁", "minStress", -0.05, 1e-3],
      ["greatest σ₁₁", "maxStress", 0.02, 1e-3],
      ["steps", "steps", 235, 0],
    ] as const
  ).map(([what, name, value, tolerance]) =>
    check(`Relaxation: ${what}`, valueOf(relaxation, name), independent(value, tolerance)),
  ),
  check(
    "Relaxation: the formulations' difference in density",
    valueOf(relaxation, "densityDifference"),
    independent(1e-9, "at most"),
    {
      note: "The paper's figure shows small differences. Its own analysis predicts none where σ_Y/μ is the same in both materials.",
    },
  ),
  ...impactChecks,
  ...pulseChecks,
  ...planeChecks,
];
