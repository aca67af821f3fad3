import { numberOption, type ValuesOf } from "../../../input/options.ts";
import { vectorOption } from "../../box.ts";
import type { Problem } from "../../problem.ts";
import { EQUATION, reynoldsOption } from "../psi-v/options.ts";

const params = {
  reynolds: reynoldsOption(100, 1000, "The reciprocal of the viscosity."),
  nodes: numberOption({
    label: "Nodes",
    help: "Along each side.",
    default: 21,
    min: 5,
    max: 161,
    integer: true,
    common: true,
  }),
  stream: vectorOption({
    label: "Stream",
    help: "A uniform velocity [U, V] that carries the vortices.",
    default: [0, 0],
    common: true,
  }),
  wavenumbers: vectorOption({
    label: "Wavenumbers",
    help: "Along x and y. If they are equal, the second-order errors in space cancel.",
    default: [1, 1],
  }),
  dt: numberOption({ label: "$Δt$", help: "The time step.", default: 0.1, above: 0, common: true }),
  endTime: numberOption({ label: "End time", help: "When the error is measured.", default: 1, above: 0 }),
};

export type Params = ValuesOf<typeof params>;

const carried = { reynolds: 10, stream: [1, 0.5], wavenumbers: [1, 2], dt: 0.05 };

export const vortexDecay2d: Problem<typeof params> = {
  id: "vortex-decay-2d",
  name: "Decaying vortices",
  summary:
    "An exact unsteady flow, $ψ$ = cos $x$ cos $y$ exp(−2$t$/Re), measures the error of the streamfunction-velocity method.",
  equation: EQUATION,
  params,
  presets: [
    { id: "gupta", name: "Viscous decay (Gupta)", params: {} },
    {
      id: "carried",
      name: "Carried by a stream",
      params: { ...carried, nodes: 33, endTime: 3 },
      view: "vorticity",
    },
  ],
  refinement: { params: { ...carried, nodes: 49, dt: 0.02, endTime: 0.4 }, length: Math.PI },
  load: () => import("./solver.ts"),
};
