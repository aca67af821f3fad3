/** Equation 43, the rule by which scheme A was designed. */
import { type Check, check, independent, printed, valueOf } from "../check.ts";

const optimised = { kind: "optimise", scheme: "ccd-a", target: "real", khTo: (7 * Math.PI) / 8 };

export const designChecks: readonly Check[] = [
  check(
    "Scheme A: the weight of f[-2] that minimises eq. 43",
    valueOf(optimised, "coefficients.s"),
    printed(0.016661718438, 1e-7),
    {
      differs: {
        reason:
          "The printed coefficients are not the minimum of eq. 43 over [0, 7π/8]; the catalogue keeps them.",
        instead: independent(0.0169345, 5e-8),
      },
    },
  ),
  check("Scheme A: eq. 43 at its minimum", valueOf(optimised, "objective"), independent(1.39e-4, 5e-7)),
  check("Scheme A: eq. 43 as printed", valueOf(optimised, "objectiveBefore"), independent(2.63e-4, 5e-7)),
];
