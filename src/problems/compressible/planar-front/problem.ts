import { choiceOption, numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { constantsOf, methodOptions } from "../methods/index.ts";
import {
  heldLayersOption,
  meanSpacing,
  meshOption,
  planeNodesOption,
  planeProblem,
} from "../plane/options.ts";
import { smoothingOption } from "../tube/options.ts";

const params = {
  ...methodOptions,
  flow: choiceOption({
    label: "Flow",
    help: "A shock tube, or a front at rest: a Mach 2 shock, a tenfold jump of temperature, or a jump of mass fraction.",
    choices: [
      { value: "sod", label: "Sod's tube" },
      { value: "lax", label: "Lax's tube" },
      { value: "shock", label: "Stationary shock" },
      { value: "contact", label: "Stationary contact" },
      { value: "interface", label: "Stationary interface" },
    ],
    default: "sod",
    common: true,
  }),
  mesh: meshOption,
  aspectRatio: numberOption({
    label: "Aspect ratio",
    help: "The height of a cell over its width, before the mesh is bent.",
    default: 5,
    min: 0.1,
    max: 100,
    slider: [1, 10],
    step: 0.5,
    common: true,
  }),
  nodes: planeNodesOption([201, 10]),
  smoothing: smoothingOption,
  heldLayers: heldLayersOption(4),
  endTime: optionalNumber({
    label: "End time",
    help: "By default 0.2 for Sod's tube, 0.13 for Lax's and 2 for a front at rest.",
    unset: "the flow's",
    min: 0,
  }),
};

export type Params = ValuesOf<typeof params>;

export const longCells: Preset<Params> = {
  id: "ladg",
  name: "Sod on long cells: LADG stays sharp",
  params: {},
};

export const longCellsLad: Preset<Params> = {
  id: "lad",
  name: "Sod on long cells: LAD smears",
  params: meanSpacing,
};

/** As in the paper, the coefficients that a front does not test are off. */
function onWavyMesh(
  flow: Params["flow"],
  constants: Record<string, number>,
  smoothing: number = 0,
): Preset<Params> {
  return {
    id: `wavy-${flow}`,
    name: `Stationary ${flow} on a wavy mesh`,
    params: {
      flow,
      mesh: "wavy",
      aspectRatio: 1,
      nodes: [51, 25],
      smoothing,
      ...constantsOf("kawai-lele", constants),
    },
  };
}

export const wavyShock: Preset<Params> = onWavyMesh("shock", { conductivity: 0 });
export const wavyContact: Preset<Params> = onWavyMesh("contact", { bulk: 0, shear: 0 }, 1);
export const wavyInterface: Preset<Params> = onWavyMesh("interface", { bulk: 0, shear: 0, conductivity: 0 });

export const planarFront: Problem<typeof params> = {
  ...planeProblem,
  id: "planar-front",
  name: "Plane front on a distorted mesh",
  summary: "A flow that depends on $x$ alone, on long or skewed cells. The mesh should leave no mark on it.",
  params,
  presets: [longCells, longCellsLad, wavyShock, wavyContact, wavyInterface],
  refinement: false,
  load: () => import("./solver.ts"),
};
