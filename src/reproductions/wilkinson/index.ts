/** Wilkinson et al. (2001): a compact nine-point method for the Schrödinger equation, with curved walls and leads. */
import type { JsonObject } from "../../input/json.ts";
import { barrier, openDot } from "../../problems/elliptic/schrodinger/problems.ts";
import { CENTRE, compactWeights } from "../../problems/elliptic/schrodinger/weights.ts";
import {
  type Check,
  check,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  valueOf,
} from "../check.ts";

const runOf = (problem: string, params: object): JsonObject => ({
  kind: "run",
  problem,
  params: params as JsonObject,
});

const disc = (cells: number, method: string = "compact", states: number = 1): JsonObject =>
  runOf("schrodinger-states", { nodes: cells + 1, method, states });

const varying = (cells: number, method: string = "compact"): JsonObject =>
  runOf("schrodinger-2d", {
    nodes: cells + 1,
    method,
    exact: "exp((sin(x + 2y) + x y)/2)",
    potential: "(x/2 + cos(x + 2y))^2 + (y + cos(x + 2y))^2/4 - 5/2 sin(x + 2y)",
  });

const channel = (cells: number, leads: string, method: string = "compact"): JsonObject =>
  runOf("schrodinger-transmission", {
    ...barrier,
    nodes: [3 * cells + 1, cells + 1],
    leads,
    method,
    modes: 10,
    points: 0,
  });

const dot = (cells: number, leads: string, method: string): JsonObject =>
  runOf("schrodinger-transmission", {
    ...openDot,
    nodes: [2 * cells + 1, cells + 1],
    leads,
    method,
    modes: 10,
    points: 0,
  });

const order = (coarse: JsonObject, fine: JsonObject): Measurement =>
  measure([coarse, fine], (one, other) => Math.log2(numberAt(one, "maxError") / numberAt(other, "maxError")));

const within = (error: number): ReturnType<typeof independent> => independent(error, 0.02 * error);

/** In the order east, north, west, south, then the corners from the north-east, then the centre. */
function weightChecks(
  what: string,
  q: number,
  northEast: number,
  expected: Record<string, [number, number]>,
): Check[] {
  return Object.entries(expected).map(([name, [arm, weight]]) => {
    const computed = measure([], () => {
      const weights = new Float64Array(CENTRE + 1);
      compactWeights([1, 1, 1, 1, northEast, 1, 1, 1], q, [0, 0, 0, 0, 0], weights);
      return weights[arm];
    });
    return check(`${what}: ${name} weight`, computed, independent(weight, 1e-8));
  });
}

const reduced = "A model dot in place of the paper's Fig. 4, whose potential and leads are not given.";
const note =
  "Eq. (10) is used with ψ_xxyy, the equation differentiated twice in y. With ψ_xyyy the order is 2.";

export const checks: readonly Check[] = [
  ...weightChecks("Whole arms, (E - V) h² = 0.5", 0.5, 1, {
    edge: [0, 0.69565217],
    corner: [4, 0.17391304],
    centre: [CENTRE, -2.97826087],
  }),
  ...weightChecks("North-east arm halved", 0, 0.5, {
    east: [0, 11 / 21],
    north: [1, 11 / 21],
    west: [2, 15 / 21],
    south: [3, 15 / 21],
    "north-east": [4, 16 / 21],
    "north-west": [5, 4 / 21],
    "south-west": [6, 4 / 21],
    "south-east": [7, 4 / 21],
    centre: [CENTRE, -80 / 21],
  }),
  check("Disc, N = 32: lowest energy", valueOf(disc(32), "energies.0"), independent(5.7831948, 1e-6)),
  check(
    "Disc, N = 32: second radial energy",
    valueOf(disc(32, "compact", 6), "energies.5"),
    independent(30.471262344 + 1.299e-3, 1e-6),
  ),
  check(
    "Disc, N = 32, five-point: error of the lowest energy",
    valueOf(disc(32, "five-point"), "maxError"),
    within(7.704e-3),
  ),
  ...Object.entries({ "compact-staircase": 0.216, "five-point-staircase": 0.2013 }).flatMap(
    ([method, error]) => [
      check(
        `Disc, N = 32, ${method}: error of the lowest energy`,
        valueOf(disc(32, method), "maxError"),
        within(error),
      ),
      check(
        `Disc, ${method}: order from N = 32 to 64`,
        order(disc(32, method), disc(64, method)),
        exact(1, 0.25),
      ),
    ],
  ),
  ...[
    [16, 3.386e-5, 1.717e-3],
    [32, 2.086e-6, 4.471e-4],
    [64, 1.278e-7, 1.167e-4],
    [128, 7.907e-9, 2.972e-5],
  ].flatMap(([cells, compact, fivePoint]) => {
    const [what, slow] = [`Varying potential, N = ${cells}`, cells > 64];
    return [
      check(`${what}: largest error`, valueOf(varying(cells), "maxError"), within(compact), { slow }),
      check(
        `${what}, five-point: largest error`,
        valueOf(varying(cells, "five-point"), "maxError"),
        within(fivePoint),
        { slow },
      ),
    ];
  }),
  check("Varying potential: order from N = 32 to 64", order(varying(32), varying(64)), exact(4, 0.1), {
    note,
  }),
  ...Object.entries({ published: 0.717926, discrete: 0.721739 }).flatMap(([leads, transmission]) => [
    check(
      `Barrier, 1/h = 40, ${leads} leads: transmission`,
      valueOf(channel(40, leads), "transmission"),
      independent(transmission, 1e-5),
    ),
    check(
      `Barrier, 1/h = 40, ${leads} leads: transmission plus reflection`,
      measure(
        [channel(40, leads)],
        (result) => numberAt(result, "transmission") + numberAt(result, "reflection"),
      ),
      exact(1, 1e-10),
    ),
  ]),
  check(
    "Barrier, 1/h = 40, five-point, published leads: error of the transmission",
    valueOf(channel(40, "published", "five-point"), "maxError"),
    within(3.371e-3),
  ),
  ...(
    [
      ["compact", "published", 0.0917, 0.0908],
      ["five-point", "published", 0.0063, 0.2177],
      ["compact", "discrete", 0.09463, 0.09269],
    ] as const
  ).flatMap(([method, leads, ...transmissions]) =>
    [30, 40].map((cells, index) =>
      check(
        `Open dot, 1/h = ${cells}, ${method}, ${leads} leads: transmission`,
        valueOf(dot(cells, leads, method), "transmission"),
        independent(transmissions[index], 5e-4),
        { reduced },
      ),
    ),
  ),
];
