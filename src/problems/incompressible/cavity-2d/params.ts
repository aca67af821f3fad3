import {
  choiceOption,
  numberOption,
  optionalNumber,
  toggleOption,
  type ValuesOf,
} from "../../../input/options.ts";
import { switchesOption } from "../../race.ts";

export const METHODS = [
  { value: "vorticity", label: "Vorticity, order-2 ψ" },
  { value: "vorticity4", label: "Vorticity, order-4 ψ" },
  { value: "psi-v", label: "Streamfunction-velocity" },
] as const;

export const params = {
  method: choiceOption({
    label: "Method",
    help: "Both vorticity methods convect and diffuse by the chosen scheme. The ψ-v method has a stencil of its own.",
    choices: METHODS,
    default: "vorticity",
    common: true,
  }),
  rivals: switchesOption({ label: "Beside it", help: "Other methods to run on the same grid." }, METHODS),
  reynolds: numberOption({
    label: "Re",
    help: "The lid's speed times the side, over the viscosity.",
    default: 1000,
    min: 1e-3,
    max: 1e6,
    common: true,
  }),
  nodes: numberOption({
    label: "Nodes",
    help: "Grid points along each side, both walls included.",
    default: 65,
    integer: true,
    min: 9,
    max: 1025,
    common: true,
  }),
  endTime: optionalNumber({
    label: "End time",
    help: "Follows the flow from rest until this time. Without it the run seeks the steady state.",
    unset: "steady",
    min: 0,
    common: true,
  }),
  dt: optionalNumber({
    label: "$Δt$",
    help: "The time step. Without it a stable one is taken.",
    unset: "automatic",
    above: 0,
  }),
  diffusionNumber: optionalNumber({
    label: "Pe",
    help: "Sets the time step through the diffusion number Δt/(Re h²).",
    unset: "from Δt",
    above: 0,
  }),
  lid: choiceOption({
    label: "Lid",
    help: "The smooth lid moves at 16x²(1 - x)², which keeps the vorticity finite at its corners.",
    choices: [
      { value: "uniform", label: "Uniform" },
      { value: "smooth", label: "Smooth" },
    ],
    default: "uniform",
  }),
  filter: optionalNumber({
    label: "Filter $g$",
    help: "The five-point filter of Sagaut et al. on the vorticity. Near 0.25 it removes only the shortest waves.",
    unset: "none",
    min: -0.24,
    max: 0.2499,
  }),
  filterEvery: numberOption({
    label: "Filter every",
    help: "The number of steps from one filtering to the next.",
    default: 25,
    integer: true,
    min: 1,
  }),
  tolerance: numberOption({
    label: "Tolerance",
    help: "A vorticity method is steady when the vorticity changes by less than this in unit time, at every node.",
    default: 1e-6,
    above: 0,
    max: 1,
  }),
  accelerate: toggleOption({
    label: "Accelerate",
    help: "Extrapolates towards the steady state by Anderson's method. The state is the same, but the way there is no true flow.",
    default: true,
  }),
};

export type Params = ValuesOf<typeof params>;
