import { numberOption, optionalNumber, toggleOption, type ValuesOf } from "../../../input/options.ts";
import { boxNodesOption, vectorOption } from "../../box.ts";
import type { Preset, Problem } from "../../problem.ts";

const params = {
  buoyancyRatio: numberOption({
    label: "Buoyancy ratio $N$",
    help: "The solute's buoyancy over the heat's. Above 0 they oppose each other.",
    default: 1,
    min: -100,
    max: 100,
    slider: [0, 1.5],
    step: 0.002,
    common: true,
  }),
  rayleigh: numberOption({
    label: "Rayleigh number",
    help: "The thermal one, on the cavity's width.",
    default: 1e5,
    min: 0,
    max: 1e10,
    common: true,
  }),
  prandtl: numberOption({
    label: "Prandtl number",
    help: "The viscosity over the diffusivity of heat.",
    default: 1,
    min: 1e-3,
    max: 1e4,
  }),
  lewis: numberOption({
    label: "Lewis number",
    help: "The diffusivity of heat over that of the solute.",
    default: 2,
    min: 1e-3,
    max: 1e4,
  }),
  aspectRatio: numberOption({
    label: "Height $A$",
    help: "In widths of the cavity.",
    default: 2,
    min: 0.05,
    max: 50,
  }),
  nodes: boxNodesOption([31, 41]),
  endTime: numberOption({
    label: "End time",
    help: "In units of the time that heat takes to diffuse across the width.",
    default: 1,
    above: 0,
    common: true,
  }),
  dt: optionalNumber({
    label: "$Δt$",
    help: "The longest time step. Without it, a stable one is chosen.",
    unset: "automatic",
    above: 0,
  }),
  perturbed: toggleOption({
    label: "Perturbed start",
    help: "Adds 0.01 sin(πx) to the first temperature. Without it the flow keeps its symmetry about the centre, even where that is unstable.",
    default: true,
  }),
  probe: vectorOption({
    label: "Probe",
    help: "Where the velocity is recorded, as shares of the width and the height.",
    default: [0.25, 0.25],
  }),
  window: numberOption({
    label: "Window",
    help: "The share of the run, at its end, from which the spectrum, the orbit, means and extremes are taken.",
    default: 0.3,
    min: 0.01,
    max: 1,
  }),
};

export type Params = ValuesOf<typeof params>;

/** The cavity whose transitions Liang et al. map. */
export const TALL: Pick<Params, "aspectRatio" | "nodes" | "dt"> = {
  aspectRatio: 4,
  nodes: [31, 121],
  dt: 6.25e-5,
};

function tall(
  id: string,
  name: string,
  buoyancyRatio: number,
  endTime: number,
  perturbed: boolean = true,
): Preset<Params> {
  return {
    id,
    name: `${name}, N = ${buoyancyRatio} (Liang et al.)`,
    params: { ...TALL, buoyancyRatio, endTime, perturbed },
  };
}

export const presets: Readonly<Record<string, Preset<Params>>> = {
  oscillating: { id: "oscillating", name: "Heat and solute take turns (Liang et al.)", params: {} },
  steady: tall("steady", "Tall and steady", 0.8, 1.5),
  periodic: tall("periodic", "Periodic", 0.88, 1.2),
  chaotic: tall("chaotic", "Chaotic", 0.95, 2),
  periodicAgain: tall("periodic-again", "Periodic again", 1, 2.2),
  symmetric: tall("symmetric", "Unperturbed, on a symmetric orbit", 1, 1.5, false),
  heatAlone: {
    id: "heat-alone",
    name: "Heat alone in a square",
    params: { buoyancyRatio: 0, aspectRatio: 1, rayleigh: 1e4, nodes: [31, 31] },
    view: "temperature",
  },
};

export const doubleDiffusive: Problem<typeof params> = {
  id: "double-diffusive",
  name: "Double-diffusive convection",
  summary:
    "Heat lifts the fluid at one wall of a cavity, and a solute that diffuses more slowly weighs it down.",
  equation: String.raw`\frac{D\omega}{Dt} = Pr\,\nabla^2 \omega + Pr\,Ra\,(T_x - N C_x), \quad \frac{DT}{Dt} = \nabla^2 T, \quad \frac{DC}{Dt} = \frac{\nabla^2 C}{Le}`,
  params,
  scheme: "udc7",
  integrator: "rk3",
  presets: Object.values(presets),
  refinement: false,
  load: () => import("./solver.ts"),
};
