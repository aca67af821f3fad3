import { choiceOption, toggleOption } from "../../../../input/options.ts";
import type { MethodEntry } from "../entry.ts";

export const ficoConstants = {
  limiter: choiceOption({
    label: "Limiter",
    help: "Type A is a minmod. Type B also bounds the increment by 2bc/(|a| + |c|); Van Leer's has |b| for |a| there.",
    choices: [
      { value: "b", label: "Type B" },
      { value: "a", label: "Type A" },
      { value: "van-leer", label: "Type B, Van Leer's denominator" },
      { value: "none", label: "None" },
      { value: "first-order", label: "First order" },
    ],
    default: "b",
    common: true,
  }),
  eigenvectors: choiceOption({
    label: "Eigenvectors",
    help: "The state whose waves are limited, or none to limit each conserved component.",
    choices: [
      { value: "roe", label: "Roe average" },
      { value: "upwind", label: "Upwind cell" },
      { value: "components", label: "Component by component" },
    ],
    default: "roe",
  }),
  splitting: choiceOption({
    label: "Splitting",
    help: "By the direction in which the molecules fly, or by that of the waves.",
    choices: [
      { value: "kinetic", label: "Kinetic" },
      { value: "steger-warming", label: "Steger-Warming" },
    ],
    default: "kinetic",
  }),
  viscous: choiceOption({
    label: "Viscous terms",
    help: "Split and reconstructed with the Euler flux, which needs the kinetic splitting; or by central differences.",
    choices: [
      { value: "kinetic", label: "In the kinetic flux (CU5-CC6-K)" },
      { value: "conservative", label: "Conservative (CU5-CC6)" },
      { value: "expanded", label: "Expanded (CU5-CC6-NC)" },
    ],
    default: "kinetic",
  }),
  positivity: toggleOption({
    label: "Keep positive",
    help: "Not in the paper: blends in Rusanov's flux at a face that would make a density or a pressure negative.",
    default: true,
  }),
};

export const fico: MethodEntry<typeof ficoConstants> = {
  id: "fico",
  name: "Fico",
  summary:
    "Fifth-order compact upwinding of split fluxes, limited wave by wave, with no filter or added diffusivity.",
  constants: ficoConstants,
  // The limiter clips extrema. Without it the order is 5.
  order: 2,
  load: () => import("./method.ts"),
};
