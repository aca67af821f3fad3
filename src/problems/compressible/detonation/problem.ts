import { choiceOption, intervalOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import {
  constantsOf,
  methodOptions,
  methodRace,
  unusedByMethod,
  methodsOwnNumerics,
} from "../methods/index.ts";
import { gammaOption, lineNodesOption, smoothingOption } from "../tube/options.ts";

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fiorina-lele" },
  nodes: lineNodesOption(401),
  start: choiceOption({
    label: "Start",
    help: "The exact steady wave, or a bare jump from fresh to burnt gas, which must build its own spike.",
    choices: [
      { value: "znd", label: "ZND profile" },
      { value: "step", label: "Step" },
    ],
    default: "znd",
    common: true,
  }),
  heatRelease: numberOption({
    label: "$q_0$",
    help: "Per unit mass, over the fresh gas's p/ρ.",
    default: 25,
    min: 0.01,
    max: 1000,
  }),
  activationEnergy: numberOption({
    label: "$E$",
    help: "In the rate K₀ ρ c exp(-E/T), with T = p/ρ.",
    default: 25,
    min: 0,
    max: 100,
  }),
  rateConstant: numberOption({
    label: "$K_0$",
    help: "It sets the length of the reaction zone.",
    default: 50_000,
    min: 1e-6,
    max: 1e12,
  }),
  overdrive: numberOption({
    label: "Overdrive",
    help: "The square of the wave's speed over Chapman and Jouguet's.",
    default: 1,
    min: 1,
    max: 10,
  }),
  gamma: gammaOption,
  domain: intervalOption({
    label: "Domain",
    help: "It moves with the wave, whose shock is at 0.",
    default: [-0.008, 0.004],
  }),
  smoothing: { ...smoothingOption, default: 1.5 },
  endTime: endTimeOption(0.001),
};

export type Params = ValuesOf<typeof params>;

export const chapmanJouguet: Preset<Params> = {
  id: "chapman-jouguet",
  name: "Chapman-Jouguet wave (Fiorina and Lele)",
  params: { nodes: 801 },
  view: "pressure",
};

export const detonation1d: Problem<typeof params> = {
  ...methodsOwnNumerics,
  id: "detonation-1d",
  name: "Detonation",
  summary:
    "A shock ignites the gas, whose heat drives the shock. Seen from the wave, the exact ZND profile stands still.",
  equation: String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho u,\ \mathcal E,\ \rho c) + \frac{\partial}{\partial x}\,\big(\rho u,\ \rho u^2 + p,\ (\mathcal E + p)\,u,\ \rho u c\big) = \big(0,\ 0,\ 0,\ -K_0\,\rho c\, e^{-E/T}\big)`,
  params,
  presets: [
    chapmanJouguet,
    { id: "rate", name: "The rate of reaction on half the nodes", params: {}, view: "rate" },
    {
      id: "nvi",
      name: "Without the diffusivity of density (NVI)",
      params: constantsOf("fiorina-lele", { variant: "nvi" }),
      view: "density",
    },
    {
      id: "step",
      name: "From a bare step, the spike builds up",
      params: { start: "step", domain: [-0.02, 0.004], nodes: 601, endTime: 0.003 },
      view: "pressure",
    },
  ],
  race: methodRace,
  unused: unusedByMethod,
  refinement: false,
  load: () => import("./solver.ts"),
};
