import { numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Problem } from "../../problem.ts";
import { constantsOf, methodOptions } from "../methods/index.ts";
import { planeNodesOption, planeProblem } from "../plane/options.ts";

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fico" },
  mach: numberOption({
    label: "Mach number",
    help: "Of the free stream, whose speed of sound is 1.",
    default: 2,
    min: 1.5,
    max: 10,
    common: true,
  }),
  reynolds: numberOption({
    label: "Reynolds number",
    help: "Per unit length. The plate is 1.7 long, and its profiles are taken at 1.4.",
    default: 5000,
    min: 500,
    max: 1e7,
    common: true,
  }),
  nodes: planeNodesOption([30, 40], "along the plate and away from it"),
  firstCell: optionalNumber({
    label: "First cell",
    help: "The height of the cells on the plate. By default about half of all cells lie in the boundary layer.",
    unset: "automatic",
    min: 1e-7,
  }),
  prandtl: numberOption({
    label: "Prandtl number",
    help: "It is uniform.",
    default: 0.725,
    min: 0.2,
    max: 5,
  }),
  temperature: numberOption({
    label: "Temperature, K",
    help: "Of the free stream, for Sutherland's law of air.",
    default: 117,
    min: 10,
    max: 5000,
  }),
  endTime: endTimeOption(4),
};

export type Params = ValuesOf<typeof params>;

export const flatPlate: Problem<typeof params> = {
  ...planeProblem,
  id: "flat-plate",
  name: "Supersonic flat plate",
  summary:
    "A laminar boundary layer grows on an adiabatic plate, and friction heats it. Far from the leading edge it is self-similar.",
  equation: String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho \mathbf u,\ E) + \nabla \cdot \big(\rho \mathbf u,\ \rho \mathbf u \mathbf u + p I - \tau,\ (E + p)\,\mathbf u - \tau \mathbf u + \mathbf q\big) = 0`,
  params,
  presets: [
    { id: "mach-2", name: "A Mach 2 boundary layer over its similarity solution", params: {} },
    {
      id: "central",
      name: "The same with central viscous terms",
      params: constantsOf("fico", { viscous: "conservative" }),
      view: "temperature-profile",
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
