import { expressionOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption, vectorOption } from "../../box.ts";
import { params as line } from "../convection-1d/params.ts";

export const params = {
  initial: expressionOption({
    label: "$u(x, y, 0)$",
    help: "The initial condition: a formula in x, y, the spacings hx and hy, and the notebook's variables.",
    default: "exp(-((x - 0.3)^2 + (y - 0.35)^2)/0.012) cos(55x + 30y)",
    common: true,
  }),
  cfl: {
    ...line.cfl,
    help: "The larger of the two directions' CFL numbers |c| dt/h. It shrinks a little to land on the end time.",
  },
  nodes: boxNodesOption([128, 128]),
  domain: boxDomainOption([
    [0, 1],
    [0, 1],
  ]),
  boundary: {
    ...line.boundary,
    help: "With inflow, the upstream sides take the exact solution and the downstream sides the scheme's closure.",
  },
  speed: vectorOption({
    label: "Speed $c_x$, $c_y$",
    help: "A negative component mirrors the scheme along that axis, and moves the inflow to its far side.",
    default: [1, 0.5],
  }),
  skew: numberOption({
    label: "Skew",
    help: "Shears the grid: each node moves along x by this many times its y.",
    default: 0,
    min: -1000,
    max: 1000,
  }),
  endTime: line.endTime,
  steps: line.steps,
  start: line.start,
};

export type Params = ValuesOf<typeof params>;
