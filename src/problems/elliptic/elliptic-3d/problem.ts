import {
  choiceOption,
  expressionOption,
  groupOption,
  type Interval,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Preset, Problem } from "../../problem.ts";
import { equationOptions } from "../options.ts";

export const EXAMPLE: string = "sin(2x + y) exp(y z)";
export const TERMS = ["xx", "yy", "zz", "x", "y", "z", "xy", "yz", "zx", "u"] as const;
export type Term = (typeof TERMS)[number];

const byTerm = <T>(values: T[]): Record<Term, T> =>
  Object.fromEntries(TERMS.map((term, index) => [term, values[index]])) as Record<Term, T>;

const coefficients = TERMS.map((term, index): Option<string> =>
  expressionOption({
    label: `$c_{${term}}$`,
    help: `Multiplies $u${term === "u" ? "" : `_{${term}}`}$.`,
    default: index < 3 ? "1" : "0",
    common: true,
  }),
);
const unit: Interval = [0, 1];

const params = {
  method: choiceOption({
    label: "Method",
    help: "Of order 4 or 6.",
    choices: [
      { value: "bcd4", label: "BCD4" },
      { value: "bcd6", label: "BCD6" },
    ],
    default: "bcd6",
    common: true,
  }),
  ...equationOptions(EXAMPLE),
  coefficients: groupOption(
    { label: "Coefficients", help: "By default the Laplacian's.", common: true },
    byTerm(coefficients),
  ),
  nodes: boxNodesOption([17, 17, 17]),
  domain: boxDomainOption([unit, unit, unit]),
  solver: choiceOption({
    label: "Solver",
    help: "The paper's loop is slower.",
    choices: [
      { value: "gmres", label: "GMRES" },
      { value: "decoupled", label: "Decoupled loop" },
    ],
    default: "gmres",
  }),
};

export type Params = ValuesOf<typeof params>;

const [exponential, hyperbolic] = ["exp(x+y+z)", "(cosh(x)+cosh(y)+cosh(z))/cosh(1)"];
const drift = "1+cos(x),1+cos(y),1+cos(z)";

/** Ma and Ge's problems: coefficients in the order of `TERMS`, solution, and the errors of BCD4 and BCD6 in Tables 1-5. */
const PAPER: [string, string, number[], number[]][] = [
  [
    "5,3,4,13,11,10,0,0,0,-7",
    exponential,
    [2.15e-5, 1.32e-6, 8.14e-8, 1.6e-8],
    [2.46e-7, 2.81e-9, 2.65e-11, 1.99e-12],
  ],
  [
    `1+x^4,1+y^4,1+z^4,${drift},0,0,0,-1`,
    hyperbolic,
    [6.25e-7, 2.4e-8, 1.19e-9, 2.1e-10],
    [1.14e-7, 1.88e-9, 2.99e-11, 2.6e-12],
  ],
  [
    `exp(2x),exp(2y),exp(2z),${exponential},${exponential},-${exponential},0,0,0,0`,
    "cos(x)+cos(y)+cos(z)",
    [4.29e-7, 1.69e-8, 8.63e-10, 1.6e-10],
    [4.35e-8, 6.15e-10, 8.68e-12, 6.98e-13],
  ],
  [
    "10,10,10,13,11,10,1,2,3,-7",
    exponential,
    [1.17e-5, 6.12e-7, 3.64e-8, 7.09e-9],
    [2.75e-7, 2.95e-9, 2.78e-11, 2.01e-12],
  ],
  [
    `${"10+x^4+y^4+z^4,".repeat(3)}${drift},1+z,1+x,1+y,0`,
    hyperbolic,
    [3.77e-7, 1.21e-8, 5.4e-10, 9.55e-11],
    [1.29e-8, 1.73e-10, 1.57e-12, 2.07e-13],
  ],
];

const presets: Preset<Params>[] = [
  {
    id: "problem-6",
    name: "Every term varies",
    params: { coefficients: byTerm("2+y z,3+x,2+z x,4+y,-3z,5x,(1+x y)/2,z/2,-y/2,-1-x".split(",")) },
  },
  ...PAPER.flatMap(([terms, exact, ...tables], index) =>
    (["bcd4", "bcd6"] as const).map((method, column) => ({
      id: `problem-${index + 1}-${method}`,
      name: `Ma and Ge's problem ${index + 1}, ${method.toUpperCase()}`,
      params: { method, exact, coefficients: byTerm(terms.split(",")) },
      published: {
        label: `Ma and Ge, ${method.toUpperCase()}`,
        nodes: [9, 17, 33, 49],
        errors: tables[column],
      },
    })),
  ),
];

export const elliptic3d: Problem<typeof params> = {
  id: "elliptic-3d",
  name: "Any elliptic equation in 3D",
  summary: "Variable coefficients and mixed derivatives, by Ma and Ge's blended compact differences.",
  equation: String.raw`\sum c_{ij} u_{ij} + \sum c_i u_i + c_u u = f`,
  params,
  presets,
  refinement: { params: { nodes: [25, 25, 25] }, methods: ["bcd4", "bcd6"] },
  load: () => import("./solver.ts"),
};
