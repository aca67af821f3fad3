import { choiceOption, toggleOption } from "../../../../input/options.ts";
import { constantOption } from "../constant.ts";
import type { MethodEntry } from "../entry.ts";

export const fiorinaLeleConstants = {
  variant: choiceOption({
    label: "Model",
    help: "NVI has artificial viscosity alone in the flow's equations. NVIDI diffuses the density too.",
    choices: [
      { value: "nvidi", label: "NVIDI" },
      { value: "nvi", label: "NVI" },
    ],
    default: "nvidi",
  }),
  bulk: {
    ...constantOption(
      "$C_μ$",
      "Artificial viscosity, which spreads shocks. Beyond one dimension it is the bulk one.",
      1,
      0.01,
    ),
    common: true,
  },
  mass: constantOption(
    "$C_ρ$",
    "NVIDI's diffusivity of density, where the entropy is rough. It spreads contacts.",
    0.01,
    0.0005,
  ),
  species: constantOption("$C_Y$", "Diffusivity of species, where the entropy is rough.", 0.05, 0.0025),
  shear: constantOption("$C_s$", "Artificial shear viscosity, in two and three dimensions.", 0.002, 0.0001),
  sensor: choiceOption({
    label: "Fourth derivative",
    help: "The sensors are fourth derivatives of a gradient. The paper does not say how they are formed.",
    choices: [
      { value: "twice", label: "Second derivative twice" },
      { value: "e4", label: "Explicit, along grid lines" },
    ],
    default: "twice",
  }),
  filter: choiceOption({
    label: "Filter",
    help: "Of order 8, after each step. Automatic is Cook and Cabot's pentadiagonal one on a line, and otherwise the tridiagonal F8.",
    choices: [
      { value: "auto", label: "Automatic" },
      { value: "pentadiagonal", label: "Pentadiagonal" },
      { value: "tridiagonal", label: "Tridiagonal" },
      { value: "none", label: "None" },
    ],
    default: "auto",
  }),
  consistent: toggleOption({
    label: "Mass carries momentum",
    help: "Lets the diffused mass take its momentum, kinetic energy and species along, as Jain and Moin do. A uniform stream then stays uniform.",
    default: false,
  }),
};

export const fiorinaLele: MethodEntry<typeof fiorinaLeleConstants> = {
  id: "fiorina-lele",
  name: "Fiorina-Lele",
  summary:
    "Central compact differences, with a viscosity from the fifth derivative of velocity and a diffusivity from that of entropy.",
  constants: fiorinaLeleConstants,
  order: 6,
  load: () => import("./method.ts"),
};
