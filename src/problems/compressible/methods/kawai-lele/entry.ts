import { choiceOption } from "../../../../input/options.ts";
import { filterOption } from "../../../../schemes/filter.ts";
import { constantOption } from "../constant.ts";
import type { MethodEntry } from "../entry.ts";

export const kawaiLeleConstants = {
  bulk: {
    ...constantOption("$C_β$", "Artificial bulk viscosity, which spreads shocks.", 1, 0.05),
    common: true,
  },
  shear: constantOption("$C_μ$", "Artificial shear viscosity, which damps unresolved eddies.", 0.002, 0.0001),
  conductivity: constantOption("$C_κ$", "Artificial conductivity, which spreads contacts.", 0.01, 0.0005),
  species: constantOption(
    "$C_D$",
    "Artificial diffusivity of species, which spreads interfaces.",
    0.01,
    0.0005,
  ),
  bounds: constantOption("$C_Y$", "Diffusivity where a mass fraction leaves the range from 0 to 1.", 100, 5),
  variant: choiceOption({
    label: "Sensor",
    help: "The fourth derivative along each grid line, scaled by that line's spacing; or Cook's double Laplacian, scaled by the mean spacing.",
    choices: [
      { value: "ladg-c6", label: "LADG, compact of order 6" },
      { value: "ladg-c4", label: "LADG, compact of order 4" },
      { value: "ladg-e4", label: "LADG, explicit of order 4" },
      { value: "lad-c6", label: "LAD, double Laplacian" },
    ],
    default: "ladg-c6",
  }),
  viscous: choiceOption({
    label: "Viscous terms",
    help: "The expanded form damps the shortest wave. The first derivative applied twice conserves exactly.",
    choices: [
      { value: "expanded", label: "Expanded" },
      { value: "conservative", label: "Conservative" },
    ],
    default: "expanded",
  }),
  filter: filterOption({
    label: "Filter",
    help: "Applied to the conserved variables after each step.",
    // One-sided rows amplify some short waves, which grow without bound beside a held boundary in two dimensions.
    default: { id: "f8", alpha: 0.495, ends: "centred" },
  }),
};

export const kawaiLele: MethodEntry<typeof kawaiLeleConstants> = {
  id: "kawai-lele",
  name: "Kawai-Lele",
  summary:
    "Central compact differences, with artificial transport coefficients from fourth derivatives along the grid lines.",
  constants: kawaiLeleConstants,
  order: 5,
  load: () => import("./method.ts"),
};
