import { numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import { reynoldsOption, sideNodesOption, stepOption, VORTICITY_EQUATION } from "../flow-options.ts";

const params = {
  reynolds: reynoldsOption(1000, "The rms speed at the start times half the side, over the viscosity."),
  nodes: sideNodesOption(97, 17, 1025),
  endTime: { ...endTimeOption(5), common: true },
  seed: numberOption({
    label: "Seed",
    help: "Chooses where the sixteen vortices start. One seed gives the same places on every grid.",
    default: 1,
    integer: true,
    min: 0,
    max: 1e6,
    common: true,
  }),
  spectrumY: numberOption({
    label: "Spectrum at $y$",
    help: "The spectrum is taken along the inner row of nodes nearest to this height.",
    default: -0.22,
    min: -1,
    max: 1,
  }),
  dt: stepOption,
};

export type Params = ValuesOf<typeof params>;

export const decayingVortices: Preset<Params> = {
  id: "decay",
  name: "Sixteen vortices at Re = 1000",
  params: { dt: 0.004 },
};

export const boxTurbulence2d: Problem<typeof params> = {
  id: "box-turbulence-2d",
  name: "Decaying turbulence in a box",
  summary:
    "Sixteen vortices pair, merge and tear new vorticity from the walls, until a few large eddies are left.",
  equation: VORTICITY_EQUATION,
  params,
  scheme: "ccd-a",
  integrator: "rk4",
  presets: [
    decayingVortices,
    {
      id: "spectrum",
      name: "The spectrum at Re = 2000, against the slope -3",
      params: { nodes: 161, reynolds: 2000, endTime: 2 },
      view: "spectrum",
    },
    {
      id: "late",
      name: "Eddies as large as the box, by t = 50",
      params: { nodes: 65, endTime: 50 },
      view: "streamlines",
    },
  ],
  refinement: { params: { reynolds: 200, nodes: 129, endTime: 0.05, dt: 0.002 }, field: "psi", length: 2 },
  load: () => import("./solver.ts"),
};
