import { z } from "zod";
import { choiceOption, numberOption, option, type Option, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import { labelAmong, switchesOption } from "../../race.ts";
import { methodOptions, withScheme } from "../methods/index.ts";
import { lineNodesOption } from "../tube/options.ts";

const CORRECTIONS = [
  { value: "on", label: "Corrected" },
  { value: "off", label: "Uncorrected" },
] as const;

function perSpecies(
  label: string,
  help: string,
  values: number[],
  min: number,
  max: number,
): Option<number[]> {
  return option<number[]>(
    { label, help, default: values, common: true },
    { type: "numbers" },
    z.array(z.number().min(min).max(max)).min(2).max(6),
    `2 to 6 numbers from ${min} to ${max}, one for each species`,
  );
}

const params = {
  correction: choiceOption({
    label: "Fluxes",
    help: "The correction velocity makes the species' fluxes sum to zero.",
    choices: CORRECTIONS,
    default: "on",
    common: true,
  }),
  rivals: switchesOption({ label: "Race against", help: "The other choice, to run beside it." }, CORRECTIONS),
  molarMasses: perSpecies("Molar masses", "Only their ratios count.", [4, 28, 44], 1, 400),
  gammas: perSpecies("$γ_k$", "Each species' ratio of specific heats.", [1.667, 1.4, 1.3], 1.01, 3),
  schmidts: perSpecies("$Sc_k$", "Each species' Schmidt number.", [0.3, 0.75, 1], 0.05, 100),
  viscosity: numberOption({
    label: "$μ$",
    help: "The mixture's viscosity, which is uniform.",
    default: 0.002,
    above: 0,
    max: 0.1,
  }),
  prandtl: numberOption({
    label: "$Pr$",
    help: "The mixture's Prandtl number.",
    default: 0.72,
    min: 0.05,
    max: 100,
  }),
  sharpness: numberOption({
    label: "Sharpness",
    help: "Of the bands in which the species start. At 0 they are already mixed.",
    default: 2,
    min: 0,
    max: 8,
  }),
  nodes: lineNodesOption(64),
  faces: methodOptions.faces,
  cfl: methodOptions.cfl,
  dt: methodOptions.dt,
  endTime: endTimeOption(2),
};

export type Params = ValuesOf<typeof params>;

export const threeSpecies: Preset<Params> = {
  id: "three",
  name: "Three gases, with and without the correction velocity",
  params: { rivals: { off: true } },
  view: "sum",
};

export const binaryLimit: Preset<Params> = {
  id: "binary",
  name: "Two gases of one molar mass, over the exact solution",
  params: { molarMasses: [28, 28], gammas: [1.4, 1.2], schmidts: [0.75, 0.75] },
};

export const speciesDiffusion: Problem<typeof params> = {
  scheme: "lele6",
  integrator: "rk4",
  id: "species-diffusion",
  name: "Diffusion of several species",
  summary:
    "Bands of different gases mix round a periodic line. Each diffuses at its own rate, so only a correction velocity keeps the mass fractions summing to 1.",
  equation: String.raw`\mathbf J_k = -\rho\,\Big(D_k \frac{W_k}{W} \nabla X_k - Y_k \mathbf V_c\Big), \quad \mathbf V_c = \sum_k D_k \frac{W_k}{W} \nabla X_k`,
  params,
  presets: [
    { id: "mixing", name: "Helium, nitrogen and carbon dioxide mix", params: {} },
    threeSpecies,
    binaryLimit,
  ],
  race: {
    param: "correction",
    labelOf: ({ correction }, scheme) => withScheme(labelAmong(CORRECTIONS, correction), scheme),
  },
  unused: ({ dt }) => (dt === null ? [] : ["cfl"]),
  refinement: {
    params: { ...binaryLimit.params, sharpness: 1, endTime: 0.2 },
    periodic: () => true,
    field: "fraction1",
  },
  load: () => import("./solver.ts"),
};
