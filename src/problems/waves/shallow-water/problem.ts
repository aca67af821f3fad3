import { ARAKAWA_GRIDS } from "../../../analysis/arakawa/grids.ts";
import { choiceOption, expressionOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Preset, Problem } from "../../problem.ts";
import { params as line } from "../convection-1d/params.ts";

const square = (half: number): [number, number][] => [
  [-half, half],
  [-half, half],
];

const params = {
  grid: choiceOption({
    label: "Grid",
    help: "Where the height and the velocity are kept.",
    choices: ARAKAWA_GRIDS.map((value) => ({ value, label: `Arakawa ${value}` })),
    default: "C",
    common: true,
  }),
  initial: expressionOption({
    label: "$η(x, y, 0)$",
    help: "The height of the water, which starts at rest: a formula in x, y, hx, hy and the notebook's variables.",
    default: "exp(-x^2 - y^2)",
    common: true,
  }),
  cfl: { ...line.cfl, default: 0.4, help: "c dt/h, with c = √(gH) and the smaller spacing." },
  coriolis: numberOption({ label: "$f$", help: "The Coriolis parameter.", default: 1, min: -1e6, max: 1e6 }),
  gravity: numberOption({ label: "$g$", help: "Gravity.", default: 1, min: 1e-9, max: 1e9 }),
  depth: numberOption({ label: "$H$", help: "The depth at rest.", default: 1, min: 1e-9, max: 1e9 }),
  nodes: boxNodesOption([128, 128]),
  domain: boxDomainOption(square(16)),
  boundary: choiceOption({
    label: "Boundary",
    help: "Held: whatever lies on an edge stays zero. Free: the equations hold there too, through the closures.",
    choices: [
      { value: "periodic", label: "Periodic" },
      { value: "held", label: "Held at zero" },
      { value: "free", label: "Free" },
    ],
    default: "periodic",
  }),
  ends: choiceOption({
    label: "Staggered closure",
    help: "The rows at the second node. As Sagaut et al. print them, a mode grows at the edge.",
    choices: [
      { value: "neutral", label: "Two-sided" },
      { value: "printed", label: "As printed" },
    ],
    default: "neutral",
  }),
  endTime: { ...line.endTime, default: 12 },
  steps: line.steps,
};

export type Params = ValuesOf<typeof params>;

/** The water and the step of Sagaut et al., figures 46-59: h = 0.3, dt = 0.012 and f dt = 2e-7. */
const sagaut = { gravity: 10, depth: 2.5, coriolis: 2e-7 / 0.012, cfl: 0.2, domain: square(15) };

/** Their figures 49 and 50, on 101² nodes for their 401². */
export const cornerFocusing: Preset<Params> = {
  id: "corner-focusing",
  name: "Corner focusing on the A grid (Sagaut et al.)",
  params: {
    ...sagaut,
    grid: "A",
    initial: "5 exp(-x^2 - y^2) sin(1.4 (x + y)/h)",
    nodes: [101, 101],
    boundary: "free",
    steps: 600,
  },
  scheme: { id: "oucs3", params: { eta: 0 } },
  integrator: "rk4",
};

export const shallowWater: Problem<typeof params> = {
  id: "shallow-water",
  name: "Rotating shallow water",
  summary:
    "A raised surface sheds inertia-gravity waves and leaves a balanced vortex. The grid decides how well the waves travel.",
  equation: String.raw`u_t - fv = -g\eta_x, \quad v_t + fu = -g\eta_y, \quad \eta_t = -H(u_x + v_y)`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets: [
    { id: "adjustment", name: "Geostrophic adjustment", params: { initial: params.initial.default } },
    {
      id: "plane-wave",
      name: "Frequency of one wave (Esfahanian et al.)",
      params: { initial: "cos(pi x/2 + pi y/4)", coriolis: 0.5, nodes: [32, 32], endTime: 20 },
      scheme: "scfdm6",
      compare: ["pade4", "cd2"],
      view: "wave",
    },
    {
      id: "packet",
      name: "Packet on a staggered grid (Sagaut et al.)",
      params: {
        ...sagaut,
        initial: "5 exp(-0.1 (x^2 + y^2)) sin(1.4 (x + y)/h)",
        nodes: [100, 100],
        endTime: 2,
      },
      scheme: "oscs",
      compare: ["cd2"],
    },
    cornerFocusing,
  ],
  refinement: {
    params: { initial: "cos(pi x/4 + pi y/8)", nodes: [72, 72], cfl: 0.2, endTime: 2 },
    field: "eta",
  },
  load: () => import("./solver.ts"),
};
