import { boundaries as lesson } from "./boundaries.ts";
import {
  computed,
  exact,
  holds,
  setting,
  states,
  type LessonChecks,
  type Grounds,
} from "./testing/claims.ts";
import { isSet, seen, signChanges, type Seen } from "./testing/seen.ts";
import { ofSchemes } from "./testing/waves.ts";

const GONE = 0.5;
const periodic = seen(lesson, "Error against spacing");
const inflow = seen(lesson, "Error against spacing", { params: { boundary: "inflow" } });
const closed = (closure: string, cfl: number = 0.5, nodes: number = 41): Seen =>
  seen(lesson, "A wave comes in", {
    variables: { scheme: { id: "lele6", closure }, cfl },
    params: { nodes },
  });
const sixth = { id: "lele6", closure: "C6-AC6" };
const echo = (scheme?: string | { id: string; closure: string }): Seen =>
  seen(lesson, "A hump goes out", { params: { endTime: GONE }, options: scheme ? { scheme } : {} });

/** The order of the slope's largest error on a bounded line, which is that of the end row. */
const endOrder = (scheme: string | { id: string; closure: string }): Grounds =>
  computed(
    {
      kind: "convergence",
      problem: "derivative-1d",
      schemes: [scheme],
      params: { function: "exp(3x)", boundary: "bounded", nodes: 65 },
      grids: [17, 33, 65],
    },
    "order.0",
  );

export const checks: LessonChecks = {
  claims: [
    states("u_x = 0$", exact(0)),
    states("is of sixth order", ofSchemes(["lele6"], "order.0")),
    states("is of third order", endOrder("lele6")),
    states("As $h^4$", inflow.grounds("order.0")),
    states("proportional to $h^3$", endOrder("lele6")),
    states("proportional to $h^4$", inflow.grounds("order.0")),
    states("from 6.0 to 4.0", periodic.grounds("order.0"), inflow.grounds("order.0")),
    states("a closure of sixth order", endOrder(sixth)),
    holds(
      "`C6` and `AC6`",
      async (end, next) => end === next && end === Math.round(await endOrder(sixth).value()),
    ),
    holds(
      "however short the step",
      async () => (await closed("C6-AC6", 0.05).result()).status === "diverged",
    ),
    states(
      "= 0.199",
      seen(lesson, "The modes of the line", { variables: { scheme: sixth } }).grounds("maxRealPart"),
    ),
    holds(
      "a finer grid blows up",
      async () => (await closed("C6-AC6", 0.5, 81).value("time")) < (await closed("C6-AC6").value("time")),
    ),
    states("end time to 0.5", setting(GONE)),
    holds("A small sawtooth packet", async () => signChanges(await echo().samples("u")) > 10),
    states("has 3% of the hump", echo().grounds("100 maxAbs")),
    holds(
      "higher order makes it fainter",
      async () => (await echo("cd2").value("maxAbs")) < (await echo().value("maxAbs")),
    ),
    holds("damps it as it is born", async () => (await echo("ud3").value("maxAbs")) < 1e-6),
    states("a row of first order", endOrder({ id: "cd2", closure: "explicit1" })),
    holds(
      "Compact order-4",
      async (order) => order === Math.round(await endOrder({ id: "lele6", closure: "compact4" }).value()),
    ),
    holds(
      "more accurate in the run",
      async () => (await closed("compact4").value("maxError")) < (await closed("adams").value("maxError")),
    ),
    holds("those 41 nodes", (nodes) => isSet(lesson, "A wave comes in", `"nodes":${nodes},`)),
    holds("tenfold", (factor) => isSet(lesson, "slow-fuse", `log(${factor})`)),
    holds("takes $40", (cells) => isSet(lesson, "slow-fuse", `"nodes":${cells + 1}}`)),
  ],
  attempts: {
    rule: { right: { answer: "2" }, wrong: { answer: "1" } },
    "slow-fuse": { right: { answer: "log(10)/(40*0.00697)" }, wrong: { answer: "330" } },
  },
};
