/** The factored implicit stepping of Appendix E. */
import { factoredSteps } from "../../problems/compressible/oblique-wave/problem.ts";
import { type Check, check, independent, presetCell, valueOf } from "../check.ts";

const AMPLITUDE = 0.2;

export const implicitChecks: readonly Check[] = [
  [32, 6.73e-2],
  [64, 1.705e-2],
  [128, 4.33e-3],
].map(([steps, error]) =>
  check(
    `Factored implicit stepping: largest error of a unit wave after ${steps} steps`,
    valueOf(
      presetCell("oblique-wave", factoredSteps, { dt: 1 / steps, amplitude: AMPLITUDE }),
      "maxError",
      AMPLITUDE,
    ),
    independent(error, 0.02 * error),
    {
      slow: steps > 32,
      note: "The reference solves q_t + q_x + q_y/2 = 0. Here q is an entropy wave of Euler's equations, with the full block solves.",
    },
  ),
);
