import { expressionOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { backendOption } from "../../backend.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import { endTimeOption } from "../../end-time.ts";
import { wallsOption } from "../../grids/walls.ts";
import type { Preset, Problem } from "../../problem.ts";
import { paperSchemes } from "../nazir-poggie.ts";

const params = {
  initial: expressionOption({
    label: "$u$",
    help: "The initial condition, in x, y, z, h and the diffusivity alpha. If it names t too, it is the exact solution.",
    default: "sin(pi x) sin(pi y) sin(pi z) exp(-3 pi^2 alpha t)",
    common: true,
  }),
  diffusionNumber: numberOption({
    label: "$α Δt/h²$",
    help: "Sets the time step. It shrinks a little if that is needed to land on the end time.",
    default: 0.1,
    above: 0,
    max: 1e4,
    slider: [0.005, 0.3],
    step: 0.005,
    common: true,
  }),
  nodes: boxNodesOption([33, 33, 33]),
  diffusivity: numberOption({
    label: "Diffusivity $α$",
    help: "How fast heat spreads.",
    default: 0.01,
    above: 0,
  }),
  endTime: endTimeOption(0.1),
  domain: boxDomainOption([
    [0, 1],
    [0, 1],
    [0, 1],
  ]),
  boundary: wallsOption,
  backend: backendOption,
};

export type Params = ValuesOf<typeof params>;

const paperMethod = { scheme: paperSchemes["C6-AC6-C6"], integrator: "rk4" };
/** The paper's step is a tenth of h²/(6α). */
const diffusionNumber = 0.1 / 6;

/** The paper gives neither α nor the end time; its step counts fix their product. */
export const decayingMode: Preset<Params> = {
  id: "mode",
  name: "Decaying mode (Nazir and Poggie)",
  params: { diffusionNumber },
  view: "error",
  ...paperMethod,
};

/** The paper gives no width. */
export const heatPulse: Preset<Params> = {
  id: "pulse",
  name: "Spreading pulse (Nazir and Poggie)",
  params: { initial: "exp(-((x - 0.5)^2 + (y - 0.5)^2 + (z - 0.5)^2)/(2 * 0.1^2))", diffusionNumber },
  ...paperMethod,
};

export const heat3d: Problem<typeof params> = {
  id: "heat-3d",
  name: "Heat in 3D",
  summary: "Heat spreads through a cube. Every stage of a step solves all the grid lines of all three axes.",
  equation: String.raw`\frac{\partial u}{\partial t} = \alpha \nabla^2 u`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets: [
    {
      id: "block",
      name: "Cooling block",
      params: {
        initial: "(1 - tanh(40 (max(|x - 0.5|, |y - 0.5|, |z - 0.5|) - 0.25)))/2",
        endTime: 1,
      },
    },
    decayingMode,
    heatPulse,
    { id: "gpu", name: "Decaying mode in single precision (GPU)", params: { backend: "gpu-thomas" } },
  ],
  refinement: { params: { nodes: [37, 37, 37] }, step: "diffusionNumber" },
  load: () => import("./solver.ts"),
};
