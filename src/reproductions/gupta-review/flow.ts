/** The streamfunction-velocity method. The review shows its flows as pictures, and prints few numbers. */
import type { JsonObject } from "../../input/json.ts";
import {
  type Check,
  check,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  printed,
  valueOf,
} from "../check.ts";

const run = (problem: string, params: JsonObject): JsonObject => ({ kind: "run", problem, params });
const slow = { slow: true };

function cavity(cells: number, reynolds: number, more: JsonObject = {}): JsonObject {
  return run("cavity-2d", { method: "psi-v", nodes: cells + 1, reynolds, ...more });
}

const marched = measure(
  [cavity(32, 100, { dt: 0.25, endTime: 20 }), cavity(32, 100)],
  (late, steady) => numberAt(late, "psiMin") - numberAt(steady, "psiMin"),
);

const cavityChecks = [
  check(
    "Cavity, Re = 100, N = 32: least nodal psi",
    valueOf(cavity(32, 100), "psiMin"),
    independent(-0.102914, 2e-5),
    {
      note: "The convective term carries Re h²/2. With Re h²/4, as the review has it, the flow is that of half the Reynolds number.",
    },
  ),
  check(
    "Cavity, Re = 400, N = 64: least nodal psi",
    valueOf(cavity(64, 400), "psiMin"),
    independent(-0.113071, 2e-5),
    slow,
  ),
  check(
    "Cavity, Re = 1000, N = 64: least nodal psi",
    valueOf(cavity(64, 1000), "psiMin"),
    independent(-0.11603, 1e-4),
    slow,
  ),
  check(
    "Cavity, Re = 100, N = 32: least psi at t = 20 from rest, less the steady one",
    marched,
    independent(0, 1e-5),
  ),
];

const step = (reynolds: number, value: string): Measurement => valueOf(run("step-2d", { reynolds }), value);

const stepChecks = [
  check("Step, 601 by 21, Re = 100: reattachment", step(100, "reattachment"), independent(1.59, 0.03), {
    note: "Psi is 1/2 on the ceiling alone, and 0 on the floor and the step. The channel is 30 of its own heights long.",
  }),
  check("Step, 601 by 21, Re = 800: reattachment", step(800, "reattachment"), independent(6.05, 0.1), slow),
  check(
    "Step, Re = 800: start of the upper eddy",
    step(800, "upperSeparation"),
    independent(4.8, 0.01),
    slow,
  ),
  check(
    "Step, Re = 800: end of the upper eddy",
    step(800, "upperReattachment"),
    independent(10.3, 0.01),
    slow,
  ),
  check(
    "Step, Re = 400: speed at the middle of the outlet",
    step(400, "outletSpeed"),
    printed(0.75, 1e-4),
    slow,
  ),
];

function orderOf(value: string, coarse: JsonObject, fine: JsonObject): Measurement {
  const cells = [coarse, fine].map((params) => run("vortex-decay-2d", params));
  return measure(cells, (first, second) => Math.log2(numberAt(first, value) / numberAt(second, value)));
}

const inSpace = { reynolds: 1, stream: [1, 0.5], wavenumbers: [1, 2], dt: 0.002, endTime: 0.04 };
const inTime = { reynolds: 10, stream: [1, 0.5], nodes: 41, endTime: 1 };

const decayChecks = [
  check(
    "Viscous decay, N = 40: error in u",
    valueOf(run("vortex-decay-2d", { nodes: 41 }), "maxError"),
    independent(1.92e-7, 1e-9),
  ),
  check(
    "Viscous decay, N = 40: error in psi",
    valueOf(run("vortex-decay-2d", { nodes: 41 }), "psiError"),
    independent(1.45e-8, 1e-10),
  ),
  check(
    "Viscous decay, N = 20: error in u",
    valueOf(run("vortex-decay-2d", {}), "maxError"),
    independent(5e-6, "at most"),
  ),
  check(
    "Viscous decay: order in space",
    orderOf("maxError", { nodes: 21 }, { nodes: 41 }),
    independent(4.07, 0.1),
    {
      note: "The second-order terms cancel for this mode.",
    },
  ),
  check(
    "Oblong vortices in a stream: order in space",
    orderOf("psiError", { ...inSpace, nodes: 21 }, { ...inSpace, nodes: 41 }),
    exact(2, 0.1),
  ),
  check(
    "Vortices in a stream: order in time",
    orderOf("psiError", { ...inTime, dt: 0.2 }, { ...inTime, dt: 0.1 }),
    exact(2, 0.1),
  ),
];

const qualitative = {
  reduced:
    "The review's prism at Re = 200 has no stated geometry. This smaller case is ours, and qualitative.",
};
const gentle = { reynolds: 10, cells: 4, length: 10, height: 4, dt: 0.5, endTime: 40 };
const streets = [8, 12].map((cells) => run("block-2d", { cells, dt: 1 / cells }));

const blockChecks = [
  check(
    "Block, Re = 10: asymmetry left of a kick",
    valueOf(run("block-2d", gentle), "asymmetry"),
    exact(0, 1e-5),
    qualitative,
  ),
  check(
    "Block, Re = 100: largest relative error in the flux through a section",
    valueOf(streets[0], "fluxError"),
    exact(0, 0.02),
    { ...qualitative, ...slow },
  ),
  check(
    "Block, Re = 100: Strouhal number with 8 cells a side, over that with 12",
    measure(streets, (coarse, fine) => numberAt(coarse, "strouhal") / numberAt(fine, "strouhal")),
    exact(1, 0.05),
    { ...qualitative, ...slow },
  ),
];

export const flowChecks: readonly Check[] = [...cavityChecks, ...stepChecks, ...decayChecks, ...blockChecks];
