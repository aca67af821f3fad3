import { filters as lesson } from "./filters.ts";
import {
  computed,
  exact,
  holds,
  near,
  setting,
  states,
  type LessonChecks,
  type Grounds,
} from "./testing/claims.ts";
import { isSet, seen, signChanges, type Seen } from "./testing/seen.ts";
import { ofSchemes } from "./testing/waves.ts";

const { PI } = Math;
const LATE = 0.5;
const WAVES = 15;
const repeated = { id: "lele6", second: "twice" };
const second = (quantity: string, kh: number): Grounds =>
  computed({ kind: "wavenumber", schemes: ["cd2", "lele6", repeated], derivative: 2, kh }, quantity);
const isRepeated = async (times: number): Promise<boolean> =>
  near((await ofSchemes(["lele6"], "re.0").value()) ** times, await second("re.2", 1).value());
const steep = (form: string, filter: string = "none"): Seen =>
  seen(lesson, "Waves that steepen", { params: { endTime: LATE, form, filter } });
const diffusionLimit = (quantity: string): Grounds =>
  computed(
    { kind: "diffusion", show: "stability", scheme: "cd2", integrator: "rk4", cfl: 0, resolution: 2 },
    quantity,
  );
const squared = seen(lesson, "The square of a wave, at the nodes", { variables: { m: WAVES } });

export const checks: LessonChecks = {
  claims: [
    holds(String.raw`$\nu k^2$`, async (power) => {
      const run = seen(lesson, "A sawtooth on a long wave");
      return near(Math.exp(-0.02 * 100 * ((2 * PI) / 48) ** power), await run.value("mainAmplitude"), 1e-6);
    }),
    holds("twice", isRepeated),
    holds("^2$, which falls", isRepeated),
    holds("Not at all", async () => {
      const run = seen(lesson, "A sawtooth on a long wave", { options: { scheme: repeated } });
      return near(await run.value("shortAmplitude"), 0.3);
    }),
    states("at 41%", second("100 re.0", PI)),
    states("at 69%", second("100 re.1", PI)),
    holds(
      "32 nodes holds 15",
      (nodes, waves) =>
        waves === WAVES && isSet(lesson, "The square of a wave, at the nodes", `"nodes":${nodes},`),
    ),
    holds("2, long and smooth", async (waves) => {
      const samples = (await squared.samples("u")).map((sample) => sample - 0.5);
      return signChanges(samples) === 2 * waves;
    }),
    states("really has 30", exact(2 * WAVES)),
    states("u_x = 0$", exact(0)),
    states("end time to 0.5", setting(LATE)),
    holds("keeps all its energy, as noise", async () => {
      const run = steep("skew");
      return near(await run.value("energyRatio"), 1, 1e-4) && signChanges(await run.samples("u")) > 20;
    }),
    states("blows up at $t = 0.40$", steep("conservative").grounds("time")),
    states("`f8`", computed({ kind: "filter", orders: [8] }, "order.0")),
    states("loses 78%", steep("conservative", "f8").grounds("100 (1 - energyRatio)")),
    // The three-point stencil damps the sawtooth at 4 nu/h².
    states("below 2.79", diffusionLimit("4 criticalDiffusionNumber")),
    holds(String.raw`\Delta t/h^2$`, async (power) => {
      const step = (nodes: number): Seen =>
        seen(lesson, "A sawtooth on a long wave", { params: { nodes, diffusivity: 0.001 } });
      const numberOf = (nodes: number): Promise<number> => step(nodes).value("diffusionNumber steps/time");
      return near((await numberOf(96)) / (await numberOf(48)), 2 ** power, 1e-6);
    }),
    states("a wave of 4 points", seen(lesson, "A short wave worth keeping").grounds("2 pi/kh")),
  ],
  attempts: {
    "diffusion-limit": { right: { answer: "2.79/(0.69 pi^2)" }, wrong: { answer: "2.79/pi^2" } },
    gentle: {
      right: { variables: { filter: "f10", alpha: 0.49 } },
      wrong: { variables: { filter: "none" } },
    },
  },
};
