import {
  choiceOption,
  expressionOption,
  groupOption,
  numberOption,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Preset, Problem } from "../../problem.ts";
import { equationOptions } from "../options.ts";

export const sideOption = (label: string): Option<"dirichlet" | "neumann"> =>
  choiceOption({
    label,
    help: "Whether u or its slope is given.",
    choices: [
      { value: "dirichlet", label: "Dirichlet" },
      { value: "neumann", label: "Neumann" },
    ],
    default: "dirichlet",
  });

const slope = (axis: string): Option<string> =>
  expressionOption({
    label: `Boundary $u_${axis}$`,
    help: "On Neumann sides. If empty, from the exact solution, or else 0.",
    default: "",
  });

export const params = {
  method: choiceOption({
    label: "Method",
    help: "Of orders 2, 4, 6, 4 and 6.",
    choices: [
      { value: "five-point", label: "Five-point" },
      { value: "nine-point", label: "Nine-point" },
      { value: "nabavi6", label: "Nabavi 6" },
      { value: "biazar4", label: "Biazar–Asayesh 4" },
      { value: "biazar6", label: "Biazar–Asayesh 6" },
    ],
    default: "nabavi6",
    common: true,
  }),
  k: numberOption({
    label: "$k$",
    help: "The wavenumber. Formulas may name it.",
    default: 20,
    min: 0,
    max: 1e9,
    slider: [0, 60],
    step: 0.1,
    common: true,
  }),
  nodes: { ...boxNodesOption([129, 129]), common: true },
  ...equationOptions("cos(k sqrt((x + 0.3)^2 + (y + 0.2)^2))"),
  domain: boxDomainOption([
    [0, 1],
    [0, 1],
  ]),
  sides: groupOption(
    { label: "Sides", help: "The kind of each side." },
    {
      left: sideOption("Left"),
      right: sideOption("Right"),
      bottom: sideOption("Bottom"),
      top: sideOption("Top"),
    },
  ),
  slopeX: slope("x"),
  slopeY: slope("y"),
  closure: choiceOption({
    label: "Neumann row",
    help: "Of Nabavi's method.",
    choices: [
      { value: "sixth", label: "Order 6" },
      { value: "published", label: "As published, order 4" },
    ],
    default: "sixth",
  }),
  derivatives: choiceOption({
    label: "Derivatives of $f$",
    help: "In Nabavi's method. Differences read f one node outside.",
    choices: [
      { value: "exact", label: "Exact" },
      { value: "differences", label: "Differences" },
    ],
    default: "exact",
  }),
};

export type Params = ValuesOf<typeof params>;
export type Method = Params["method"];

const nodes = [9, 17, 33, 65, 129];

export const nabaviA: Preset<Params> = {
  id: "nabavi-a",
  name: "Dirichlet sides (Nabavi et al.)",
  params: { exact: "sin(pi x) sin(pi y)", k: 10, nodes: [33, 33] },
  published: {
    label: "Nabavi et al., Table 1",
    nodes,
    errors: [3.7586e-6, 5.2585e-8, 7.9975e-10, 1.2433e-11, 1.9691e-13],
  },
};

export const nabaviB: Preset<Params> = {
  id: "nabavi-b",
  name: "A Neumann side (Nabavi et al.)",
  params: {
    ...nabaviA.params,
    exact: "cos(pi x) sin(pi y)",
    sides: { ...params.sides.default, left: "neumann" },
    closure: "published",
  },
  published: {
    label: "Nabavi et al., Table 2",
    nodes,
    errors: [3.368e-6, 8.112e-8, 1.2337e-9, 1.9248e-11, 3.0507e-13],
  },
};

export const biazarCase: Preset<Params> = {
  id: "biazar",
  name: "Sine series (Biazar and Asayesh)",
  params: {
    method: "biazar6",
    exact: "sin(k x) sin(k y)",
    k: 30,
    domain: [
      [0, Math.PI],
      [0, Math.PI],
    ],
  },
  published: {
    label: "Biazar and Asayesh, Table 1",
    nodes: [33, 65, 129, 257, 513],
    errors: [0.8099, 0.007, 1.0015e-4, 1.5275e-6, 2.4115e-8],
  },
};

export const helmholtz2d: Problem<typeof params> = {
  id: "helmholtz-2d",
  name: "Helmholtz in 2D",
  summary: "Standing waves on a rectangle, at orders 2 to 6.",
  equation: String.raw`\nabla^2 u + k^2 u = f`,
  params,
  presets: [
    {
      id: "speaker",
      name: "A small source in a box",
      params: { exact: "", source: "1000 exp(-900 ((x - 0.3)^2 + (y - 0.4)^2))", k: 31 },
    },
    nabaviA,
    nabaviB,
    biazarCase,
  ],
  quickNodes: 260 ** 2,
  refinement: { params: { k: 8 }, methods: ["five-point", "nine-point"] },
  load: () => import("./solver.ts"),
};
