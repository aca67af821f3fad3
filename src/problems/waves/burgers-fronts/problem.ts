import { choiceOption, expressionOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import { endTimeOption } from "../../end-time.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Preset, Problem } from "../../problem.ts";
import { labelAmong, switchesOption, type Race } from "../../race.ts";
import { stepsOption } from "../steps.ts";
import { methods } from "./methods.ts";

/** Radwan's eq. 3.1, divided through so that no viscosity makes it overflow. */
const TWO_SHOCKS =
  "0.1 + 0.4/(1 + exp((0.2x - 0.1 - 0.06t)/nu) + exp((0.0625 - 0.25x + 0.1875t)/nu))" +
  " + 0.9/(1 + exp((0.45x - 0.1625 - 0.2475t)/nu) + exp((0.25x - 0.0625 - 0.1875t)/nu))";

const line = {
  method: choiceOption({
    label: "Method",
    help: "Radwan's implicit scheme, or the explicit one as he prints it or with its instability removed.",
    choices: methods,
    default: "compact",
    common: true,
  }),
  initial: expressionOption({
    label: "Initial $u$",
    help: "A formula in the coordinates, t and the viscosity nu. If it solves the equation, errors are measured against it.",
    default: TWO_SHOCKS,
    common: true,
  }),
  viscosity: numberOption({
    label: "$ν$",
    help: "The viscosity. The smaller it is, the thinner the front.",
    default: 0.001,
    above: 0,
    common: true,
  }),
  dt: numberOption({
    label: "Time step",
    help: "It shrinks a little if that is needed to land on the end time.",
    default: 0.0025,
    above: 0,
    common: true,
  }),
  boundary: expressionOption({
    label: "Boundary $u$",
    help: "The Dirichlet values, which may move with t. If empty, the initial formula gives them.",
    default: "",
  }),
  nodes: nodesOption(201),
  domain: domainOption([0, 1]),
  endTime: endTimeOption(1),
  steps: stepsOption,
  rivals: switchesOption({ label: "Race", help: "Runs this method too, with the same step." }, methods),
};

const plane = {
  ...line,
  initial: { ...line.initial, default: "-tanh((x - 0.4y)/(2nu))" },
  viscosity: { ...line.viscosity, default: 0.002 },
  dt: { ...line.dt, default: 0.005 },
  nodes: boxNodesOption([41, 21]),
  domain: boxDomainOption([
    [-0.1, 0.1],
    [-0.05, 0.05],
  ]),
  endTime: { ...line.endTime, default: 0.6 },
};

type LineParams = ValuesOf<typeof line>;
type PlaneParams = ValuesOf<typeof plane>;
export type Params = LineParams | PlaneParams;

const race: Race<Params> = { param: "method", labelOf: ({ method }) => labelAmong(methods, method) };
const common = { race, load: () => import("./solver.ts") };

const square: Partial<PlaneParams> = {
  domain: [
    [0, 1],
    [0, 1],
  ],
  nodes: [21, 21],
};

export const smoothFront: Preset<PlaneParams> = {
  id: "smooth",
  name: "A smooth front settles (Radwan, case 2)",
  params: {
    ...square,
    initial: "1/(1 + exp((x + y)/(2nu)))",
    viscosity: 1,
    nodes: [11, 11],
    dt: 0.05,
    endTime: 0.25,
  },
};

export const movingFront: Preset<PlaneParams> = {
  id: "moving",
  name: "A moving front, solved exactly",
  params: { ...square, initial: "1/(1 + exp((x + y - t)/(2nu)))", viscosity: 0.1, dt: 0.02, endTime: 0.48 },
  view: "error",
};

export const exactShock: Preset<PlaneParams> = {
  id: "exact-shock",
  name: "An oblique shock, solved exactly",
  params: { initial: "-tanh(0.6/1.16 (x - 0.4y)/(2nu))" },
};

export const fronts1d: Problem<typeof line> = {
  id: "fronts-1d",
  name: "Burgers fronts in 1D",
  summary:
    "The two-point compact scheme solves for $u$ and its slope together, and needs no closure. Du Fort–Frankel is explicit.",
  equation: String.raw`\frac{\partial u}{\partial t} + u\,\frac{\partial u}{\partial x} = \nu\,\frac{\partial^2 u}{\partial x^2}`,
  params: line,
  ...common,
  presets: [
    { id: "merging", name: "Two shocks merge (Radwan, case 1)", params: { initial: TWO_SHOCKS } },
    {
      id: "race",
      name: "Du Fort–Frankel overshoots on a coarse grid",
      params: { initial: TWO_SHOCKS, nodes: 101, dt: 0.001, rivals: { "dufort-frankel": true } },
    },
  ],
  // A standing front, since on a moving one backward Euler hides the error in space.
  refinement: {
    params: { initial: "-tanh((x - 0.5)/(2nu))", viscosity: 0.05, nodes: 81, dt: 0.01, endTime: 0.5 },
  },
};

export const fronts2d: Problem<typeof plane> = {
  id: "fronts-2d",
  name: "Burgers fronts in 2D",
  summary:
    "The two-point compact scheme by alternating directions, against the explicit scheme of Du Fort and Frankel.",
  equation: String.raw`\frac{\partial u}{\partial t} + u\,\frac{\partial u}{\partial x} + u\,\frac{\partial u}{\partial y} = \nu \nabla^2 u`,
  params: plane,
  ...common,
  presets: [
    { id: "oblique", name: "An oblique shock (Radwan, case 3)", params: { initial: plane.initial.default } },
    exactShock,
    smoothFront,
    movingFront,
    {
      id: "unstable",
      name: "Du Fort–Frankel goes unstable, unless stabilised",
      params: {
        ...smoothFront.params,
        ...square,
        method: "dufort-frankel",
        dt: 1e-4,
        endTime: 0.108,
        rivals: { stabilised: true },
      },
    },
  ],
  refinement: { params: { ...movingFront.params, nodes: [25, 25], dt: 0.002, endTime: 0.1 } },
};
