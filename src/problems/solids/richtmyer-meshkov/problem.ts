import { numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";
import { cellsOption, SOLID_EQUATION, solidNumerics, solidOptions } from "../options.ts";

const params = {
  nodes: cellsOption([192, 32]),
  amplitude: numberOption({
    label: "Amplitude",
    help: "Of the ripple on the interface, whose wavelength is 1/2.",
    default: 0.1 / Math.PI,
    min: 0,
    max: 0.25,
  }),
  strength: numberOption({
    label: "Strength",
    help: "Multiplies both yield stresses. At 0 the metals are fluids; when strong they arrest the ripple.",
    default: 1,
    min: 0,
    max: 100,
    common: true,
  }),
  ...solidOptions({ thickness: 1.5, endTime: 4, cfl: 1 }),
};

export type Params = ValuesOf<typeof params>;

export const richtmyerMeshkov: Problem<typeof params> = {
  ...solidNumerics,
  id: "solid-richtmyer-meshkov",
  name: "Richtmyer-Meshkov instability of metals",
  summary:
    "A shock passes from copper into aluminium through a rippled interface, and returns from a wall. The ripple inverts and grows.",
  equation: SOLID_EQUATION,
  params,
  presets: [
    { id: "paper", name: "Copper into aluminium (Ghaisas et al.; reduced, qualitative)", params: {} },
    {
      id: "strong",
      name: "Fifty times the strength (qualitative)",
      params: { strength: 50, endTime: 2 },
      view: "growth",
    },
    {
      id: "both",
      name: "The formulations' difference (qualitative)",
      params: { formulation: "both", endTime: 1.5 },
      view: "difference",
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
