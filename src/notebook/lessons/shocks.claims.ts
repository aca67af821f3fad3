import { shocks as lesson } from "./shocks.ts";
import { exact, holds, near, setting, states, type LessonChecks } from "./testing/claims.ts";
import { isSet, seen, type Seen } from "./testing/seen.ts";
import { ofSchemes } from "./testing/waves.ts";

const square = (scheme: string, nodes: number): Seen =>
  seen(lesson, "A square wave", { options: { scheme }, params: { nodes } });
const moving = (form: string, nodes: number): Seen =>
  seen(lesson, "A shock on the move", { params: { form, nodes } });
const tube = (bulk: number, nodes: number): Seen =>
  seen(lesson, "Sod's shock tube", { variables: { bulk }, params: { nodes } });
const usual = tube(1, 100);
const conserved = moving("conservative", 101);

/** From where u first falls below one half. The shock starts at 0.245. */
async function speedOf(run: Seen): Promise<number> {
  const front = (await run.samples("u")).findIndex((value) => value < 0.5);
  return ((await run.samples("x"))[front] - 0.245) / (await run.value("time"));
}

export const checks: LessonChecks = {
  claims: [
    states(
      "100 nodes, a square wave overshoots by 8.7%",
      setting(100),
      square("ud5", 100).grounds("100 overshoot"),
    ),
    states("on 800 nodes", setting(800)),
    states("reach 7.5%", square("ud5", 800).grounds("100 overshoot")),
    holds("there are none", async () => (await square("ud1", 100).value("overshoot")) === 0),
    states("at most of first order", ofSchemes(["ud1"], "order.0")),
    holds("`weno5`", async (order) => order === (await ofSchemes(["ud5"], "order.0").value())),
    states(
      "only 0.02%",
      seen(lesson, "A square wave", { params: { method: "weno5" } }).grounds("100 overshoot"),
    ),
    // The flux's derivative must be u, here at u = 3.
    holds("(u^2/2)_x = 0$", (power, divisor, zero) => (power * 3 ** (power - 1)) / divisor === 3 + zero),
    states("u_x = 0$", exact(0)),
    states("with $u = 1$", conserved.grounds("maxU")),
    holds("speed, $1/2$", async (above, below) => near(await speedOf(conserved), above / below, 0.02)),
    holds("It does not move, on any grid", async () => {
      const speeds = await Promise.all([101, 401].map((nodes) => speedOf(moving("advective", nodes))));
      return speeds.every((speed) => near(speed, 0, 0.01));
    }),
    states("2.6 cells thick on 100 nodes", usual.grounds("shockThickness"), setting(100)),
    states("is it on 400 nodes", setting(400)),
    holds("About as many cells", async () =>
      near(await tube(1, 400).value("shockThickness"), await usual.value("shockThickness"), 0.4),
    ),
    states("down to 0", setting(0)),
    states("rings by 29%", tube(0, 100).grounds("shockWiggle")),
    states("ringing is 1.8%", usual.grounds("shockWiggle")),
    holds("on 100 nodes and on 400", async (coarse, fine) => {
      const ratio =
        (await square("ud1", coarse).value("meanError")) / (await square("ud1", fine).value("meanError"));
      return near(ratio, 2, 0.02);
    }),
    holds("on 6400 nodes", (nodes) => isSet(lesson, "smear", `/${nodes})`)),
  ],
  attempts: {
    smear: { right: { answer: "0.01" }, wrong: { answer: "0.0025" } },
    tune: { right: { variables: { bulk: 0.3 } }, wrong: { variables: { bulk: 0.1 } } },
  },
};
