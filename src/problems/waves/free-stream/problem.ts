import {
  choiceOption,
  expressionOption,
  numberOption,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";

function coordinateOption(name: string, formula: string): Option<string> {
  return expressionOption({
    label: `$${name}(ξ, η, ζ)$`,
    help: "A formula in xi, eta and zeta, which run from 0 to 1, and the amplitude A. In 2D, zeta is 1/4.",
    default: formula,
  });
}

const params = {
  amplitude: numberOption({
    label: "Waviness $A$",
    help: "The number that the mesh's formulas call A.",
    default: 0.05,
    slider: [0, 0.1],
    step: 0.001,
    common: true,
  }),
  dimensions: choiceOption({
    label: "Dimensions",
    help: "In two dimensions the two forms of the metrics are the same.",
    choices: [
      { value: 2, label: "2D" },
      { value: 3, label: "3D" },
    ],
    default: 3,
    common: true,
  }),
  nodes: numberOption({
    label: "Nodes",
    help: "Grid points along each axis.",
    default: 21,
    integer: true,
    min: 2,
    max: 1024,
  }),
  x: coordinateOption("x", "xi + A sin(2pi eta) sin(2pi zeta)"),
  y: coordinateOption("y", "eta + A sin(2pi zeta) sin(2pi xi)"),
  z: coordinateOption("z", "zeta + A sin(2pi xi) sin(2pi eta)"),
  layer: numberOption({
    label: "Layer $ζ$",
    help: "Which surface of a 3D mesh is drawn.",
    default: 0.2,
    min: 0,
    max: 1,
    slider: [0, 1],
    step: 0.05,
    common: true,
  }),
};

export type Params = ValuesOf<typeof params>;

export const wavyCube: Preset<Params> = {
  id: "wavy-cube",
  name: "Wavy cube",
  params: {},
  scheme: { id: "lele6", closure: "E4-AC5" },
};

export const freeStream: Problem<typeof params> = {
  id: "free-stream",
  name: "Free stream on a curved mesh",
  summary:
    "A uniform flow has no divergence. On a curved mesh a scheme finds some, unless its metrics are conservative.",
  equation: String.raw`(J\xi_x)_\xi + (J\eta_x)_\eta + (J\zeta_x)_\zeta = 0`,
  params,
  scheme: "lele6",
  presets: [wavyCube, { id: "wavy-square", name: "Wavy square", params: { dimensions: 2, nodes: 33 } }],
  refinement: false,
  load: () => import("./solver.ts"),
};
