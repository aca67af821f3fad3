/** The Chapman-Jouguet detonation, started from its ZND profile. */
import { chapmanJouguet } from "../../problems/compressible/detonation/problem.ts";
import { type Check, check, exact, independent, presetCell, printed, valueOf } from "../check.ts";

const wave = presetCell("detonation-1d", chapmanJouguet);

export const detonationChecks: readonly Check[] = [
  check("Detonation: speed", valueOf(wave, "speed"), printed(7.1247, 5e-5), {
    note: "The paper's table has the fresh and the burnt state the other way round, and its rate lacks the factor -c.",
  }),
  check(
    "Detonation: half-reaction length, in 10⁻⁴",
    valueOf(wave, "halfReactionLength", 1e-4),
    independent(3.2836, 1e-4),
  ),
  check("Detonation: peak pressure", valueOf(wave, "peakPressure"), exact(42.1345, 0.03 * 42.1345)),
  check("Detonation: drift of the shock by t = 0.001", valueOf(wave, "drift"), exact(0, 1e-4)),
  check("Detonation: least reactant", valueOf(wave, "minReactant"), independent(-0.002, "at least")),
  check("Detonation: most reactant", valueOf(wave, "maxReactant"), independent(1.002, "at most")),
  check("Detonation: thickness of the shock", valueOf(wave, "shockThickness"), printed(2.5, 0.3)),
];
