import type { ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import { reynoldsOption, sideNodesOption, stepOption } from "../flow-options.ts";

const params = {
  reynolds: reynoldsOption(100, "The lid's speed times the side, over the viscosity."),
  nodes: sideNodesOption(21, 9, 101),
  endTime: { ...endTimeOption(10), common: true },
  dt: stepOption,
};

export type Params = ValuesOf<typeof params>;

export const slowCube: Preset<Params> = { id: "re-100", name: "Re = 100", params: {} };

export const cavity3d: Problem<typeof params> = {
  id: "cavity-3d",
  name: "Cubic cavity",
  summary:
    "The lid of a cube slides along $x$. The side walls brake the vortex, and drive a flow along its axis.",
  equation: String.raw`\mathbf{u}_t + \mathbf{u}\cdot\nabla\mathbf{u} = -\nabla p + \frac{\nabla^2\mathbf{u}}{\mathrm{Re}}, \quad \nabla\cdot\mathbf{u} = 0`,
  params,
  scheme: "ccd-a",
  integrator: "rk4",
  presets: [
    slowCube,
    { id: "re-400", name: "Re = 400 (coarse)", params: { reynolds: 400, nodes: 25, endTime: 25, dt: 0.02 } },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
