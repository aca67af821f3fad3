import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { cudWith } from "../../../schemes/catalogue/zhong.ts";
import type { Preset, Problem } from "../../problem.ts";
import { BOX_EQUATION, boxOptions, unusedInBox } from "../box/options.ts";

const params = {
  ...boxOptions,
  model: { ...boxOptions.model, default: "spectral" as typeof boxOptions.model.default },
  dt: { ...boxOptions.dt, label: "$Δt$, s" },
  seed: numberOption({
    label: "Seed",
    help: "Chooses the random phases of the first field.",
    default: 1,
    integer: true,
    min: 0,
    max: 2 ** 32 - 1,
  }),
  endStation: choiceOption({
    label: "Last station",
    help: "The run starts at t U₀/M = 42 and ends at this one.",
    choices: [
      { value: 98, label: "98" },
      { value: 171, label: "171" },
    ],
    default: 171,
  }),
};

export type Params = ValuesOf<typeof params>;

export const spectralLes: Preset<Params> = {
  id: "spectral",
  name: "Dealiased spectral LES (Park et al.)",
  params: { dealias: true },
  scheme: "fourier",
};

export const withoutModel: Preset<Params> = {
  id: "no-model",
  name: "No model: energy piles up",
  params: { model: "none", dealias: true, endStation: 98 },
  scheme: "fourier",
};

export const implicitLes: Preset<Params> = {
  id: "implicit",
  name: "Implicit LES: upwinding for a model",
  params: { model: "none" },
  scheme: cudWith(1.5),
};

export const dynamicLes: Preset<Params> = {
  id: "dynamic",
  name: "Dynamic Smagorinsky model",
  params: { model: "dynamic", endStation: 98 },
};

export const boxLes: Problem<typeof params> = {
  id: "box-les",
  name: "Grid turbulence, LES",
  summary:
    "Turbulence decays in a periodic box, against the spectra that Comte-Bellot and Corrsin measured behind a grid.",
  equation: BOX_EQUATION,
  params,
  scheme: "pade4",
  integrator: "rk3",
  unused: unusedInBox,
  presets: [
    { id: "compact", name: "Compact scheme, skew-symmetric (Park et al.)", params: {} },
    spectralLes,
    {
      id: "upwind",
      name: "Upwinding drains the short waves",
      params: { form: "divergence", endStation: 98 },
      compare: [cudWith(0.25), cudWith(1.5)],
    },
    dynamicLes,
    implicitLes,
    {
      id: "weno",
      name: "Implicit LES by WENO5",
      params: { model: "none", weno: true, endStation: 98 },
      scheme: "ud5",
    },
    withoutModel,
    {
      id: "wide",
      name: "A wide second derivative spares the cut-off (Nicoud)",
      params: { model: "smagorinsky", diffusion: "scheme", endStation: 98 },
      scheme: "cd4",
      compare: [{ id: "cd4", second: "twice" }],
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
