import { choiceOption, toggleOption } from "../../../../input/options.ts";
import type { MethodEntry } from "../entry.ts";

const weno5Constants = {
  splitting: choiceOption({
    label: "Splitting",
    help: "Lax-Friedrichs with each wave's greatest speed in the stencil, or with the greatest speed anywhere; or Van Leer's.",
    choices: [
      { value: "local", label: "Local Lax-Friedrichs" },
      { value: "global", label: "Global Lax-Friedrichs" },
      { value: "van-leer", label: "Van Leer" },
    ],
    default: "local",
    common: true,
  }),
  variables: choiceOption({
    label: "Reconstruct",
    help: "Wave by wave, or each conserved variable by itself, which is cheaper and leaves small wiggles.",
    choices: [
      { value: "characteristic", label: "Characteristic variables" },
      { value: "conserved", label: "Conserved variables" },
    ],
    default: "characteristic",
  }),
  positivity: toggleOption({
    label: "Keep positive",
    help: "The flux limiter of Hu, Adams and Shu. It acts only where density or pressure could turn negative.",
    default: true,
  }),
};

export const weno5: MethodEntry<typeof weno5Constants> = {
  id: "weno5",
  name: "WENO5",
  summary:
    "The baseline: Jiang and Shu's weighted upwind fluxes, limited to keep density and pressure positive.",
  constants: weno5Constants,
  order: 5,
  load: () => import("./method.ts"),
};
