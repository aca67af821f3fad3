import { groupVelocity } from "./group-velocity.ts";
import { exact, holds, near, setting, states, type LessonChecks } from "./testing/claims.ts";
import { ofPair, ofSchemes } from "./testing/waves.ts";

const { PI } = Math;
const BURST = 2.6;
const CFL = 0.2;
const LONG = 20;
const burst = JSON.stringify(groupVelocity.cells.findLast(({ kind }) => kind === "run"));
const goal = JSON.stringify(groupVelocity.cells.find(({ kind }) => kind === "goal"));

export const checks: LessonChecks = {
  claims: [
    states(
      "with 4 points per wavelength move at $0.64",
      ofSchemes(["cd2"], "2 pi/qWaveOnset.0"),
      exact(2 / PI),
    ),
    states("up to $kh = 1.57$", ofSchemes(["cd2"], "qWaveOnset.0")),
    states("upstream at $4.3", ofSchemes(["lele6"], "-groupVelocity.0", PI)),
    states("shorter than 4 points", ofSchemes(["cd2"], "2 pi/qWaveOnset.0")),
    states("shorter than 2.8", ofSchemes(["lele6"], "2 pi/qWaveOnset.0")),
    holds(
      "has $kh = 2.6$. At $N_c = 0.2$",
      (kh, cfl) => burst.includes(`cos(${kh} x/h)`) && burst.includes(`"cfl":${cfl},`),
    ),
    states("takes 16%", ofPair("ud5", "rk4", "100 (1 - absG)", CFL, BURST)),
    states(
      "20 points per wavelength loses only 0.0003%",
      setting(LONG),
      ofPair("ud5", "rk4", "100 (1 - absG)", CFL, (2 * PI) / LONG),
    ),
    holds(String.raw`$2\pi/kh$`, (turn) => near(Math.cos(turn * PI), 1) && turn > 0),
    holds(String.raw`$kh = 2\pi/3$`, async (above, below) =>
      near((above * PI) / below, await ofSchemes(["pade4"], "qWaveOnset.0").value(), 1e-6),
    ),
    holds("twice the true speed", (speed) => goal.includes(`"max":${-speed}}`)),
  ],
  attempts: {
    onset: { right: { answer: "3" }, wrong: { answer: "2.09" } },
    upstream: {
      right: { variables: { scheme: "lele6", kh: 2.8 } },
      wrong: { variables: { scheme: "ud5", kh: 3.1 } },
    },
  },
};
