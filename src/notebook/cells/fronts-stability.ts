/** The cell that shows where Radwan's two methods for Burgers' equation are stable. */
import { choiceOption, numberOption, type ValuesOf } from "../../input/options.ts";
import { methods } from "../../problems/waves/burgers-fronts/methods.ts";
import type { CellKind, CellOutput } from "../cell.ts";
import { khOption } from "./analysis-parts.ts";

const options = {
  method: choiceOption({
    label: "Method",
    help: "Du Fort–Frankel is mapped in two dimensions, and the compact scheme on a line.",
    choices: methods,
    default: "dufort-frankel",
    common: true,
  }),
  cfl: numberOption({
    label: "$N_c$",
    help: "The local speed times the time step over the spacing, along each axis.",
    default: 0.25,
    min: 0,
    max: 1e4,
    slider: [0, 1],
    step: 0.01,
    common: true,
  }),
  diffusionNumber: numberOption({
    label: "$d$",
    help: "The viscosity times the time step over the square of the spacing, along each axis.",
    default: 0.1,
    min: 0,
    max: 1e4,
    slider: [0, 1],
    step: 0.01,
    common: true,
  }),
  kh: { ...khOption, label: "$k_x h$", default: Math.PI / 2, common: false },
  khY: { ...khOption, label: "$k_y h$", default: Math.PI / 2, common: false },
};

export type FrontsStabilityValues = ValuesOf<typeof options>;

export const frontsStabilityCell: CellKind<typeof options> = {
  kind: "fronts-stability",
  name: "Du Fort–Frankel and two-point",
  purpose:
    "What one step of Radwan's methods for Burgers' equation does to each wave: the growth factor $χ$.",
  presets: [
    {
      id: "convection",
      name: "Too long a step (Radwan)",
      options: { method: "dufort-frankel", cfl: 1, diffusionNumber: 0.5 },
    },
    {
      id: "neutral",
      name: "Not quite neutral (Radwan)",
      options: { method: "dufort-frankel", cfl: 0.25, diffusionNumber: 0.01, kh: Math.PI, khY: Math.PI },
    },
    { id: "stabilised", name: "Stabilised", options: { method: "stabilised" } },
    { id: "compact", name: "The two-point scheme", options: { method: "compact" } },
  ],
  options: () => options,
  evaluate: async (values: FrontsStabilityValues): Promise<CellOutput> =>
    (await import("./fronts-stability-study.ts")).studyFronts(values),
};
