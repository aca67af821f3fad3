import { choiceOption, expressionOption, type ValuesOf } from "../../../input/options.ts";
import { mappingOption } from "../../grids/stretching.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Problem } from "../../problem.ts";

const params = {
  function: expressionOption({
    label: "$f(x)$",
    help: "A formula in x, the spacing h and the notebook's variables.",
    default: "exp(sin(2pi x))",
    common: true,
  }),
  nodes: { ...nodesOption(32), common: true },
  derivative: choiceOption({
    label: "Derivative",
    help: "Which derivative to take.",
    choices: [
      { value: 1, label: "First" },
      { value: 2, label: "Second" },
    ],
    default: 1,
  }),
  domain: domainOption([0, 1]),
  mapping: mappingOption,
  boundary: choiceOption({
    label: "Boundary",
    help: "A bounded line uses the scheme's closure at both ends.",
    choices: [
      { value: "periodic", label: "Periodic" },
      { value: "bounded", label: "Bounded" },
    ],
    default: "periodic",
  }),
};

export type Params = ValuesOf<typeof params>;

export const derivative1d: Problem<typeof params> = {
  id: "derivative-1d",
  name: "Derivative of a function",
  summary: "A scheme differentiates a formula once or twice, and is held against the exact derivative.",
  equation: String.raw`\frac{d^n f}{dx^n}, \quad n = 1, 2`,
  params,
  scheme: "lele6",
  presets: [
    { id: "smooth", name: "Smooth and periodic", params: {} },
    {
      id: "closure",
      name: "Error of the closure",
      params: { function: "sin(5x + 1)", nodes: 41, boundary: "bounded" },
      view: "error",
    },
    {
      id: "stretched",
      name: "Boundary layer on a stretched grid",
      params: { function: "1 - exp(-50x)", mapping: "sinh(5 xi)", nodes: 33, boundary: "bounded" },
    },
    {
      id: "chirp",
      name: "Chirp",
      params: { function: "sin(150 x^2)", nodes: 121, boundary: "bounded" },
      compare: ["cd2"],
    },
  ],
  refinement: { params: { nodes: 192 }, field: "derivative" },
  load: () => import("./solver.ts"),
};
