import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Problem } from "../../problem.ts";
import { methodOptions } from "../methods/index.ts";
import { byFiorinaLele } from "../methods/fiorina-lele/presets.ts";
import { planeNodesOption, planeProblem } from "../plane/options.ts";
import { smoothingOption } from "../tube/options.ts";

const params = {
  ...methodOptions,
  nodes: planeNodesOption([121, 37]),
  height: numberOption({
    label: "Height",
    help: "Of the domain, whose length is 4.",
    default: 1.2,
    min: 0.5,
    max: 4,
  }),
  top: choiceOption({
    label: "Shock at the top",
    help: "The paper imposes its profile. Continuing the computed one keeps a central method's pressure positive.",
    default: "continued",
    choices: [
      { value: "continued", label: "Continued" },
      { value: "imposed", label: "Imposed" },
    ],
  }),
  smoothing: { ...smoothingOption, default: 1.5 },
  endTime: endTimeOption(0.2),
};

export type Params = ValuesOf<typeof params>;

export const doubleMach: Problem<typeof params> = {
  ...planeProblem,
  id: "double-mach",
  name: "Double Mach reflection",
  summary:
    "A Mach 10 shock runs up a 30° wedge, here laid flat. It forms two triple points, and a jet along the wall.",
  params,
  presets: [
    { id: "coarse", name: "30 cells to the unit", params: {} },
    { id: "fiorina-lele", name: "By Fiorina and Lele's NVIDI", params: byFiorinaLele() },
    {
      id: "fine",
      name: "60 cells to the unit, as a schlieren",
      params: { nodes: [241, 73] },
      view: "schlieren",
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
