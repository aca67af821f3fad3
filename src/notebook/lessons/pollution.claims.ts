import { pollution as lesson } from "./pollution.ts";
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
import { isSet, seen, type Seen } from "./testing/seen.ts";

const { PI, sin, cos } = Math;
const TONES = [
  { k: 14.1, nodes: 28 },
  { k: 26.7, nodes: 52 },
  { k: 51.8, nodes: 100 },
];
const orders = seen(lesson, "Poisson's equation on a square", {
  options: { methods: { "nine-point": true } },
});
const sweep = seen(lesson, "Following the rule of thumb");
const needed = (k: number): Grounds =>
  computed(
    { kind: "pollution", range: [k - 1, k + 1], k, samples: 2, line: { nodes: 257 } },
    "cellsPerWavelength.0",
  );
const pipe = (k: number): Seen => seen(lesson, "A false note", { params: { k } });
/** The nine half waves of the false note, on 30 cells. */
const falseNote = (above: number = 2, below: number = 2): number => 30 * above * sin((9 * PI) / 30 / below);

/** The compact Laplacian's error for cos x cos y, of which the Laplacian is -2 and the bilaplacian 4 at the origin. */
function compactError(h: number): number {
  return (16 * cos(h) + 4 * cos(h) ** 2 - 20) / (6 * h * h) + 2;
}

export const checks: LessonChecks = {
  claims: [
    states(String.raw`\nabla^2 u`, exact(2)),
    states("It is of second order", orders.grounds("order.0")),
    states("Fourth order", orders.grounds("order.1")),
    holds(String.raw`\frac{h^2}{12}\nabla^2(`, (power, divisor, derivative) =>
      near((2 ** (derivative / 2) * 2 * 0.02 ** power) / divisor / compactError(0.02), 1, 1e-3),
    ),
    // A node, its neighbours along each axis and those on the diagonals.
    states("Nine-point", exact(1 + 4 + 4)),
    states("gets 527 times", orders.grounds("errors.0.2/errors.1.2")),
    states("k^2 u = 0$", exact(2), exact(0)),
    holds("always has 12 points", (points) =>
      TONES.every(({ k, nodes }) => near((2 * PI * (nodes - 1)) / k, points, 0.05)),
    ),
    states(
      "26.7 with 52 nodes, and then to 51.8 with 100",
      ...TONES.slice(1).flatMap(({ k, nodes }) => [setting(k), setting(nodes)]),
    ),
    states(
      "from 0.15 to 0.31 to 0.66",
      ...TONES.map((params) => seen(lesson, "A tone in a pipe", { params }).grounds("maxError")),
    ),
    holds("grows in proportion to $k$", async () => {
      const ks = await sweep.samples("k");
      const drifts = await Promise.all(["order2", "order4"].map((key) => sweep.samples(`drift.${key}`)));
      // Each grid has a whole number of cells, so the shortest line misses the rule by a few per cent.
      return drifts.every((drift) =>
        ks.every((k, at) => near(drift[at] / k / (drift[ks.length - 1] / ks[ks.length - 1]), 1, 0.2)),
      );
    }),
    states("is 1.2% too large", sweep.grounds("100 (ratio.0 - 1)")),
    states("$k = 28.27$", pipe(28).grounds("nearestResonance")),
    holds("has height 1", async (height) =>
      near(Math.max(...Array.from({ length: 99 }, (_, x) => sin(x))), height, 1e-3),
    ),
    holds("towards 28", (k) => k > falseNote() && k < 9 * PI),
    holds(String.raw`\frac{2}{h}\sin\frac{k_h h}{2}`, async (above, below) =>
      near(falseNote(above, below), await pipe(27).value("sqrt(27^2 + abs(smallestDivisor))"), 1e-6),
    ),
    states("$k = 27.24$", exact(falseNote())),
    holds("an error of any size", async () => (await pipe(27.2).value("maxError")) > 10),
    states(
      "$k = 49$, the method of second order needs 90",
      setting(49),
      pipe(28).grounds("order"),
      sweep.grounds("cellsPerWavelength.0"),
    ),
    holds("to 0.01 radians", async (phase) =>
      near((49 * ((2 * PI) / (await needed(49).value())) ** 2) / 24, phase, 1e-4),
    ),
    holds("$k = 196$", (k) => isSet(lesson, "more-points", `"k":${k},`)),
    holds("Four times the pitch takes eight times", async (pitch, nodes) =>
      near((pitch * (await needed(49 * pitch).value())) / (await needed(49).value()), nodes, 0.05),
    ),
    holds("49 nodes for the tone at $k = 51.8$", (nodes, k) =>
      isSet(lesson, "budget", `"k":${k},"nodes":${nodes},`),
    ),
    states("same three nodes", exact(3)),
  ],
  attempts: {
    "more-points": { right: { answer: "180" }, wrong: { answer: "90" } },
    budget: { right: { variables: { method: "order6" } }, wrong: { variables: { method: "order4" } } },
  },
};
