import { choiceOption, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Preset, Problem } from "../../problem.ts";
import { equationOptions } from "../options.ts";

export const params = {
  method: choiceOption({
    label: "Method",
    help: "The first is of order 2, the others of order 4.",
    choices: [
      { value: "five-point", label: "Five-point" },
      { value: "nine-point", label: "Nine-point" },
      { value: "nine-point-analytic", label: "Nine-point, exact ∇²f" },
      { value: "wide-cross", label: "Wide cross" },
    ],
    default: "nine-point",
    common: true,
  }),
  gradient: choiceOption({
    label: "Gradient",
    help: "The compact formula also reads the source.",
    choices: [
      { value: "central", label: "Central, order 2" },
      { value: "compact", label: "Compact, order 4" },
    ],
    default: "compact",
    common: true,
  }),
  nodes: { ...boxNodesOption([65, 65]), common: true },
  ...equationOptions("exp(x y) sin(5x + 7y^2)"),
  domain: boxDomainOption([
    [0, 1],
    [0, 1],
  ]),
  periodic: choiceOption({
    label: "Periodic in",
    help: "The other sides are Dirichlet.",
    choices: (["none", "x", "y", "both"] as const).map((value) => ({ value, label: value })),
    default: "none",
  }),
  measure: choiceOption({
    label: "Error of",
    help: "What a convergence cell plots.",
    choices: [
      { value: "u", label: "u" },
      { value: "ux", label: "∂u/∂x" },
      { value: "uy", label: "∂u/∂y" },
    ],
    default: "u",
  }),
};

export type Params = ValuesOf<typeof params>;

export const guptaCase: Preset<Params> = {
  id: "gupta",
  name: "Fourth-order gradient (Gupta)",
  params: {
    exact: "-sin(pi x/4) sin(pi y/8) / (5 (pi/8)^2)",
    domain: [
      [0, 16],
      [0, 16],
    ],
    nodes: [33, 33],
    measure: "ux",
  },
  view: "uxError",
  published: { label: "Gupta, Table VI", nodes: [17, 33], errors: [6.365e-3, 4.07e-4] },
};

export const poisson2d: Problem<typeof params> = {
  id: "poisson-2d",
  name: "Poisson in 2D",
  summary: "A potential and its gradient, both to fourth order from nine points.",
  equation: String.raw`\nabla^2 u = f`,
  params,
  presets: [
    guptaCase,
    {
      id: "dipole",
      name: "Two charges, periodic",
      params: {
        exact: "",
        source: "exp(-300 ((x - 0.35)^2 + (y - 0.4)^2)) - exp(-300 ((x - 0.65)^2 + (y - 0.6)^2))",
        nodes: [128, 128],
        periodic: "both",
      },
    },
  ],
  quickNodes: 260 ** 2,
  refinement: {
    methods: ["five-point"],
    periodic: ({ periodic }) => ["x", "y"].map((axis) => periodic === axis || periodic === "both"),
  },
  load: () => import("./solver.ts"),
};
