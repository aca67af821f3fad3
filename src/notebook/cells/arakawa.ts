/** The cell that maps the dispersion of inertia-gravity waves on the Arakawa grids. */
import { ANALYSED_GRIDS } from "../../analysis/arakawa/grids.ts";
import { choiceOption, numberOption, optionalNumber, type ValuesOf } from "../../input/options.ts";
import { schemeOption } from "../../schemes/choice.ts";
import { integratorOption } from "../../time/catalogue.ts";
import type { CellKind } from "../cell.ts";
import { khOption } from "./analysis-parts.ts";
import { compareOption, toleranceOption } from "./error-maps.ts";

const options = {
  scheme: schemeOption({
    label: "Scheme",
    help: "It brings the staggered derivative and the interpolation that go with it.",
    default: "scfdm6",
    common: true,
  }),
  compare: compareOption,
  grid: choiceOption({
    label: "Grid",
    help: "One grid with its group velocity, or the frequency error of all six.",
    choices: [...ANALYSED_GRIDS.map((value) => ({ value, label: value })), { value: "all", label: "All" }],
    default: "C",
    common: true,
  }),
  radius: numberOption({
    label: "$λ/h$",
    help: "The Rossby radius √(gH)/f in grid spacings. Below 1 rotation rules even the short waves.",
    default: 2,
    min: 1e-3,
    max: 1e12,
    slider: [0.1, 4],
    step: 0.01,
    common: true,
  }),
  kxh: { ...khOption, label: "$k_x h$", default: Math.PI / 2, common: false },
  kyh: { ...khOption, label: "$k_y h$", default: Math.PI / 4, common: false },
  tolerance: toleranceOption(10, "The error in frequency that bounds the good region."),
  cfl: optionalNumber({
    label: "$N_c$",
    help: "c dt/h, with c = √(gH). Giving it adds the integrator's error.",
    unset: "exact time",
    min: 1e-6,
    max: 100,
    slider: [0.01, 2],
    step: 0.01,
  }),
  integrator: integratorOption({ label: "Integrator", help: "The method in time.", default: "rk4" }),
};

export type ArakawaValues = ValuesOf<typeof options>;

export const arakawaCell: CellKind<typeof options> = {
  kind: "arakawa",
  name: "Arakawa grids",
  purpose: "The frequency and group velocity of inertia-gravity waves on grids A to E and Z.",
  options: () => options,
  presets: [
    { id: "six-grids", name: "Six grids (Esfahanian et al.)", options: { grid: "all" } },
    { id: "orders", name: "Orders 6, 4 and 2 on the C grid", options: { compare: ["pade4", "cd2"] } },
    { id: "coarse", name: "An unresolved Rossby radius", options: { grid: "all", radius: 0.5 } },
    {
      id: "q-waves",
      name: "q-waves on the A grid (Sagaut et al.)",
      options: {
        scheme: { id: "oucs3", params: { eta: 0 } },
        grid: "A",
        radius: 1e6,
        cfl: 0.2,
        kxh: 1.4,
        kyh: 1.4,
      },
    },
    {
      id: "oscs",
      name: "OSCS on the C grid (Sagaut et al.)",
      options: { scheme: "oscs", radius: 1e6, cfl: 0.2, kxh: 1.4, kyh: 1.4 },
    },
  ],
  evaluate: async (values, context) => (await import("./arakawa-study.ts")).studyGrids(values, context),
};
