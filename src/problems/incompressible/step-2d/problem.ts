import { numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";
import { EQUATION, reynoldsOption } from "../psi-v/options.ts";

const params = {
  reynolds: reynoldsOption(800, 1000, "From the mean speed at the inlet and the height of the channel."),
  nodes: numberOption({
    label: "Nodes across",
    help: "An odd number, so that the edge of the step is a node. Cells are square.",
    default: 21,
    min: 9,
    max: 129,
    integer: true,
    common: true,
  }),
  length: numberOption({
    label: "Length",
    help: "Of the channel, in its heights.",
    default: 30,
    min: 2,
    max: 100,
    integer: true,
  }),
  endTime: optionalNumber({
    label: "End time",
    help: "Follows the flow in time from creeping flow. If empty, the steady flow is found.",
    unset: "steady",
    above: 0,
    common: true,
  }),
  dt: numberOption({
    label: "$Δt$",
    help: "The time step, if there is an end time.",
    default: 0.1,
    above: 0,
  }),
};

export type Params = ValuesOf<typeof params>;

export const step2d: Problem<typeof params> = {
  id: "step-2d",
  name: "Backward-facing step",
  summary:
    "A channel doubles in height. The flow separates at the edge, and reattaches the later the faster it runs.",
  equation: EQUATION,
  params,
  presets: [
    { id: "gupta", name: "Two eddies at Re = 800 (Gupta)", params: {} },
    { id: "one-eddy", name: "One eddy at Re = 100", params: { reynolds: 100, length: 6, nodes: 33 } },
    {
      id: "start-up",
      name: "The eddies form at Re = 600",
      params: { reynolds: 600, length: 15, endTime: 40 },
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
