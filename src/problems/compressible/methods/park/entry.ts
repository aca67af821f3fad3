import { choiceOption, numberOption } from "../../../../input/options.ts";
import { schemeOption } from "../../../../schemes/choice.ts";
import { filterOption } from "../../../../schemes/filter.ts";
import type { MethodEntry } from "../entry.ts";

export const parkConstants = {
  splitting: choiceOption({
    label: "Splitting",
    help: "How the flux is parted for the upwind scheme. Without one it is differentiated centrally, by the Padé scheme COM4.",
    choices: [
      { value: "local", label: "Local Lax-Friedrichs" },
      { value: "van-leer", label: "Van Leer" },
      { value: "none", label: "None: central" },
    ],
    default: "local",
    common: true,
  }),
  upwind: schemeOption({
    label: "Upwind scheme",
    help: "For the two halves of a split flux.",
    default: "cud",
  }),
  stepping: choiceOption({
    label: "Stepping",
    help: "RK3, or the Crank-Nicolson rule factored into block-tridiagonal solves, for a periodic flow of a perfect gas.",
    choices: [
      { value: "explicit", label: "Explicit" },
      { value: "implicit", label: "Factored implicit" },
    ],
    default: "explicit",
  }),
  subiterations: numberOption({
    label: "Subiterations",
    help: "Of an implicit step. Each removes more of the error of linearising and factoring.",
    default: 3,
    integer: true,
    min: 1,
    max: 50,
    slider: [1, 8],
  }),
  filter: filterOption({ label: "Filter", help: "Applied to the conserved variables after each step." }),
};

export const park: MethodEntry<typeof parkConstants> = {
  id: "park",
  name: "Park",
  summary:
    "Split fluxes by a linear upwind scheme, with explicit or factored implicit steps. It has no sensor for shocks.",
  constants: parkConstants,
  order: 3,
  load: () => import("./method.ts"),
};
