import {
  choiceOption,
  expressionOption,
  numberOption,
  optionalNumber,
  type ValuesOf,
} from "../../../input/options.ts";
import { nonlinearChoices } from "../../../schemes/nonlinear/choices.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import { endTimeOption } from "../../end-time.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Preset, Problem } from "../../problem.ts";
import { labelAmong, switchesOption, type Race } from "../../race.ts";
import { stepsOption } from "../steps.ts";

const shared = {
  flux: expressionOption({
    label: "$f(u)$",
    help: "The flux along x: a formula in u.",
    default: "u",
  }),
  rivals: switchesOption(
    { label: "Race", help: "Runs this nonlinear scheme too, in the same plot.", common: true },
    nonlinearChoices,
  ),
  method: choiceOption({
    label: "Method",
    help: "What the first track runs: the chosen scheme, or a nonlinear one in its place.",
    choices: [{ value: "linear", label: "The chosen scheme" }, ...nonlinearChoices],
    default: "linear",
  }),
  strength: optionalNumber({
    label: "$σ_0$",
    help: "The strength of group velocity control: by default 0.5 in GVC2 and 0.1 in GVC4.",
    unset: "default",
    min: 0,
    max: 10,
  }),
  cfl: numberOption({
    label: "$N_c$",
    help: "The time step times the fastest wave speed over the spacing, summed over the axes.",
    default: 0.1,
    above: 0,
    slider: [0.01, 1],
    step: 0.01,
  }),
  endTime: endTimeOption(0.25),
  steps: stepsOption,
};

const initial = { help: "The initial condition, which repeats periodically.", common: true };

const line = {
  initial: expressionOption({ ...initial, label: "$u(x, 0)$", default: "if(x < 5/12, 1, 0)" }),
  ...shared,
  nodes: nodesOption(200),
  domain: domainOption([0, 1]),
};

const DIAMOND = "if(abs(x) + abs(y) < 1/sqrt(2), 1, 0)";

const plane = {
  initial: expressionOption({ ...initial, label: "$u(x, y, 0)$", default: DIAMOND }),
  ...shared,
  fluxY: expressionOption({ label: "$g(u)$", help: "The flux along y: a formula in u.", default: "u" }),
  cfl: { ...shared.cfl, default: 0.4 },
  endTime: { ...shared.endTime, default: 2 },
  nodes: boxNodesOption([20, 20]),
  domain: boxDomainOption([
    [-1, 1],
    [-1, 1],
  ]),
};

type LineParams = ValuesOf<typeof line>;
type PlaneParams = ValuesOf<typeof plane>;
export type Params = LineParams | PlaneParams;

const race: Race<Params> = {
  param: "method",
  labelOf: ({ method }, scheme) => (method === "linear" ? scheme : labelAmong(nonlinearChoices, method)),
};

const common = {
  scheme: "ucda5",
  integrator: "rk3",
  race,
  load: () => import("./solver.ts"),
};
const method = { scheme: "ucda5", integrator: "rk3" };

export const step: Preset<LineParams> = {
  id: "step",
  name: "A step, with and without wiggles (Fu and Ma, Fig. 5)",
  params: { initial: line.initial.default, cfl: 0.1, rivals: { weno5: true, analogy: true } },
  ...method,
  compare: ["cd2"],
};

export const sine: Preset<LineParams> = {
  ...step,
  id: "sine",
  name: "What the cure costs a sine (Fu and Ma, Fig. 6)",
  params: { ...step.params, initial: "sin(20pi x)" },
  compare: ["lele6"],
  view: "error",
};

export const shock: Preset<LineParams> = {
  id: "shock",
  name: "Burgers' shock under control (Fu and Ma, Figs. 7 and 8)",
  params: {
    initial: "1/4 + sin(pi x)/2",
    flux: "u^2/2",
    domain: [-1, 1],
    nodes: 80,
    cfl: 0.15,
    endTime: 1.1,
    rivals: { gvc2: true, gvc4: true },
  },
  ...method,
  scheme: "cd4",
};

export const diamond: Preset<PlaneParams> = {
  id: "diamond",
  name: "A diamond, once round (Fu and Ma, Fig. 9)",
  params: { initial: DIAMOND, cfl: 0.4, strength: 0.05, rivals: { gvc4: true } },
  ...method,
  scheme: "cd4",
};

export const conservation1d: Problem<typeof line> = {
  id: "conservation-1d",
  name: "Shocks in 1D",
  summary: "Linear schemes ring at a jump. Nonlinear ones adapt to it, and pay with some accuracy elsewhere.",
  equation: String.raw`\frac{\partial u}{\partial t} + \frac{\partial f(u)}{\partial x} = 0`,
  params: line,
  ...common,
  presets: [
    step,
    sine,
    shock,
    {
      id: "fan",
      name: "A fan catches a shock",
      params: {
        initial: "if(abs(x - 0.3) < 0.15, 1, -0.25)",
        flux: "u^2/2",
        nodes: 100,
        cfl: 0.3,
        endTime: 0.6,
        rivals: { weno5: true, analogy: true },
      },
      ...method,
    },
  ],
  refinement: { params: { initial: "sin(2pi x)", nodes: 160, cfl: 0.05 }, periodic: () => true },
};

export const conservation2d: Problem<typeof plane> = {
  id: "conservation-2d",
  name: "Shocks in 2D",
  summary: "The same schemes, one direction at a time. The cut lays all of them over the exact solution.",
  equation: String.raw`\frac{\partial u}{\partial t} + \frac{\partial f(u)}{\partial x} + \frac{\partial g(u)}{\partial y} = 0`,
  params: plane,
  ...common,
  presets: [
    diamond,
    {
      id: "bow",
      name: "A disc forms a curved shock",
      params: {
        initial: "if(hypot(x + 0.3, y + 0.3) < 0.45, 1, 0)",
        flux: "u^2/2",
        fluxY: "u^2/2",
        nodes: [64, 64],
        cfl: 0.4,
        endTime: 0.8,
        rivals: { weno5: true },
      },
      ...method,
    },
  ],
  refinement: {
    params: { initial: "sin(pi x) cos(pi y)", nodes: [48, 48], cfl: 0.1, endTime: 0.1 },
    periodic: () => true,
  },
};
