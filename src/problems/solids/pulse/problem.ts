import { numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import { lineNodesOption } from "../../compressible/tube/options.ts";
import type { Problem } from "../../problem.ts";
import { PAPER_CONSTANTS, SOLID_EQUATION, solidNumerics, solidOptions } from "../options.ts";

const shared = solidOptions({
  thickness: 1,
  endTime: 0.2,
  artificial: { species: 0, overshoot: 0, diffuses: "mass" },
});

const params = {
  nodes: lineNodesOption(200),
  slabDensity: numberOption({
    label: "Slab density",
    help: "Of the material in [0.5, 0.9]. The other has 1, and the same moduli.",
    default: 0.5,
    min: 0.1,
    max: 10,
    slider: [0.1, 4],
    step: 0.05,
    common: true,
  }),
  width: optionalNumber({
    label: "Fixed width",
    help: "Of the interface, the same on every grid. A convergence study then compares the grids with one another.",
    unset: "in cells",
    min: 0.001,
    max: 0.03,
  }),
  ...shared,
  // The exact solution doubles its rays at every crossing.
  endTime: numberOption({ ...shared.endTime, min: 0, max: 1 }),
};

export type Params = ValuesOf<typeof params>;

export const interfacePulse: Problem<typeof params> = {
  ...solidNumerics,
  id: "interface-pulse",
  name: "Elastic pulse through an interface",
  summary:
    "A weak pulse is partly reflected by a slab. Against a sharp interface the error is of second order; at a fixed width, of eighth.",
  equation: SOLID_EQUATION,
  params,
  presets: [
    { id: "paper", name: "An interface one cell thick (Ghaisas et al.)", params: { nodes: 400 } },
    { id: "fixed", name: "An interface of fixed width", params: { nodes: 400, width: 0.01 } },
    {
      id: "diffusion",
      name: "Diffusion of mass drowns the pulse",
      params: { artificial: PAPER_CONSTANTS },
    },
  ],
  unused: ({ width }) => (width === null ? [] : ["thickness"]),
  quickNodes: 200,
  refinement: {
    // The artificial conductivity is of fifth order at the interface, and would hide the scheme's.
    params: {
      nodes: 256,
      width: 0.02,
      cfl: 0.15,
      endTime: 0.1,
      artificial: { ...shared.artificial.default, conductivity: 0 },
    },
    timeStep: "proportional",
    periodic: () => true,
    field: "stress",
  },
  load: () => import("./solver.ts"),
};
