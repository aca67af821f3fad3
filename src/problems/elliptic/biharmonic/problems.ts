import { choiceOption, expressionOption, type Interval, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Problem } from "../../problem.ts";
import { equationOptions } from "../options.ts";

export const EXAMPLES: readonly string[] = [
  "x^3 log(1 + y) + y/(1 + x)",
  "(1 - cos(2pi x)) (1 - cos(2pi y)) (1 - cos(2pi z))",
];

const unit: Interval = [0, 1];

const plane = {
  method: choiceOption({
    label: "Method",
    help: "Both carry the gradient as unknowns, and need equal spacings.",
    choices: [
      { value: "fourth", label: "Order 4" },
      { value: "second", label: "Order 2" },
    ],
    default: "fourth",
    common: true,
  }),
  ...equationOptions(EXAMPLES[0]),
  slope: expressionOption({
    label: "Boundary $u_n$",
    help: "The outward slope. If empty, from the exact solution, or else 0.",
    default: "",
  }),
  nodes: boxNodesOption([33, 33]),
  domain: boxDomainOption([unit, unit]),
};

const space = {
  ...plane,
  ...equationOptions(EXAMPLES[1]),
  nodes: boxNodesOption([17, 17, 17]),
  domain: boxDomainOption([unit, unit, unit]),
};

export type Params = ValuesOf<typeof plane>;

const methods = ["second"];
const printed = { label: "Gupta", nodes: [17, 33, 65] };

export const biharmonic2d: Problem<typeof plane> = {
  id: "biharmonic-2d",
  name: "Biharmonic in 2D",
  summary: "Plates and creeping flow by compact schemes that need no ghost nodes.",
  equation: String.raw`\nabla^4 u = f`,
  params: plane,
  presets: [
    {
      id: "gupta",
      name: "Gupta's example",
      params: {},
      published: { ...printed, errors: [8.9e-8, 5.8e-9, 4.1e-10] },
    },
    { id: "plate", name: "Clamped plate", params: { exact: "", source: "1" } },
  ],
  refinement: { params: { nodes: [65, 65] }, methods },
  load: () => import("./solver.ts"),
};

export const biharmonic3d: Problem<typeof space> = {
  ...biharmonic2d,
  id: "biharmonic-3d",
  name: "Biharmonic in 3D",
  summary: "Compact schemes on 19 and 27 points that need no ghost nodes.",
  params: space,
  presets: [
    {
      id: "gupta",
      name: "Gupta's example",
      params: {},
      published: { ...printed, errors: [3.9e-5, 2.3e-6, 3e-7] },
    },
  ],
  refinement: { params: { nodes: [25, 25, 25] }, methods },
};
