import { choiceOption, numberOption, toggleOption } from "../../../../input/options.ts";
import { filterOption } from "../../../../schemes/filter.ts";
import { constantOption } from "../constant.ts";
import type { MethodEntry } from "../entry.ts";

export const fernandezConstants = {
  bulk: {
    ...constantOption("$k_β$", "Artificial bulk viscosity, where the shock sensor fires.", 1.5, 0.05),
    common: true,
  },
  resolution: numberOption({
    label: "$m$",
    help: "The resolution length, in node spacings. It scales both the sensors and the coefficients.",
    default: 1.5,
    above: 0,
    max: 100,
    slider: [0.5, 4],
    step: 0.1,
  }),
  conductivity: constantOption("$k_κ$", "Artificial conductivity, where the thermal sensor fires.", 1, 0.05),
  shear: constantOption("$k_μ$", "Artificial shear viscosity, where the shear sensor fires.", 1, 0.05),
  limiter: choiceOption({
    label: "Limiter",
    help: "The paper's smooth one is not quite zero at rest, which leaves a first-order viscosity in smooth flow.",
    choices: [
      { value: "smooth", label: "Smooth" },
      { value: "hard", label: "Hard" },
    ],
    default: "smooth",
  }),
  prandtl: numberOption({
    label: "$Pr^*$",
    help: "The artificial Prandtl number of a hypersonic shock.",
    default: 0.9,
    min: 0.01,
    max: 1e6,
    slider: [0.1, 3],
    step: 0.05,
  }),
  prandtlMach: choiceOption({
    label: "$Pr^*$ follows",
    help: "The Mach number below 3 of which shocks cease to conduct heat.",
    choices: [
      { value: "local", label: "The local Mach number" },
      { value: "reference", label: "The reference Mach number" },
      { value: "none", label: "Nothing: it is constant" },
    ],
    default: "local",
  }),
  referenceMach: numberOption({
    label: "Reference Mach",
    help: "Used only where the Prandtl number follows it.",
    default: 3,
    min: 0,
    max: 100,
  }),
  frozen: toggleOption({
    label: "Frozen over a step",
    help: "Finds the coefficients once a step, as the paper does, and not at every stage.",
    default: true,
  }),
  atSlipWalls: toggleOption({
    label: "Acts at slip walls",
    help: "The paper switches the coefficients off beside a slip wall. That suits only walls that no shock touches.",
    default: true,
  }),
  filter: filterOption({
    label: "Filter",
    help: "Applied to the conserved variables after each step. The sensors cannot see the two-point wave.",
    default: { id: "f8", alpha: 0.495, ends: "centred" },
  }),
};

export const fernandez: MethodEntry<typeof fernandezConstants> = {
  id: "fernandez",
  name: "Fernandez",
  summary:
    "Central compact differences, with bulk viscosity, conductivity and shear viscosity from three sensors of first derivatives.",
  constants: fernandezConstants,
  order: 6,
  smooth: { limiter: "hard" },
  load: () => import("./method.ts"),
};
