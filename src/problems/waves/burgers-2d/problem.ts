import { expressionOption, type Option, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import { wallsOption } from "../../grids/walls.ts";
import type { Preset, Problem } from "../../problem.ts";
import { params as line } from "../burgers-1d/problem.ts";
import { paperSchemes } from "../nazir-poggie.ts";

const pulse = (width: number): string => `0.5 exp(-((x - 0.5)^2 + (y - 0.5)^2)/(2 * ${width}^2))`;

function velocityOption(name: string): Option<string> {
  return expressionOption({
    label: `$${name}$`,
    help: "The initial velocity, in x, y, h and the viscosity nu. If it names t too, it is the exact solution.",
    default: pulse(0.1),
    common: true,
  });
}

function sourceOption(name: string): Option<string> {
  return expressionOption({
    label: `Source $S_${name}$`,
    help: "A formula in x, y, t and the viscosity nu.",
    default: "0",
  });
}

const params = {
  u: velocityOption("u"),
  v: { ...velocityOption("v"), common: false },
  viscosity: { ...line.viscosity, default: 0.02 },
  sourceU: sourceOption("u"),
  sourceV: sourceOption("v"),
  nodes: boxNodesOption([65, 65]),
  domain: boxDomainOption([
    [0, 1],
    [0, 1],
  ]),
  boundary: wallsOption,
  dt: line.dt,
  endTime: { ...line.endTime, default: 0.2 },
  filter: line.filter,
};

export type Params = ValuesOf<typeof params>;

const paperMethod = { scheme: paperSchemes["C6-AC6-C6"], integrator: "rk4" };
/** The paper's step is h²/(4ν). */
const paperGrid = { nodes: [129, 129], dt: 0.25 / 128 ** 2 / 0.02 };

export const narrowPulse: Preset<Params> = {
  id: "narrow-pulse",
  name: "Narrow pulse (Nazir and Poggie)",
  params: { u: pulse(0.01), v: pulse(0.01), ...paperGrid },
  view: "decades",
  ...paperMethod,
};

export const widePulse: Preset<Params> = {
  id: "wide-pulse",
  name: "Wide pulse (after Nazir and Poggie)",
  params: paperGrid,
  ...paperMethod,
};

const mode = "sin(pi x) sin(pi y) exp(-2 pi^2 nu t)";
const source = "pi sin(pi x) sin(pi y) sin(pi (x + y)) exp(-4 pi^2 nu t)";

/** The paper gives no viscosity for this case. */
export const manufactured: Preset<Params> = {
  id: "manufactured",
  name: "Manufactured solution (Nazir and Poggie)",
  params: { u: mode, v: mode, sourceU: source, sourceV: source, nodes: [32, 32], dt: 1e-5, endTime: 1e-3 },
  ...paperMethod,
  view: "error",
};

export const burgers2d: Problem<typeof params> = {
  id: "burgers-2d",
  name: "Burgers in 2D",
  summary: "A velocity field carries itself along, steepens, and is smoothed by viscosity.",
  equation: String.raw`\frac{\partial \mathbf{u}}{\partial t} + (\mathbf{u} \cdot \nabla)\,\mathbf{u} = \nu \nabla^2 \mathbf{u} + \mathbf{S}`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets: [
    { id: "bow", name: "A pulse forms a front", params: { viscosity: 0.002, nodes: [97, 97], endTime: 0.8 } },
    narrowPulse,
    widePulse,
    manufactured,
  ],
  refinement: { params: { ...manufactured.params, nodes: [49, 49], dt: 1e-4 } },
  load: () => import("./solver.ts"),
};
