import {
  choiceOption,
  expressionOption,
  numberOption,
  type Option,
  optionalNumber,
  intervalOption,
  type ValuesOf,
} from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Problem } from "../../problem.ts";

const formula = (label: string, help: string, text: string = "", common: boolean = true): Option<string> =>
  expressionOption({ label, help, default: text, common });

const whole = (label: string, help: string, count: number, min: number, max: number): Option<number> =>
  numberOption({ label, help, default: count, min, max, integer: true });

const energy = (value: number, most: number): Option<number> =>
  numberOption({ label: "$E$", help: "The energy.", default: value, slider: [0, most], common: true });

const shared = {
  method: choiceOption({
    label: "Method",
    help: "A staircase moves the wall to the nodes.",
    choices: [
      { value: "compact", label: "Nine-point" },
      { value: "five-point", label: "Five-point" },
      { value: "compact-staircase", label: "Nine-point, staircase" },
      { value: "five-point-staircase", label: "Five-point, staircase" },
    ],
    default: "compact",
    common: true,
  }),
  potential: formula("$V$", "The potential, in units of ħ²/2m."),
  wall: formula("Wall", "Negative inside. If empty, the domain's sides.", "x^2 + y^2 - 1"),
  nodes: { ...boxNodesOption([41, 41]), common: true },
  domain: boxDomainOption([
    [-1, 1],
    [-1, 1],
  ]),
};

const stateParams = {
  ...shared,
  states: { ...whole("States", "How many of the lowest.", 5, 1, 24), common: true },
  exact: formula("Exact $E$", "In n, m = 0, 1, … Discs and rectangles need none.", "", false),
};

const drivenParams = {
  ...shared,
  energy: energy(0, 100),
  exact: formula("Exact $ψ$", "If known. An empty V follows from it.", "exp(sin(x + 2y)/2 + x y/2)"),
  boundary: formula("Wall $ψ$", "If empty, from the exact solution.", "", false),
};

const openParams = {
  ...shared,
  wall: { ...shared.wall, default: "min(hypot(x - 1, y - 0.5) - 0.48, abs(y - 0.4) - 0.15)" },
  nodes: { ...shared.nodes, default: [81, 41] },
  domain: boxDomainOption([
    [0, 2],
    [0, 1],
  ]),
  energy: energy(300, 800),
  sweep: intervalOption({ label: "Energies", help: "The range of the sweep.", default: [120, 420] }),
  points: whole("Sweep points", "0 for no sweep.", 201, 0, 2001),
  incident: whole("Incident mode", "Of the left lead.", 1, 1, 500),
  modes: optionalNumber({ label: "Modes", help: "Kept in each lead.", unset: "all", min: 1, integer: true }),
  leads: choiceOption({
    label: "Leads",
    help: "How their modes are matched.",
    choices: [
      { value: "discrete", label: "To the scheme's order" },
      { value: "published", label: "As published, order 2" },
    ],
    default: "discrete",
  }),
  exact: formula("Exact $T$", "If known. It may name E.", "", false),
};

export type SharedParams = ValuesOf<typeof shared>;
export type StateParams = ValuesOf<typeof stateParams>;
export type DrivenParams = ValuesOf<typeof drivenParams>;
export type OpenParams = ValuesOf<typeof openParams>;

const equation = String.raw`-\nabla^2 \psi + V \psi = E \psi`;
const label = "Independent calculation";
const nodes = [17, 33, 65];
const methods = ["five-point"];

export const schrodingerStates: Problem<typeof stateParams> = {
  id: "schrodinger-states",
  name: "Schrödinger: bound states",
  summary: "The lowest states of a potential inside a curved wall.",
  equation,
  params: stateParams,
  presets: [
    {
      id: "disc",
      name: "Ground state of a disc",
      params: { states: 1, nodes: [65, 65] },
      published: { label, nodes, errors: [1.212e-4, 8.81e-6, 5.982e-7] },
    },
    { id: "stadium", name: "Stadium", params: { wall: "hypot(max(abs(x) - 0.4, 0), y) - 0.6", states: 10 } },
    {
      id: "oscillator",
      name: "Oscillator",
      params: { wall: "", potential: "900 x^2 + 1600 y^2", exact: "60 n + 80 m + 70" },
    },
  ],
  refinement: { params: { states: 1, nodes: [65, 65] }, field: "energies", methods },
  load: () => import("./states.ts"),
};

export const schrodinger2d: Problem<typeof drivenParams> = {
  id: "schrodinger-2d",
  name: "Schrödinger: given wall values",
  summary: "A wave of given energy inside a curved wall.",
  equation,
  params: drivenParams,
  presets: [
    {
      id: "disc",
      name: "Varying potential in a disc",
      params: { nodes: [65, 65] },
      published: { label, nodes, errors: [3.386e-5, 2.086e-6, 1.278e-7] },
    },
  ],
  refinement: { params: { nodes: [65, 65] }, methods },
  load: () => import("./driven.ts"),
};

export const barrier: Partial<OpenParams> = {
  wall: "",
  potential: "50 sech(8 (x - 1.5))^2",
  domain: [
    [0, 3],
    [0, 1],
  ],
  nodes: [61, 21],
  energy: 60,
  sweep: [12, 120],
  points: 55,
  exact: "1/(1 + (cosh(pi sqrt(17/32))/sinh(pi sqrt(E - pi^2)/8))^2)",
};

export const openDot: Partial<OpenParams> = {
  wall: "",
  potential:
    "1500 (exp(-(10x - 5)^2) (1 - exp(-(5y - 3.5)^2)) + exp(-(10x - 15)^2) (1 - exp(-(5y - 1.5)^2))) + 1000 exp(-(10x - 10)^2 - (10y - 4.5)^2)",
  nodes: [61, 31],
  energy: 600,
  sweep: [400, 700],
  points: 76,
};

export const schrodingerTransmission: Problem<typeof openParams> = {
  id: "schrodinger-transmission",
  name: "Schrödinger: open dot",
  summary: "Transmission from a lead on the left to one on the right.",
  equation,
  params: openParams,
  presets: [
    { id: "gates", name: "A dot between two gates", params: openDot },
    { id: "barrier", name: "Tunnelling through a barrier", params: barrier },
  ],
  refinement: { params: { ...barrier, nodes: [145, 49], points: 0 }, field: "transmission", methods },
  load: () => import("./transmission.ts"),
};
