import { design as lesson } from "./design.ts";
import { computed, exact, holds, near, states, type LessonChecks, type Grounds } from "./testing/claims.ts";
import { isSet, seen, type Seen } from "./testing/seen.ts";
import { ofPair, ofSchemes } from "./testing/waves.ts";

const stencil = (offsets: number[]): string =>
  `(${offsets.map((offset, place) => `w${place} f[${offset}]`).join(" + ")})/h`;
const typed = (key: string, offsets: number[]): Seen =>
  seen(lesson, key, { sources: { mine: `f'[0] = ${stencil(offsets)}` } });
const extended = (key: string, extra: number): Seen => typed(key, [-1, 0, 1, extra]);
const compact = (offsets: number[]): string => `p f'[-1] + f'[0] + q f'[1] = ${stencil(offsets)}`;
const isUpwind = async (extra: number): Promise<boolean> =>
  Number.isInteger(extra) &&
  Math.abs(extra) > 1 &&
  near(await extended("mine", extra).value("im"), await ofSchemes(["ud3"], "im.0").value());
const isTridiagonal = (...offsets: number[]): boolean =>
  offsets.every((offset, place) => offset === place - 1);
const rivals = (quantity: string): Grounds => ofSchemes(["drp7", "cd6"], quantity);
const growth = computed(
  { kind: "gsa", scheme: "mine", integrator: "rk4", cfl: 0.4, kh: Math.PI, resolution: 2 },
  "100 (absG - 1)",
  { kind: "scheme", name: "mine", source: `f'[0] = ${stencil([-1, 0, 1, 2])}` },
);

export const checks: LessonChecks = {
  claims: [
    states(
      "three weights, and is of second order",
      exact([-1, 0, 1].length),
      seen(lesson, "mine").grounds("order"),
    ),
    states("Third order", extended("mine", -2).grounds("order")),
    holds("d f[-2]", (offset) => isUpwind(-Math.abs(offset))),
    holds("`f[-2]` to `f[2]`", async (left, right) => right === Math.abs(left) && (await isUpwind(-right))),
    states(
      "from 0.26 to 0.06",
      seen(lesson, "Your scheme at work").grounds("maxError"),
      extended("Your scheme at work", -2).grounds("maxError"),
    ),
    holds("`p f'[-1]`", (offset) => isTridiagonal(-Math.abs(offset))),
    holds(
      "It blows up",
      async () => (await extended("Your scheme at work", 2).result()).status === "diverged",
    ),
    holds("the same odd part", async () => {
      const central = await ofSchemes(["cd4"], "re.0").value();
      const parts = await Promise.all([-2, 2].map((extra) => extended("mine", extra).value("re")));
      return parts.every((part) => near(part, central));
    }),
    states("grow by 70%", growth),
    states("settle for fourth order", rivals("order.0")),
    holds("`order 4`", (order) => isSet(lesson, "wide", `order ${order}\\n`)),
    holds("band, to 1.57", async (band) => {
      const { values } = await seen(lesson, "Least error over a band", { variables: { band } }).result();
      const optimised = computed({ kind: "wavenumber", schemes: ["best"] }, "re.0", {
        kind: "scheme",
        name: "best",
        source: values.source,
      });
      return near(await optimised.value(), await rivals("re.0").value(), 1e-4);
    }),
    states("within 1%", exact(1)),
    states("needs 4.1 points", rivals("pointsForOnePercent.0")),
    states("needs 5.7", rivals("pointsForOnePercent.1")),
    states("ask for 0.1%", exact(0.1)),
    states("12.7 points against 8.6", rivals("pointsForTenthPercent.0"), rivals("pointsForTenthPercent.1")),
    holds("from `f[-3]` to `f[2]`", async (first, last) => {
      const left = Math.abs(first);
      if (!Number.isInteger(left) || !Number.isInteger(last)) return false;
      const offsets = Array.from({ length: left + last + 1 }, (_, place) => place - left);
      const limit = await ofPair("ud5", "rk4", "criticalCfl").value();
      return near(await typed("mine", offsets).value("criticalCfl"), limit, 1e-4);
    }),
    holds("p f'[-1] + f'[0] + q f'[1]", (left, ...rest) => isTridiagonal(-Math.abs(left), ...rest)),
  ],
  attempts: {
    step: { right: { answer: "1.73" }, wrong: { answer: "1.43" } },
    brief: {
      right: { sources: { mine: compact([-2, -1, 0, 1]) } },
      wrong: { sources: { mine: compact([-1, 0, 1, 2]) } },
    },
  },
};
