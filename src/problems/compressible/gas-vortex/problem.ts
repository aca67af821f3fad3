import { choiceOption, numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { constantsOf, methodOptions } from "../methods/index.ts";
import { centralOnly, meshOption, planeNodesOption, planeProblem } from "../plane/options.ts";

/** The time in which the isentropic vortex crosses its box, 10√2 over a speed of √(2/γ). */
export const PERIOD: number = 10 * Math.sqrt(1.4);

const params = {
  ...methodOptions,
  vortex: choiceOption({
    label: "Vortex",
    help: "A strong isentropic one that crosses [-5, 5]² diagonally, or a weak one of uniform density that runs along [-6, 18] × [-6, 6] at Mach 0.1.",
    choices: [
      { value: "isentropic", label: "Isentropic" },
      { value: "weak", label: "Weak, Mach 0.1" },
    ],
    default: "isentropic",
    common: true,
  }),
  mesh: meshOption,
  nodes: planeNodesOption([32, 32]),
  strength: numberOption({
    label: "Strength",
    help: "A factor on the swirl. At 0 the stream is uniform, and should stay so on any mesh.",
    default: 1,
    min: -1.9,
    max: 1.9,
  }),
  radius: numberOption({
    label: "Radius",
    help: "Of the core. At 1 the box cuts off the isentropic vortex's tail, which leaves an error that no grid removes.",
    default: 1,
    min: 0.1,
    max: 2,
  }),
  endTime: optionalNumber({
    label: "End time",
    help: "The isentropic vortex is back at its start after 11.832, and the weak one after 24.",
    unset: "one period",
    min: 0,
  }),
};

export type Params = ValuesOf<typeof params>;

/** Nazir and Poggie's runs, at 8 steps a period for each node of a side. */
export function centralVortex(nodes: number, periods: number, filter: unknown = "none"): Partial<Params> {
  return {
    ...centralOnly({ filter }),
    nodes: [nodes, nodes],
    dt: PERIOD / (8 * nodes),
    endTime: periods * PERIOD,
  };
}

const unfiltered: Preset<Params> = {
  id: "unfiltered",
  name: "Without a filter it fails after ten periods",
  params: centralVortex(32, 20),
  view: "error-history",
};

export const filtered: Preset<Params> = {
  id: "filtered",
  name: "With a filter it lasts twenty periods",
  params: centralVortex(32, 20, { id: "f8", alpha: 0.49 }),
  view: "error-history",
};

function byPark(id: string, name: string, constants: Record<string, unknown>): Preset<Params> {
  return { id, name, params: { method: "park", ...constantsOf("park", constants) } };
}

const parkPresets = [
  byPark("van-leer", "Upwind compact fluxes, split after Van Leer", { splitting: "van-leer" }),
  byPark("lax-friedrichs", "Upwind compact fluxes, split after Lax and Friedrichs", { splitting: "local" }),
  byPark("implicit", "Factored implicit steps at CFL 2", { splitting: "none", stepping: "implicit" }),
];

function weakOn(mesh: Params["mesh"], name: string): Preset<Params> {
  return {
    id: `weak-${mesh}`,
    name,
    params: { vortex: "weak", mesh, nodes: [60, 30], endTime: 8 },
    view: "vorticity",
  };
}

export const gasVortex: Problem<typeof params> = {
  ...planeProblem,
  id: "gas-vortex",
  name: "Vortex carried by a gas",
  summary:
    "A vortex drifts through a periodic box and should keep its shape. It shows what a method's dissipation costs a smooth flow.",
  params,
  presets: [
    { id: "isentropic", name: "Isentropic vortex, one period", params: {} },
    unfiltered,
    filtered,
    ...parkPresets,
    weakOn("cartesian", "Weak vortex on a Cartesian mesh"),
    weakOn("wavy", "Weak vortex on a wavy mesh"),
    weakOn("stretched", "Weak vortex on a stretched mesh"),
  ],
  refinement: {
    params: { nodes: [96, 96], radius: 0.75, endTime: 0.1, cfl: 0.3 },
    timeStep: "proportional",
    periodic: () => true,
    length: 10,
    field: "density",
  },
  load: () => import("./solver.ts"),
};
