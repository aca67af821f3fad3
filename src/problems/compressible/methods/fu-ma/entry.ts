import { numberOption, toggleOption } from "../../../../input/options.ts";
import type { MethodEntry } from "../entry.ts";

export const fuMaConstants = {
  control: toggleOption({
    label: "Group velocity control",
    help: "The diffusion analogy, which damps short waves and steers them towards a shock.",
    default: true,
    common: true,
  }),
  floor: numberOption({
    label: "$ε$",
    help: "A change of flux between nodes counts as smooth below this share of the flux's own size. Far less lets the control feed on its own noise.",
    default: 0.3,
    min: 1e-12,
    max: 1000,
    slider: [0.01, 1],
    step: 0.01,
  }),
};

export const fuMa: MethodEntry<typeof fuMaConstants> = {
  id: "fu-ma",
  name: "Fu-Ma",
  summary:
    "Steger-Warming splitting and upwind compact differences of fifth order, with group velocity control.",
  constants: fuMaConstants,
  order: 5,
  load: () => import("./method.ts"),
};
