import {
  choiceOption,
  expressionOption,
  numberOption,
  optionalNumber,
  type ValuesOf,
} from "../../../input/options.ts";
import { filterOption } from "../../../schemes/filter.ts";
import { endTimeOption } from "../../end-time.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Preset, Problem } from "../../problem.ts";
import { labelAmong, switchedOn, switchesOption, type Race } from "../../race.ts";
import { paperSchemes } from "../nazir-poggie.ts";

const forms = [
  { value: "conservative", label: "Conservative" },
  { value: "advective", label: "Advective" },
  { value: "skew", label: "Skew-symmetric" },
  { value: "swapped", label: "Skew, weights swapped" },
] as const;

export const params = {
  initial: expressionOption({
    label: "$u(x, 0)$",
    help: "The initial condition: a formula in x, the spacing h and the notebook's variables.",
    default: "0.2 sin(2pi x)",
    common: true,
  }),
  viscosity: numberOption({
    label: "$ν$",
    help: "The viscosity. The smaller it is, the thinner the front.",
    default: 0.001,
    min: 0,
    slider: [0.0001, 0.02],
    step: 0.0001,
    common: true,
  }),
  nodes: nodesOption(257),
  domain: domainOption([0, 1]),
  boundary: choiceOption({
    label: "Boundary",
    help: "Dirichlet ends are held at their initial values.",
    choices: [
      { value: "dirichlet", label: "Dirichlet" },
      { value: "periodic", label: "Periodic" },
    ],
    default: "dirichlet",
  }),
  form: choiceOption({
    label: "Form",
    help: "How the nonlinear term is differenced. The skew-symmetric form keeps the energy on a periodic line.",
    choices: forms,
    default: "conservative",
  }),
  dt: optionalNumber({
    label: "Time step",
    help: "It shrinks a little if that is needed to land on the end time. If left out, a stable one is chosen.",
    unset: "automatic",
    above: 0,
  }),
  endTime: endTimeOption(1),
  filter: filterOption({
    label: "Filter",
    help: "A low-pass filter, applied after every step.",
  }),
  rivals: switchesOption({ label: "Race", help: "Runs this form too, with the first scheme." }, forms),
};

export type Params = ValuesOf<typeof params>;

export const steepeningSine: Preset<Params> = {
  id: "sine",
  name: "Steepening sine (Nazir and Poggie)",
  params: { nodes: 513, dt: 1 / 2048, form: "advective" },
  scheme: paperSchemes["C6-AC6-C6"],
  integrator: "rk4",
};

const thinFront: Partial<Params> = {
  initial: "0.2 + sin(2pi x)",
  viscosity: 0.0007,
  nodes: 128,
  boundary: "periodic",
  endTime: 0.5,
};

/** Nicoud's equation, u_t + (u²)_x = 0, runs at twice the speed, so his times are half of these. */
export const energySplit: Preset<Params> = {
  id: "energy",
  name: "Only one split keeps the energy (after Nicoud)",
  params: {
    initial: "sin(2pi x) + 0.5 cos(6pi x + 1) + 0.25 sin(14pi x)",
    viscosity: 0,
    nodes: 64,
    boundary: "periodic",
    form: "skew",
    dt: 2e-4,
    endTime: 0.08,
    rivals: { conservative: true, advective: true, swapped: true },
  },
  scheme: "cd2",
  integrator: "rk4",
  view: "drift",
};

const race: Race<Params> = {
  param: "form",
  labelOf: ({ form, rivals }, scheme) =>
    switchedOn(rivals).length > 0 ? `${labelAmong(forms, form)} (${scheme})` : scheme,
};

export const burgers1d: Problem<typeof params> = {
  id: "burgers-1d",
  name: "Burgers in 1D",
  summary:
    "A wave steepens until viscosity holds its front. The Cole–Hopf transform gives the exact solution.",
  equation: String.raw`\frac{\partial u}{\partial t} + u\,\frac{\partial u}{\partial x} = \nu\,\frac{\partial^2 u}{\partial x^2}`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets: [
    steepeningSine,
    {
      id: "thin-front",
      name: "A front thinner than the grid",
      params: { ...thinFront, filter: params.filter.default },
    },
    {
      id: "filtered",
      name: "The same front, filtered",
      params: { ...thinFront, filter: { id: "f8", alpha: 0.3, ends: "one-sided" } },
    },
    energySplit,
  ],
  refinement: { params: { nodes: 193, viscosity: 0.005, endTime: 0.5, dt: 0.001 } },
  race,
  load: () => import("./solver.ts"),
};
