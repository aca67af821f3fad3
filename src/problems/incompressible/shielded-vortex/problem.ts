import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import { reynoldsOption, sideNodesOption, stepOption, VORTICITY_EQUATION } from "../flow-options.ts";

/** Of the grid of Yu et al., 512 nodes across [-1, 1]. */
const SPACING = 2 / 511;

const params = {
  reynolds: reynoldsOption(1e5, "The inverse of the viscosity. The stream has unit speed."),
  nodes: sideNodesOption(64, 9, 1025),
  endTime: { ...endTimeOption(0.05), common: true },
  boundary: choiceOption({
    label: "Sides",
    help: "Through open sides the stream enters undisturbed on the left, and carries the vortex out on the right.",
    choices: [
      { value: "periodic", label: "Periodic" },
      { value: "open", label: "Open" },
    ],
    default: "periodic",
    common: true,
  }),
  width: numberOption({
    label: "Width",
    help: "Of the square, which is centred on the origin. The vortex starts on its middle node.",
    default: 64 * SPACING,
    min: 1e-6,
    max: 1e6,
  }),
  strength: numberOption({
    label: "$K$",
    help: "The vorticity at the centre.",
    default: 500,
    min: -1e9,
    max: 1e9,
  }),
  sharpness: numberOption({
    label: "$b$",
    help: "The vorticity starts as K (1 - b r²) exp(-b r²).",
    default: 30000,
    min: 1e-12,
    max: 1e12,
  }),
  dt: stepOption,
};

export type Params = ValuesOf<typeof params>;

export const vortexWindow: Preset<Params> = {
  id: "q-waves",
  name: "q-waves run upstream with B, and not with A",
  params: { dt: 1e-4 },
  compare: ["ccd-b"],
};

export const shieldedVortex: Problem<typeof params> = {
  id: "shielded-vortex",
  name: "Shielded vortex",
  summary:
    "A stream carries a vortex only a few cells wide. Its shortest waves run upstream, unless the scheme damps them.",
  equation: VORTICITY_EQUATION,
  params,
  scheme: "ccd-a",
  integrator: "rk4",
  presets: [
    vortexWindow,
    {
      id: "open",
      name: "The same between open sides, until the vortex has left",
      params: { boundary: "open", nodes: 65, endTime: 0.2 },
      compare: ["ccd-b"],
    },
  ],
  refinement: {
    params: { width: 2, strength: 10, sharpness: 25, reynolds: 1000, nodes: 96, endTime: 0.1, dt: 0.005 },
    field: "vorticity",
    length: 2,
  },
  load: () => import("./solver.ts"),
};
