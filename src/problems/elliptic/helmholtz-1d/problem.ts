import { type Choice, choiceOption, groupOption, type ValuesOf } from "../../../input/options.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Preset, Problem } from "../../problem.ts";
import { labelAmong, switchesOption } from "../../race.ts";
import { params as plane, sideOption } from "../helmholtz-2d/problem.ts";
import { equationOptions } from "../options.ts";

export type Method = "order2" | "order4" | "order6" | "order8";

const methods: Choice<Method>[] = ([2, 4, 6, 8] as const).map((order) => ({
  value: `order${order}`,
  label: `Order ${order}`,
}));

export const params = {
  method: choiceOption({
    label: "Method",
    help: "All have three points.",
    choices: methods,
    default: "order8",
    common: true,
  }),
  k: plane.k,
  nodes: { ...nodesOption(65), common: true },
  ...equationOptions("sin(k x + 1) + exp(x) cos(3x)"),
  domain: domainOption([0, 1]),
  sides: groupOption(
    { label: "Ends", help: "The kind of each end." },
    { left: sideOption("Left"), right: sideOption("Right") },
  ),
  slopeX: plane.slopeX,
  closure: choiceOption({
    label: "Neumann row",
    help: "Both are of order 8.",
    choices: [
      { value: "consistent", label: "Consistent" },
      { value: "published", label: "As published" },
    ],
    default: "consistent",
  }),
  rivals: switchesOption({ label: "Race", help: "Runs this method too." }, methods),
};

export type Params = ValuesOf<typeof params>;

/** Elconsul and Lagha's test, which they ran with u'(0) = 0 although they state u(0) = 0. */
export const paperCase: Partial<Params> = {
  exact:
    "x^2/k^2 - 2/k^4 + (exp(x) - sin(k x)/k)/(k^2 + 1) - (1/k^2 - 2/k^4 + (e - sin(k)/k)/(k^2 + 1)) cos(k x)/cos(k)",
  source: "x^2 + exp(x)",
  boundary: "0",
  slopeX: "0",
  sides: { left: "neumann", right: "dirichlet" },
  closure: "published",
};

/** The tables hold the root of the sum of squares, from 16 cells up. */
function tabulated(id: string, name: string, method: Method, k: number, sums: number[]): Preset<Params> {
  const nodes = sums.map((_, level) => (16 << level) + 1);
  const errors = sums.map((sum, level) => sum / Math.sqrt(nodes[level]));
  return {
    id,
    name: `${name} (Elconsul and Lagha)`,
    params: { ...paperCase, method, k, nodes: 129 },
    published: { label: `Elconsul and Lagha, order ${method[5]}`, nodes, errors, norm: "rms" },
  };
}

export const helmholtz1d: Problem<typeof params> = {
  id: "helmholtz-1d",
  name: "Helmholtz in 1D",
  summary: "Standing waves on a line, at orders 2 to 8.",
  equation: "u'' + k^2 u = f",
  params,
  presets: [
    {
      id: "orders",
      name: "Four orders on one grid",
      params: { k: 39, rivals: { order2: true, order4: true, order6: true } },
    },
    tabulated("neumann", "A Neumann end", "order6", 10, [6.3223e-6, 1.3321e-7, 2.9027e-9, 6.3872e-11]),
    tabulated("short", "Short waves", "order8", 60, [0.003, 8.2739e-5, 2.9363e-7, 1.4817e-9]),
    tabulated("resonance", "Near resonance", "order4", 1.57028575, [1.5335, 0.1334]),
  ],
  race: { param: "method", labelOf: ({ method }) => labelAmong(methods, method) },
  quickNodes: 20_000,
  refinement: { params: { k: 20, nodes: 129 }, methods: ["order2", "order4", "order6"] },
  load: () => import("./solver.ts"),
};
