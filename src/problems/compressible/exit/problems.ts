import { choiceOption, numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { planeNodesOption, planeProblem } from "../plane/options.ts";
import { conditionRace, exitFilterOption, exitOption, exitOptions, unusedByCondition } from "./options.ts";

const exitProblem = {
  equation: planeProblem.equation,
  scheme: "lele6",
  integrator: "rk3",
  race: conditionRace,
  unused: unusedByCondition,
  refinement: false,
} as const;

const AXES = "along the stream and across it";
const againstStandard = { rivals: { nscbc: true } };

const vortexParams = {
  vortex: choiceOption({
    label: "Vortex",
    help: "Lodato's are in air, in SI units, in a periodic square of side 0.013. Nicoud's is in an open unit square, with p = ρ = 1.",
    choices: [
      { value: "lodato", label: "Lodato's" },
      { value: "pair", label: "Co-rotating pair" },
      { value: "nicoud", label: "Nicoud's" },
    ],
    default: "lodato",
    common: true,
  }),
  ...exitOptions,
  speed: optionalNumber({
    label: "$U_0$",
    help: "The speed of the stream: 200, 0.5 for the pair, and Mach 0.25 for Nicoud's.",
    unset: "the paper's",
    above: 0,
    common: true,
  }),
  strength: optionalNumber({
    label: "Strength",
    help: "The stream function at the centre: 0.005, 0.00125 for the pair, and 0.0005 for Nicoud's.",
    unset: "the paper's",
    above: 0,
  }),
  radius: optionalNumber({
    label: "Radius",
    help: "As a share of the side: 0.1, and 0.106 for Nicoud's.",
    unset: "the paper's",
    min: 0.01,
    max: 0.25,
  }),
  reynolds: optionalNumber({
    label: "Reynolds number",
    help: "Of the stream's speed and the vortex's radius.",
    unset: "inviscid",
    above: 0,
  }),
  exit: exitOption,
  nodes: planeNodesOption([49, 48], AXES),
  passages: numberOption({
    label: "Passages",
    help: "The end time, in times that the stream takes to cross the square. The vortex is at the outlet at 0.5.",
    default: 1,
    min: 0,
    max: 100,
  }),
};

export type VortexParams = ValuesOf<typeof vortexParams>;

const nicoud: Partial<VortexParams> = {
  vortex: "nicoud",
  condition: "giles",
  rivals: { "poinsot-lele": true },
  nodes: [61, 61],
};

export const vortexPresets = {
  mach575: { name: "Mach 0.575", params: againstStandard, view: "error" },
  mach863: { name: "Mach 0.863", params: { ...againstStandard, speed: 300 }, view: "error" },
  slow: {
    name: "Mach 0.00575",
    params: { ...againstStandard, speed: 2, nodes: [33, 32], passages: 0.7 },
    view: "vorticity",
  },
  backflow: {
    name: "So strong that the flow comes back in",
    params: { ...againstStandard, speed: 100, strength: 0.3 },
    view: "vorticity",
  },
  pair: {
    name: "Co-rotating pair (reduced: ten times the paper's Mach number)",
    params: { ...againstStandard, vortex: "pair", speed: 5, strength: 0.0125, reynolds: 41, nodes: [33, 32] },
    view: "vorticity",
  },
  scan: { name: "Error against β at Mach 0.575", params: { scan: true }, view: "beta" },
  weak: { name: "Nicoud's weak vortex", params: nicoud, view: "dilatation" },
  strong: {
    name: "Nicoud's strong vortex",
    params: { ...nicoud, strength: 0.05, radius: 0.159 },
    view: "dilatation",
  },
} satisfies Presets<VortexParams>;

type Presets<P> = Record<string, Omit<Preset<P>, "id">>;

function listed<P>(presets: Presets<P>): Preset<P>[] {
  return Object.entries(presets).map(([id, preset]) => ({ id, ...preset }));
}

export const vortexExit: Problem<typeof vortexParams> = {
  ...exitProblem,
  id: "vortex-exit",
  name: "Vortex leaving the domain",
  summary:
    "A stream carries a vortex through an outlet. Whatever differs from the same run on a domain twice as long, the outlet has reflected.",
  params: vortexParams,
  presets: listed<VortexParams>(vortexPresets),
  load: () => import("./vortex.ts"),
};

const pulseParams = {
  dimensions: choiceOption({
    label: "Dimensions",
    help: "The square is judged by a run on one twice as wide, and the cube by the exact pulse.",
    choices: [
      { value: 2, label: "2" },
      { value: 3, label: "3" },
    ],
    default: 2,
    common: true,
  }),
  ...exitOptions,
  filter: exitFilterOption({ id: "none" }),
  nodes: numberOption({
    label: "Nodes",
    help: "Grid points along each side, an odd number so that each face has one at its centre.",
    default: 61,
    integer: true,
    min: 11,
    max: 361,
    step: 2,
    common: true,
  }),
  passages: numberOption({
    label: "Passages",
    help: "The end time, in times that sound takes to cross the box.",
    default: 1,
    min: 0,
    max: 100,
  }),
};

export type PulseParams = ValuesOf<typeof pulseParams>;

const cube: Partial<PulseParams> = { ...againstStandard, dimensions: 3, nodes: 33, passages: 1.2 };

export const pulsePresets = {
  square: { name: "In a square", params: againstStandard, view: "error" },
  cube: { name: "In a cube: face, edge and corner", params: cube, view: "corner" },
  scan: { name: "Error against β in the square", params: { scan: true }, view: "beta" },
} satisfies Presets<PulseParams>;

export const pulseExit: Problem<typeof pulseParams> = {
  ...exitProblem,
  id: "pulse-exit",
  name: "Pressure pulse in an open box",
  summary: "Sound spreads through air at rest, and meets faces head on, and edges and corners at a slant.",
  params: pulseParams,
  presets: listed<PulseParams>(pulsePresets),
  load: () => import("./pulse.ts"),
};

const shearParams = {
  ...exitOptions,
  condition: { ...exitOptions.condition, default: "poinsot-lele" as VortexParams["condition"] },
  filter: exitFilterOption({ id: "f8", alpha: 0.45 }),
  exit: exitOption,
  nodes: planeNodesOption([41, 41], AXES),
  endTime: numberOption({
    label: "End time",
    help: "The slow side takes about 7 to cross the square.",
    default: 40,
    min: 0,
  }),
};

export type ShearParams = ValuesOf<typeof shearParams>;

export const shearExit: Problem<typeof shearParams> = {
  ...exitProblem,
  scheme: "cd2",
  id: "shear-exit",
  name: "Shear layer through an outlet",
  summary: "A sheared stream is blown into gas at rest. The outlet should come to pass the inlet's profile.",
  params: shearParams,
  presets: listed<ShearParams>({
    thompson: { name: "Thompson's outlet never learns the profile", params: { rivals: { thompson: true } } },
    four: {
      name: "Four outlets",
      params: { rivals: { thompson: true, hirsch: true, giles: true } },
      view: "outlet-history",
    },
    relaxed: {
      name: "With the pressure relaxed (qualitative)",
      params: { condition: "nscbc", rivals: { "poinsot-lele": true }, sigma: 2 },
      view: "pressure-history",
    },
  }),
  load: () => import("./shear.ts"),
};
