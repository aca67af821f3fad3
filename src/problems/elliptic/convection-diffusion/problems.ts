import {
  choiceOption,
  expressionOption,
  type Interval,
  numberOption,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Problem } from "../../problem.ts";
import { labelAmong, type Race, switchesOption } from "../../race.ts";
import { equationOptions } from "../options.ts";

export const EXAMPLES: readonly string[] = ["sin(pi x) sin(pi y)", "sin(pi x) sin(pi y) sin(pi z)"];

function coefficient(name: string, axis: string, formula: string): Option<string> {
  return expressionOption({
    label: `$${name}$`,
    help: `Multiplies $u_${axis}$. The flow is along $-${name}$.`,
    default: formula,
    common: true,
  });
}

const METHODS = [
  { value: "compact", label: "Compact" },
  { value: "central", label: "Central" },
  { value: "upwind", label: "Upwind" },
] as const;

const unit: Interval = [0, 1];
const pecletSpec = {
  label: "Pe",
  help: "A number that the formulas may use.",
  slider: [0, 1000],
  common: true,
} as const;

const plane = {
  method: choiceOption({
    label: "Method",
    help: "Of orders 4, 2 and 1. The first needs equal spacings.",
    choices: METHODS,
    default: "compact",
    common: true,
  }),
  peclet: numberOption({ ...pecletSpec, default: 100 }),
  p: coefficient("p", "x", "Pe x"),
  q: coefficient("q", "y", "-Pe y"),
  ...equationOptions(EXAMPLES[0]),
  nodes: boxNodesOption([33, 33]),
  domain: boxDomainOption([unit, unit]),
  rivals: switchesOption({ label: "Compare with", help: "Runs this method too." }, METHODS),
  solver: choiceOption({
    label: "Solver",
    help: "Automatic is mostly GMRES with multigrid.",
    choices: [
      { value: "auto", label: "Automatic" },
      { value: "multigrid", label: "Multigrid alone" },
      { value: "direct", label: "Banded LU" },
    ],
    default: "auto",
  }),
  tolerance: numberOption({
    label: "Tolerance",
    help: "The relative residual to reach.",
    default: 1e-12,
    above: 0,
    max: 1e-4,
  }),
};

const space = {
  ...plane,
  peclet: numberOption({ ...pecletSpec, default: 20 }),
  p: coefficient("p", "x", "Pe y z"),
  q: coefficient("q", "y", "-Pe x"),
  r: coefficient("r", "z", "Pe x y"),
  ...equationOptions(EXAMPLES[1]),
  nodes: boxNodesOption([17, 17, 17]),
  domain: boxDomainOption([unit, unit, unit]),
};

export type Params = ValuesOf<typeof plane> & { r?: string };

const race: Race<Params> = { param: "method", labelOf: ({ method }) => labelAmong(METHODS, method) };
const methods = ["central", "upwind"];
const summary = "Gupta's compact scheme beside central and upwind differences, solved by multigrid.";

export const steadyConvection2d: Problem<typeof plane> = {
  id: "steady-convection-2d",
  name: "Steady convection–diffusion in 2D",
  summary,
  equation: String.raw`\nabla^2 u + p u_x + q u_y = f`,
  params: plane,
  presets: [
    {
      id: "stagnation",
      name: "Stagnation flow",
      params: { rivals: { central: true, upwind: true } },
      view: "error",
    },
    {
      id: "layer",
      name: "Boundary layer: wiggles or smear",
      params: {
        p: "-Pe",
        q: "0",
        exact: "(1 + y) exp(Pe (x - 1)) + sin(pi x) sin(pi y)",
        rivals: { central: true, upwind: true },
      },
    },
  ],
  quickNodes: 65 ** 2,
  refinement: { params: { nodes: [129, 129] }, methods },
  race,
  load: () => import("./solver.ts"),
};

export const steadyConvection3d: Problem<typeof space> = {
  id: "steady-convection-3d",
  name: "Steady convection–diffusion in 3D",
  summary,
  equation: String.raw`\nabla^2 u + p u_x + q u_y + r u_z = f`,
  params: space,
  presets: [{ id: "swirl", name: "Swirling flow", params: {} }],
  refinement: { params: { nodes: [25, 25, 25] }, methods },
  race,
  load: () => import("./solver.ts"),
};
