import { expressionOption, numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Preset, Problem, Solver } from "../../problem.ts";
import { boundedOptions, flowOptions, planeOptions, sourceOptions } from "./options.ts";

const shared = {
  ...flowOptions,
  diffusivity: optionalNumber({
    label: "Diffusivity $α$",
    help: "If given, it sets the diffusion number. The flow has speed 1.",
    unset: "from Pe",
    min: 0,
  }),
  steps: numberOption({
    label: "Steps",
    help: "The length of the run.",
    default: 400,
    integer: true,
    min: 0,
  }),
  endTime: optionalNumber({
    label: "End time",
    help: "If given, it takes the place of the steps, which shrink a little to land on it.",
    unset: "after the steps",
    min: 0,
  }),
};

const initial = {
  label: "Initial $u$",
  help: "A formula in the coordinates, the spacings and the notebook's variables.",
};

const lineParams = {
  initial: expressionOption({ ...initial, default: "exp(-((x - 0.25)/0.08)^2) cos(0.3 (x - 0.25)/h)" }),
  ...shared,
  nodes: nodesOption(400),
  domain: domainOption([0, 1]),
  ...sourceOptions,
  ...boundedOptions,
};

const planeParams = {
  initial: expressionOption({
    ...initial,
    default: "exp(-((x - 0.3)^2 + (y - 0.3)^2)/0.015) cos(25x + 12y)",
  }),
  ...shared,
  steps: { ...shared.steps, default: 120 },
  nodes: boxNodesOption([128, 128]),
  domain: boxDomainOption([
    [0, 1],
    [0, 1],
  ]),
  ...planeOptions,
};

export type LineParams = ValuesOf<typeof lineParams>;
export type PlaneParams = ValuesOf<typeof planeParams>;

const nccd = { scheme: "nccd", integrator: "rk4" };
/** A long wave, and a trace of the shortest. */
const seededLine = { initial: "sin(2pi x) + 0.001 cos(pi x/h)", nodes: 200, cfl: 0.5, steps: 4000 };
const oneWave = { initial: "sin(32pi x)", nodes: 128, steps: 40 };

const linePresets: readonly Preset<LineParams>[] = [
  {
    id: "packet",
    name: "A packet that spreads",
    params: { initial: lineParams.initial.default, boundary: "periodic" },
    compare: ["cd2"],
  },
  {
    id: "below-limit",
    name: "Just below the limit: Pe = 0.290",
    params: { ...seededLine, diffusionNumber: 0.29 },
    ...nccd,
  },
  {
    id: "above-limit",
    name: "Just above the limit: Pe = 0.291",
    params: { ...seededLine, diffusionNumber: 0.291 },
    ...nccd,
  },
  {
    id: "filtered",
    name: "Above the limit, cured by a filter",
    params: {
      ...seededLine,
      diffusionNumber: 0.291,
      filter: { id: "f8", alpha: 0.45, ends: "one-sided" },
      filterEvery: 25,
    },
    ...nccd,
  },
  {
    id: "lax-wendroff",
    name: "Lax–Wendroff",
    params: { ...oneWave, method: "lax-wendroff", cfl: 0.3, diffusionNumber: 0.1 },
    scheme: "cd2",
  },
  {
    id: "reaction",
    name: "Lax–Wendroff with a source",
    params: {
      ...oneWave,
      initial: "sin(20pi x)",
      steps: 200,
      method: "lax-wendroff",
      cfl: 0.1,
      diffusionNumber: 0.05,
      damkohler: 0.1,
      cutoff: 0.2,
    },
    scheme: "cd2",
  },
  {
    id: "wall",
    name: "Anti-diffusion next to a wall",
    params: {
      boundary: "bounded",
      exact: "exp(-alpha (2.4/h)^2 t) cos(2.4 (x - h - c t)/h)",
      nodes: 101,
      node: 2,
      kh: 2.4,
      cfl: 0.1,
      diffusionNumber: 0.002,
      steps: 20,
    },
    ...nccd,
    view: "history",
  },
];

/** Sagaut et al., section 8: N_cx = N_cy = 0.375. */
const seededPlane = {
  initial: "sin(2pi x) + 0.001 cos(pi x/hx) cos(pi y/hy)",
  nodes: [24, 24],
  cfl: 0.375 * Math.SQRT2,
  steps: 4000,
};

export const planePresets: readonly Preset<PlaneParams>[] = [
  { id: "packet", name: "An oblique packet", params: { initial: planeParams.initial.default } },
  {
    id: "below-limit",
    name: "Just below the limit: Pe = 0.14506 (Sagaut et al.)",
    params: { ...seededPlane, diffusionNumber: 0.14506 },
    ...nccd,
    view: "history",
  },
  {
    id: "above-limit",
    name: "Just above the limit: Pe = 0.1451 (Sagaut et al.)",
    params: { ...seededPlane, diffusionNumber: 0.1451, steps: 25000 },
    ...nccd,
    view: "history",
  },
  {
    id: "filtered",
    name: "Above the limit, cured by a filter (Sagaut et al.)",
    params: { ...seededPlane, diffusionNumber: 0.1451, planeFilter: 0.248, filterEvery: 25 },
    ...nccd,
    view: "history",
  },
  {
    id: "ab2",
    name: "The numerical mode of AB2 grows (Sagaut et al.)",
    params: { ...seededPlane, nodes: [48, 48], cfl: 0.2, diffusionNumber: 0.055, steps: 600 },
    scheme: "nccd",
    integrator: "ab2",
  },
  {
    id: "lax-wendroff",
    name: "Lax–Wendroff",
    params: { method: "lax-wendroff", cfl: 0.5, diffusionNumber: 0.02 },
    scheme: "cd2",
  },
];

const summary =
  "A pattern that travels and spreads on a grid. Its decay and speed are measured, beside what the analysis predicts.";
const load = (): Promise<Solver<LineParams | PlaneParams>> => import("./solver.ts");
const study = { diffusivity: 0.002, cfl: 0.1, endTime: 0.1 };

export const convectionDiffusion1d: Problem<typeof lineParams> = {
  id: "convection-diffusion-1d",
  name: "Convection–diffusion in 1D",
  summary,
  equation: String.raw`\frac{\partial u}{\partial t} + c\frac{\partial u}{\partial x} = \alpha\frac{\partial^2 u}{\partial x^2} + Bu`,
  params: lineParams,
  scheme: "lele6",
  integrator: "rk4",
  presets: linePresets,
  refinement: {
    params: { ...study, initial: "exp(sin(2pi x))", nodes: 128 },
    periodic: ({ boundary }) => boundary === "periodic",
    step: "cfl",
  },
  load,
};

export const convectionDiffusion2d: Problem<typeof planeParams> = {
  id: "convection-diffusion-2d",
  name: "Convection–diffusion in 2D",
  summary,
  equation: String.raw`\frac{\partial u}{\partial t} + \mathbf c\cdot\nabla u = \alpha\nabla^2 u`,
  params: planeParams,
  scheme: "lele6",
  integrator: "rk4",
  presets: planePresets,
  refinement: {
    params: { ...study, initial: "exp(sin(2pi x) + cos(2pi y))", nodes: [96, 96] },
    periodic: () => true,
    step: "cfl",
  },
  load,
};
