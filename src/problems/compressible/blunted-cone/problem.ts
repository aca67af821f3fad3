import { numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Problem } from "../../problem.ts";
import { methodOptions } from "../methods/index.ts";
import { planeNodesOption, planeProblem } from "../plane/options.ts";

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fico" },
  mach: numberOption({
    label: "Mach number",
    help: "Of the free stream, whose speed of sound is 1. The nose's radius is 1 too.",
    default: 10.6,
    min: 2,
    max: 50,
    common: true,
  }),
  halfAngle: numberOption({
    label: "Half angle",
    help: "Of the cone, in degrees.",
    default: 15,
    min: 0,
    max: 30,
    common: true,
  }),
  length: numberOption({
    label: "Length",
    help: "Along the surface from the tip, in nose radii.",
    default: 4,
    min: 1.6,
    max: 50,
  }),
  nodes: planeNodesOption([40, 24], "along the body and towards it"),
  endTime: endTimeOption(1),
};

export type Params = ValuesOf<typeof params>;

export const bluntedCone: Problem<typeof params> = {
  ...planeProblem,
  id: "blunted-cone",
  name: "Axisymmetric nose in a hypersonic stream",
  summary:
    "Inviscid air meets a cone with a spherical tip. The bow shock hugs the nose, as it does on a vehicle at re-entry.",
  equation: String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho \mathbf u,\ E) + \nabla_{xr} \cdot \big(\rho \mathbf u,\ \rho \mathbf u \mathbf u + p I,\ (E + p)\,\mathbf u\big) = -\frac{v}{r}\,(\rho,\ \rho \mathbf u,\ E + p)`,
  params,
  presets: [{ id: "mach-10.6", name: "A blunted 15° cone at Mach 10.6", params: {}, view: "mach" }],
  refinement: false,
  load: () => import("./solver.ts"),
};
