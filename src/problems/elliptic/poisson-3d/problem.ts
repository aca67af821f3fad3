import { choiceOption, type Interval, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Problem } from "../../problem.ts";
import { equationOptions } from "../options.ts";

export const EXAMPLE: string = "exp(x - z) sin(3x + 4y z)";

const unit: Interval = [0, 1];

const params = {
  method: choiceOption({
    label: "Method",
    help: "Nineteen points need equal spacings.",
    choices: [
      { value: "nineteen-point", label: "19 points" },
      { value: "nineteen-point-analytic", label: "19 points, exact ∇²f" },
      { value: "seven-point", label: "7 points" },
    ],
    default: "nineteen-point",
    common: true,
  }),
  ...equationOptions(EXAMPLE),
  nodes: boxNodesOption([33, 33, 33]),
  domain: boxDomainOption([unit, unit, unit]),
  solver: choiceOption({
    label: "Solver",
    help: "Sine transforms are faster.",
    choices: [
      { value: "sine", label: "Sine transforms" },
      { value: "multigrid", label: "Multigrid" },
    ],
    default: "sine",
  }),
};

export type Params = ValuesOf<typeof params>;

export const poisson3d: Problem<typeof params> = {
  id: "poisson-3d",
  name: "Poisson in 3D",
  summary: "The solution and its gradient, both to fourth order on 19 points.",
  equation: String.raw`\nabla^2 u = f`,
  params,
  presets: [{ id: "smooth", name: "Smooth solution", params: {} }],
  refinement: { methods: ["seven-point"] },
  load: () => import("./solver.ts"),
};
