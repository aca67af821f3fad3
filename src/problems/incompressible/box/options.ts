/** The options that every problem in the periodic box shares. */
import {
  choiceOption,
  numberOption,
  optionalNumber,
  toggleOption,
  type ValuesOf,
} from "../../../input/options.ts";
import { filterOption } from "../../../schemes/filter.ts";
import { subgridModelNames, wallFreeModelIds } from "../../subgrid/catalogue.ts";
import { smagorinskyConstant } from "../../subgrid/constants.ts";

export const boxOptions = {
  nodes: numberOption({
    label: "Nodes a side",
    help: "Even numbers with no prime factor above 3 are fastest. Twice as many cost 16 times as much.",
    default: 32,
    integer: true,
    min: 4,
    max: 128,
    common: true,
  }),
  model: choiceOption({
    label: "Subgrid model",
    help: "What stands in for the eddies that are too small for the grid.",
    choices: wallFreeModelIds.map((value) => ({ value, label: subgridModelNames[value] })),
    default: "none",
    common: true,
  }),
  form: choiceOption({
    label: "Nonlinear term",
    help: "Automatic is skew-symmetric for a centred scheme, and the divergence form for an upwind one.",
    choices: [
      { value: "auto", label: "Automatic" },
      { value: "skew-symmetric", label: "Skew-symmetric" },
      { value: "divergence", label: "Divergence" },
      { value: "advective", label: "Advective" },
    ],
    default: "auto",
    common: true,
  }),
  dealias: toggleOption({
    label: "Dealias",
    help: "Takes products on a grid 3/2 as fine, which leaves only the differencing error.",
    default: false,
    common: true,
  }),
  splitting: choiceOption({
    label: "Flux splitting",
    help: "Upwind schemes and WENO damp in proportion to the local speed, or to the largest in the box.",
    choices: [
      { value: "local", label: "Local Lax–Friedrichs" },
      { value: "global", label: "Global Lax–Friedrichs" },
    ],
    default: "local",
  }),
  weno: toggleOption({
    label: "WENO5",
    help: "Fifth-order WENO takes the place of the chosen scheme.",
    default: false,
  }),
  diffusion: choiceOption({
    label: "Diffusion",
    help: "How the viscous and subgrid terms are differentiated. A first derivative taken twice misses the shortest waves.",
    choices: [
      { value: "exact", label: "Exactly" },
      { value: "scheme", label: "The scheme's second derivative" },
      { value: "twice", label: "First derivative twice" },
    ],
    default: "exact",
  }),
  smagorinskyConstant: numberOption({
    label: "$C_s$",
    help: "In the eddy viscosity (C_s Δ)² |S|. It also sets the one-equation model's constant.",
    default: smagorinskyConstant,
    min: 0,
    max: 1,
  }),
  testFilter: choiceOption({
    label: "Test filter",
    help: "The dynamic model's filter, twice as wide as the grid's.",
    choices: [
      { value: "sharp", label: "Sharp cut-off" },
      { value: "simpson", label: "(1, 4, 1)/6" },
      { value: "trapezoid", label: "(1, 2, 1)/4" },
    ],
    default: "sharp",
  }),
  filter: filterOption({
    label: "Filter",
    help: "Applied to the velocity along each axis.",
    default: { alpha: 0.495 },
  }),
  filterEvery: numberOption({
    label: "Filter every",
    help: "The number of steps between two passes of the filter.",
    default: 1,
    integer: true,
    min: 1,
  }),
  truncation: choiceOption({
    label: "Modes kept",
    help: "Whole shells only, or every mode of the grid but the two-point waves.",
    choices: [
      { value: "sphere", label: "Sphere" },
      { value: "cube", label: "Cube" },
    ],
    default: "sphere",
  }),
  dt: optionalNumber({
    label: "$Δt$",
    help: "The longest time step. Left empty, it follows the stability limit as the flow changes.",
    unset: "Automatic",
    above: 0,
  }),
};

export type BoxParams = ValuesOf<typeof boxOptions>;

export function unusedInBox({ model, filter, weno }: BoxParams): string[] {
  return [
    ...(weno ? ["scheme"] : []),
    ...(model === "smagorinsky" || model === "one-equation" ? [] : ["smagorinskyConstant"]),
    ...(model === "dynamic" ? [] : ["testFilter"]),
    ...(filter.id === "none" ? ["filterEvery"] : []),
  ];
}

export const BOX_EQUATION: string = String.raw`\frac{\partial \mathbf u}{\partial t} + \nabla\cdot(\mathbf u\mathbf u) = -\nabla p + \nabla\cdot\big(2(\nu + \nu_t)\,\mathbf S\big), \quad \nabla\cdot\mathbf u = 0`;
