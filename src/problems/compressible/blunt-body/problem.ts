import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import { methodOptions } from "../methods/index.ts";
import { meanSpacing, planeNodesOption, planeProblem } from "../plane/options.ts";
import { gammaOption } from "../tube/options.ts";

const params = {
  ...methodOptions,
  mach: numberOption({
    label: "Mach number",
    help: "Of the free stream, whose speed of sound is 1. The body's radius is 1 too.",
    default: 3,
    above: 1,
    max: 50,
    slider: [2, 10],
    step: 0.1,
    common: true,
  }),
  nodes: planeNodesOption([41, 31], "round the body and towards it"),
  mesh: choiceOption({
    label: "Mesh",
    help: "The front of the body inside an ellipse, or the whole ring round it, wake included.",
    choices: [
      { value: "front", label: "Front" },
      { value: "ring", label: "Whole ring" },
    ],
    default: "front",
  }),
  reach: numberOption({
    label: "Reach of the mesh",
    help: "Its outer edge lies this many radii ahead of the body's centre. The ellipse lies twice as many aside.",
    default: 3,
    min: 1.2,
    max: 30,
  }),
  endTime: endTimeOption(8),
  gamma: gammaOption,
};

export type Params = ValuesOf<typeof params>;

export const machThree: Preset<Params> = {
  id: "mach-3",
  name: "Mach 3 cylinder",
  params: {},
  view: "pressure",
};

export const machThreeFine: Preset<Params> = {
  id: "mach-3-fine",
  name: "Mach 3 cylinder on Kawai and Lele's mesh",
  params: { nodes: [81, 61] },
  view: "pressure",
};

export const machFour: Preset<Params> = {
  id: "mach-4",
  name: "Mach 4 cylinder by limited upwinding (Fico, Emerson and Reese)",
  params: { method: "fico", mach: 4, nodes: [30, 30], reach: 2, endTime: 5 },
  view: "pressure",
};

export const bluntBody: Problem<typeof params> = {
  ...planeProblem,
  id: "blunt-body",
  name: "Blunt body in a supersonic stream",
  summary:
    "A cylinder starts at once in a supersonic stream. A bow shock leaves it, and comes to rest ahead of it.",
  params,
  presets: [
    machThree,
    machThreeFine,
    machFour,
    {
      id: "mean-spacing",
      name: "LAD's mean spacing smears the bow shock",
      params: meanSpacing,
      view: "pressure",
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
