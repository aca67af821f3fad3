import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";

const params = {
  dimensions: choiceOption({
    label: "Dimensions",
    help: "Of the box that holds the uniform stream. Each face is an inflow, an outflow or a slip wall.",
    choices: [
      { value: 1, label: "1: 9 boxes" },
      { value: 2, label: "2: 81 boxes" },
      { value: 3, label: "3: 729 boxes" },
    ],
    default: 2,
    common: true,
  }),
  seed: numberOption({
    label: "Seed",
    help: "Of the random states and slopes.",
    default: 1,
    integer: true,
    min: 0,
    max: 2 ** 32 - 1,
    common: true,
  }),
};

export type Params = ValuesOf<typeof params>;

export const boundaryAudit: Problem<typeof params> = {
  id: "boundary-audit",
  name: "Audit of the characteristic conditions",
  summary:
    "What must hold to round-off: a uniform stream under every combination of faces, and the equations of edges, corners and inlets for random data.",
  equation: String.raw`\frac{\partial p}{\partial t} \pm \rho c\,\frac{\partial u_k}{\partial t} + \frac{\sigma c\,(1 - M^2)}{L_k}\,(p - p_\infty) = \beta\,(T_k - T_{k,\mathrm{ex}})`,
  params,
  presets: [{ id: "plane", name: "Faces, edges and corners hold to round-off", params: {} }],
  refinement: false,
  load: () => import("./audit-solver.ts"),
};
