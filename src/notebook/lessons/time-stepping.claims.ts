import { exact, holds, near, setting, states, type LessonChecks } from "./testing/claims.ts";
import { ofPair, ofSchemes } from "./testing/waves.ts";

const { sin, sqrt, hypot, log } = Math;
const PAST = 2.9;
const CFL = 0.5;
const isEuler = async (absG: number): Promise<boolean> =>
  near(absG, await ofPair("cd2", "euler", "absG", CFL, 1).value());
/** The peak of k_eq h is 1 for cd2, so its limit is the integrator's own. */
const isLimitOf = async (integrator: string, angle: number): Promise<boolean> =>
  near(angle, await ofPair("cd2", integrator, "criticalCfl").value(), 1e-6);

export const checks: LessonChecks = {
  claims: [
    states("u_x = 0", setting(0)),
    states("the ideal is $|G| = 1$", exact(hypot(Math.cos(1), sin(1)))),
    holds(String.raw`$G = 1 - i N_c \sin kh$`, (one) => isEuler(hypot(one, CFL * sin(1)))),
    holds(String.raw`|G|^2 = 1 + N_c^2 \sin^2 kh`, (left, one, ofCfl, ofSine) =>
      isEuler((one + CFL ** ofCfl * sin(1) ** ofSine) ** (1 / left)),
    ),
    states("stable up to $N_c = 2.83$", ofPair("cd2", "rk4", "criticalCfl")),
    holds(String.raw`$2\sqrt{2}$`, (factor, square) => isLimitOf("rk4", factor * sqrt(square))),
    states(
      "is 1 for `cd2` and 1.99",
      ofSchemes(["cd2"], "maxWavenumber.0"),
      ofSchemes(["lele6"], "maxWavenumber.0"),
    ),
    states("$N_c = 1.42$", ofPair("lele6", "rk4", "criticalCfl")),
    states("ripples of 4 points", ofPair("cd2", "rk4", "2 pi/worstKh", PAST)),
    states("Set $N_c$ to 2.9", setting(PAST)),
    states(
      "At $N_c = 2.9$ that wave gains 19%",
      setting(PAST),
      ofPair("cd2", "rk4", "100 (maxAbsG - 1)", PAST),
    ),
    holds("from $10^{-16}$ to the size of the hump in about 210 steps", async (base, power, steps) => {
      const growth = await ofPair("cd2", "rk4", "maxAbsG", PAST).value();
      return (
        near(log(base ** power), log(Number.EPSILON / 2), 0.5) &&
        near(-log(base ** power) / log(growth), steps, 5)
      );
    }),
    holds(String.raw`an angle of $\sqrt{3}$`, (square) => isLimitOf("rk3", sqrt(square))),
    states(String.raw`to be $\sqrt{3}$`, ofSchemes(["pade4"], "maxWavenumber.0^2")),
    states("at $N_c = 0.5$", setting(CFL)),
    states("a millionfold", setting(1e6)),
    states("12% a step", ofPair("cd2", "euler", "100 (maxAbsG - 1)", CFL)),
    states("has $kh = 1$", setting(1)),
    holds("At $N_c = 1$ each", async (cfl) =>
      near(await ofPair("ud1", "euler", "abs(absG - 1) + abs(phaseSpeed - 1)", cfl).value(), 0),
    ),
  ],
  attempts: {
    limit: { right: { answer: "1" }, wrong: { answer: "1.63" } },
    doom: { right: { answer: "2 log(1e6)/log(1.25)" }, wrong: { answer: "62" } },
    perfect: { right: { variables: { cfl: 1 } }, wrong: { variables: { cfl: 0.001 } } },
  },
};
