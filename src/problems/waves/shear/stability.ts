/** The longest stable step of a shear-wave run, and what to say of a longer one. */
import { axisWeights, lineLimit, stiffnessOf } from "../../../analysis/shear-waves.ts";
import { formatNumber, plainText } from "../../../figures/notation.ts";
import { maxNorm } from "../../norms.ts";
import type { Instability } from "../instability.ts";
import type { Medium } from "./medium.ts";
import type { Stepping } from "./propagator.ts";

/** Exact in a uniform medium. Elsewhere it takes the greatest velocity, and errs on the safe side. */
export function longestStep(medium: Medium, { scheme, order }: Omit<Stepping, "dt">): number {
  const { shape, spacings, anisotropy, velocity } = medium;
  const rates = axisWeights(shape.length, anisotropy).map(
    (weight, axis) => Math.sqrt(weight) / spacings[axis],
  );
  return lineLimit(stiffnessOf(scheme), order) / (maxNorm(velocity) * Math.hypot(...rates));
}

/** v dt/h, with the greatest velocity and the smallest spacing. */
export function courantNumber({ velocity, spacings }: Medium, dt: number): number {
  return (maxNorm(velocity) * dt) / Math.min(...spacings);
}

export function instabilityOf(medium: Medium, stepping: Stepping): Instability | null {
  const { dt, order, scheme } = stepping;
  const limit = longestStep(medium, stepping);
  if (dt <= limit) return null;
  const [cfl, critical] = [dt, limit].map((step) => formatNumber(courantNumber(medium, step)));
  const [fault, remedy] =
    limit > 0
      ? [
          `$Δt$ = ${formatNumber(dt)} s is past the stability limit, ${formatNumber(limit)} s: $N_c$ is ${cfl}, against a limit of ${critical}.`,
          `Shorten the step${order === 2 ? ", or use fourth order in time" : ""}.`,
        ]
      : [
          `The second derivative of ${scheme.label} has the wrong sign for some waves, which grow at any step.`,
          "Choose another scheme.",
        ];
  return { warning: `${fault} Expect the run to blow up.`, cause: plainText(`${fault} ${remedy}`) };
}

export const UNFORESEEN: string =
  "The step is stable in the interior, so the absorbing layer is the likely cause. Widen it, or shorten the step.";
