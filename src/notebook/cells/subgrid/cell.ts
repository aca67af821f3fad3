/** The cell that compares the subgrid models on flows given by formulas. */
import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { smagorinskyConstant } from "../../../problems/subgrid/constants.ts";
import { schemeOption } from "../../../schemes/choice.ts";
import type { CellKind } from "../../cell.ts";
import { hiding } from "../analysis-parts.ts";

const options = {
  flow: choiceOption({
    label: "Flow",
    help: "The velocity field that the models are given.",
    choices: [
      { value: "wall", label: "Streaks at a wall" },
      { value: "vortex", label: "Periodic vortices" },
      { value: "linear", label: "Uniform gradient" },
    ],
    default: "wall",
    common: true,
  }),
  fluctuation: numberOption({
    label: "Fluctuation",
    help: "The strength of the streaks. At 1 they are like those of turbulence; at 0 the flow is laminar.",
    default: 1,
    min: 0,
    max: 10,
    slider: [0, 2],
    step: 0.01,
    common: true,
  }),
  strain: numberOption({
    label: "$∂v/∂x$",
    help: "With ∂u/∂y = 1: solid rotation at -1, pure shear at 0 and pure strain at 1.",
    default: 0,
    min: -1,
    max: 1,
    slider: [-1, 1],
    step: 0.01,
    common: true,
  }),
  scheme: schemeOption({
    label: "Scheme",
    help: "It differentiates the vortices.",
    default: "lele6",
    common: true,
  }),
  constant: numberOption({
    label: "$C_s$",
    help: "Smagorinsky's constant: 0.18 in isotropic turbulence, about 0.1 in channels.",
    default: smagorinskyConstant,
    min: 0.001,
    max: 1,
    slider: [0.05, 0.3],
    step: 0.005,
    common: true,
  }),
  nodes: numberOption({
    label: "Nodes",
    help: "Along each periodic direction. They set the filter width.",
    default: 32,
    integer: true,
    min: 8,
    max: 64,
  }),
  testFilter: choiceOption({
    label: "Test filter",
    help: "The dynamic model's weights along each periodic direction.",
    choices: [
      { value: "trapezoid", label: "(1, 2, 1)/4" },
      { value: "simpson", label: "(1, 4, 1)/6" },
    ],
    default: "trapezoid",
  }),
};

export type SubgridValues = ValuesOf<typeof options>;

const atWall = hiding(options, "strain", "scheme");
const inVortex = hiding(options, "strain", "fluctuation");
const linear = hiding(options, "fluctuation", "scheme", "nodes", "testFilter");

export const subgridCell: CellKind<typeof options> = {
  kind: "subgrid",
  name: "Subgrid models",
  purpose: "The eddy viscosity of each model near a wall, in vortices, and in shear and rotation.",
  options: ({ flow }) => (flow === "vortex" ? inVortex : flow === "linear" ? linear : atWall),
  presets: [
    { id: "wall", name: "Towards a wall", options: {} },
    { id: "laminar", name: "A laminar wall layer", options: { fluctuation: 0 } },
    { id: "vortex", name: "Where each model acts", options: { flow: "vortex" } },
    { id: "linear", name: "Rotation, shear and strain", options: { flow: "linear" } },
  ],
  evaluate: async (values, context) => (await import("./study.ts")).studyModels(values, context),
};
