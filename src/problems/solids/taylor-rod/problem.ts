import { groupOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";
import { cellsOption, materialOptions, SOLID_EQUATION, solidNumerics, solidOptions } from "../options.ts";

const params = {
  nodes: cellsOption([192, 32]),
  speed: numberOption({
    label: "Speed",
    help: "Of each rod towards the other, in mm/µs.",
    default: 0.1975,
    min: 0,
    max: 1,
    common: true,
  }),
  rod: groupOption(
    { label: "Rod", help: "In g/cm³ and GPa. Copper by default." },
    materialOptions({ density: 8.924, shearModulus: 48.5, yieldStress: 0.45, gamma: 4.54, pInfinity: 29.9 }),
  ),
  ...solidOptions({ thickness: 2, endTime: 52, cfl: 1 }),
};

export type Params = ValuesOf<typeof params>;

export const taylorRod: Problem<typeof params> = {
  ...solidNumerics,
  id: "taylor-rod",
  name: "Taylor rod",
  summary:
    "A copper rod strikes its twin under water and mushrooms. $x$ runs along the axis and $y$ is the radius, in mm; time is in µs.",
  equation: SOLID_EQUATION,
  params,
  presets: [
    { id: "paper", name: "Rod on rod at 197.5 m/s (Ghaisas et al.; reduced, qualitative)", params: {} },
    {
      id: "yield",
      name: "The plastic zone spreads (qualitative)",
      params: { endTime: 12 },
      view: "yieldShare",
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
