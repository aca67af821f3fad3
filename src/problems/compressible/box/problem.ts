import { choiceOption, numberOption, toggleOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import { boxOptions } from "../../incompressible/box/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { subgridModelNames } from "../../subgrid/catalogue.ts";
import { constantsOf, methodOptions, unusedByMethod } from "../methods/index.ts";
import { byJainMoin } from "../methods/jain-moin/presets.ts";
import { planeProblem } from "../plane/options.ts";
import { gammaOption } from "../tube/options.ts";

/** Those that need neither Fourier modes nor an equation of their own. */
const MODELS = ["none", "smagorinsky", "dynamic", "wale", "structure-function"] as const;

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fernandez" },
  flow: choiceOption({
    label: "Flow",
    help: "Turbulence counts time in eddy turnovers. The vortex has unit speed and length.",
    choices: [
      { value: "turbulence", label: "Decaying turbulence" },
      { value: "taylor-green", label: "Taylor-Green vortex" },
    ],
    default: "turbulence",
    common: true,
  }),
  nodes: numberOption({
    label: "Nodes a side",
    help: "Twice as many cost 16 times as much.",
    default: 32,
    integer: true,
    min: 10,
    max: 80,
    common: true,
  }),
  mach: numberOption({
    label: "Mach number",
    help: "Of the rms of the whole velocity in turbulence, and of the greatest speed in the vortex.",
    default: 0.6,
    min: 0.01,
    max: 3,
    common: true,
  }),
  model: choiceOption({
    ...boxOptions.model,
    choices: MODELS.map((value) => ({ value, label: subgridModelNames[value] })),
    default: "none",
  }),
  viscous: toggleOption({
    label: "Viscous",
    help: "The viscosity grows as the temperature to the power 3/4.",
    default: true,
  }),
  reynolds: numberOption({
    label: "$Re$",
    help: "In turbulence, on Taylor's microscale and the rms of one component.",
    default: 100,
    min: 0.1,
  }),
  prandtl: numberOption({
    label: "$Pr$",
    help: "The gas's Prandtl number.",
    default: 0.71,
    min: 0.01,
    max: 1000,
  }),
  subgridPrandtl: numberOption({
    label: "$Pr_t$",
    help: "The subgrid model's Prandtl number.",
    default: 0.9,
    min: 0.01,
    max: 1000,
  }),
  peakWavenumber: numberOption({
    label: "$k_0$",
    help: "Where the first spectrum, k⁴ exp(-2 (k/k₀)²), peaks.",
    default: 4,
    min: 1,
    max: 40,
  }),
  seed: numberOption({
    label: "Seed",
    help: "Chooses the first field.",
    default: 1,
    integer: true,
    min: 0,
    max: 2 ** 32 - 1,
  }),
  gamma: gammaOption,
  endTime: endTimeOption(4),
};

export type Params = ValuesOf<typeof params>;

export const decayingTurbulence: Preset<Params> = {
  id: "turbulence",
  name: "Decaying turbulence with shocklets (Fernandez et al.)",
  params: {},
  view: "spectrum",
};

export const inviscidTaylorGreen: Preset<Params> = {
  id: "taylor-green",
  name: "Inviscid Taylor-Green vortex (Fernandez et al.)",
  params: { flow: "taylor-green", mach: 0.1, viscous: false, endTime: 3 },
  view: "enstrophy",
};

export const switchedTurbulence: Preset<Params> = {
  id: "switches",
  name: "Switches spare the eddies (Jain and Moin, reduced)",
  params: { ...byJainMoin(), prandtl: 0.7, endTime: 1 },
  view: "enstrophy",
};

export const compressibleBox: Problem<typeof params> = {
  ...planeProblem,
  id: "compressible-box",
  name: "Compressible turbulence in a box",
  summary:
    "Eddies break down in a periodic cube. Shock capturing should hold the shocklets and leave the eddies alone.",
  equation: String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho \mathbf u,\ E) + \nabla \cdot \big(\rho \mathbf u,\ \rho \mathbf u \mathbf u + p I - \tau,\ (E + p)\,\mathbf u - \tau \mathbf u - \kappa \nabla T\big) = 0`,
  params,
  presets: [
    decayingTurbulence,
    inviscidTaylorGreen,
    switchedTurbulence,
    {
      id: "prandtl",
      name: "A constant Pr* damps the temperature",
      params: constantsOf("fernandez", { prandtlMach: "none" }),
      view: "temperatureVariance",
    },
    {
      id: "subgrid",
      name: "With the WALE subgrid model",
      params: { model: "wale", endTime: 2 },
      view: "spectrum",
    },
  ],
  unused: (given) => [
    ...unusedByMethod(given),
    ...(given.viscous ? [] : ["reynolds", "prandtl"]),
    ...(given.model === "none" ? ["subgridPrandtl"] : []),
    ...(given.flow === "turbulence" ? [] : ["peakWavenumber", "seed"]),
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
