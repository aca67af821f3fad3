import { spuriousModes as lesson } from "./spurious-modes.ts";
import { computed, holds, near, setting, states, type LessonChecks, type Grounds } from "./testing/claims.ts";
import { isSet, seen, type Seen } from "./testing/seen.ts";
import { ofPair, ofSchemes } from "./testing/waves.ts";

const SPIKE = 0.001;
const STRETCH = 1;
const leapfrog = (quantity: string, cfl: number = 0.8): Grounds =>
  computed(
    { kind: "gsa", scheme: "cd2", integrator: "leapfrog", start: "euler", cfl, kh: 1, resolution: 2 },
    quantity,
  );
/** The roots' weights are shares of the state after Euler's step. */
const ghost = (cfl: number): Grounds => leapfrog(`100 numerical.weight.abs hypot(1, ${cfl} sin(1))`, cfl);
const flawed = (place: number): Seen =>
  seen(lesson, "A flaw too small to see", { variables: { spike: SPIKE, place } });
const sine = 0.8 * Math.sin(1);

async function peakOf(endTime: number): Promise<number> {
  const run = seen(lesson, "Into a coarser grid", { variables: { stretch: STRETCH }, params: { endTime } });
  const sizes = (await run.samples("u")).map(Math.abs);
  return (await run.samples("x"))[sizes.indexOf(Math.max(...sizes))];
}

export const checks: LessonChecks = {
  claims: [
    // A centred difference in time is exact for u = t², here at t = 3.
    holds(
      String.raw`u^{n+1} = u^{n-1} + 2\,\Delta t`,
      (ahead, behind, span) => (3 + ahead) ** 2 === (3 - behind) ** 2 + span * 2 * 3,
    ),
    holds(String.raw`\sqrt{1 - s^2}`, async (one, power) =>
      near(Math.atan2(sine, Math.sqrt(one - sine ** power)) / 0.8, await leapfrog("phaseSpeed").value()),
    ),
    holds("splits off and runs upstream", async () => {
      const run = seen(lesson, "A packet and its ghost", { options: { integrator: "leapfrog" } });
      return Math.max(...(await run.samples("u")).slice(0, 70)) > 0.1;
    }),
    holds("the opposite group velocity", async () =>
      near(await leapfrog("numerical.groupVelocity + groupVelocity").value(), 0),
    ),
    states("ghost with 18%", ghost(0.8)),
    states("`stretch` up to 1", setting(STRETCH)),
    holds("It turns round and comes back", async () => (await peakOf(1.2)) < (await peakOf(0.7)) - 0.1),
    states("is 4 points per wavelength", ofSchemes(["cd2"], "2 pi/qWaveOnset.0")),
    states("up to 0.001", setting(SPIKE)),
    holds("At the faulty node", async () => {
      const misses = [0.3, 0.9].map(async (place) => (await flawed(place).value("errorNode")) / 200 - place);
      return (await Promise.all(misses)).every((miss) => Math.abs(miss) < 0.02);
    }),
    holds(
      "looks perfect",
      async () => (await seen(lesson, "A flaw too small to see").value("maxError")) < 1e-3,
    ),
    states(
      "$kh = 2.27$, and adds 45%",
      ofPair("lele6", "rk4", "worstKh", 1.5),
      ofPair("lele6", "rk4", "100 (maxAbsG - 1)", 1.5),
    ),
    holds("has $kh = 1$. At $N_c = 0.4$", (kh, cfl) =>
      isSet(lesson, "ghost-height", `"cfl":${cfl},"kh":${kh},`),
    ),
    holds("$A + B = 1$", async (sum) =>
      near(sum, await leapfrog("physical.weight.re + numerical.weight.re").value()),
    ),
    holds("= 1 - is$", async (one) =>
      near(Math.hypot(one, sine), await ofPair("cd2", "euler", "absG", 0.8).value()),
    ),
    holds("$s^2/4$", async (power, divisor) =>
      near((100 * (0.01 * Math.sin(1)) ** power) / divisor / (await ghost(0.01).value()), 1, 1e-3),
    ),
    holds("with $kh = 0.3$", (kh) => isSet(lesson, "turning", `"kh":${kh}}`)),
    states("is 1.99", ofSchemes(["lele6"], "maxWavenumber.0")),
    states("twice as far", ofSchemes(["lele6", "cd2"], "maxWavenumber.0 re.1/(maxWavenumber.1 re.0)", 0.3)),
  ],
  attempts: {
    "ghost-height": { right: { answer: "3.1" }, wrong: { answer: "9" } },
    turning: { right: { answer: "1.99/0.3" }, wrong: { answer: "2.27/0.3" } },
  },
};
