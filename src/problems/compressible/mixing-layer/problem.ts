import { numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { methodOptions } from "../methods/index.ts";
import { planeNodesOption, planeProblem } from "../plane/options.ts";

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fu-ma" },
  mach: numberOption({
    label: "$M_c$",
    help: "The convective Mach number: half the difference of the streams' speeds, over the speed of sound.",
    default: 0.2,
    min: 0.01,
    max: 3,
    slider: [0.1, 1.2],
    step: 0.05,
    common: true,
  }),
  reynolds: numberOption({
    label: "Re",
    help: "From half the vorticity thickness and half the difference of speeds.",
    default: 400,
    min: 1,
    common: true,
  }),
  waves: numberOption({
    label: "Waves",
    help: "The fastest-growing wave and its subharmonics. Each further one doubles the box, and leads to one more pairing.",
    default: 1,
    integer: true,
    min: 1,
    max: 4,
    common: true,
  }),
  amplitude: numberOption({
    label: "Amplitude",
    help: "Of each wave's stream function, at the middle of the layer.",
    default: 0.05,
    min: 0,
    max: 1,
  }),
  nodes: planeNodesOption([32, 65]),
  height: numberOption({
    label: "Half height",
    help: "The streams are held at their initial state this far above and below the layer.",
    default: 20,
    min: 2,
    max: 1000,
  }),
  clustering: numberOption({
    label: "Clustering",
    help: "Rows are evenly spaced in tanh(b y/height). This is b: the larger, the more of them lie in the layer.",
    default: 2.5,
    min: 0.01,
    max: 3,
  }),
  endTime: numberOption({ label: "End time", help: "The run ends exactly here.", default: 20, min: 0 }),
};

export type Params = ValuesOf<typeof params>;

export const rollUp: Preset<Params> = { id: "roll-up", name: "Roll-up at Mc = 0.2", params: {} };

export const linearGrowth: Preset<Params> = {
  id: "linear",
  name: "Linear growth of the fastest wave",
  params: { amplitude: 1e-4, nodes: [12, 65], endTime: 6 },
  view: "wave",
};

export const pairing: Preset<Params> = {
  id: "pairing",
  name: "Two vortices pair at Mc = 0.8",
  params: { mach: 0.8, waves: 2, nodes: [48, 49], endTime: 62 },
};

export const mixingLayer: Problem<typeof params> = {
  ...planeProblem,
  id: "mixing-layer",
  name: "Compressible mixing layer",
  summary:
    "Two opposed streams, $u$ = tanh $y$, roll up into vortices that then pair. The higher the Mach number, the slower the layer grows.",
  equation: String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho \mathbf u,\ E) + \nabla \cdot \big(\rho \mathbf u,\ \rho \mathbf u \mathbf u + p I - \tau,\ (E + p - \tau)\,\mathbf u + \mathbf q\big) = 0`,
  params,
  presets: [rollUp, pairing, linearGrowth],
  refinement: false,
  load: () => import("./solver.ts"),
};
