/** The options that the runs of convection with diffusion share with their analysis. */
import { choiceOption, expressionOption, numberOption, optionalNumber } from "../../../input/options.ts";
import { filterOption } from "../../../schemes/filter.ts";
import { mappingOption } from "../../grids/stretching.ts";

export const flowOptions = {
  cfl: numberOption({
    label: "$N_c$",
    help: "The Courant number. On a plane, the root of the sum of the squares of the two directions'.",
    default: 0.5,
    min: 0,
    max: 1e4,
    slider: [0, 2],
    step: 0.01,
    common: true,
  }),
  diffusionNumber: numberOption({
    label: "$Pe$",
    help: "The diffusion number: diffusivity times the time step over the square of the spacing in x.",
    default: 0.05,
    min: 0,
    max: 1e4,
    slider: [0, 0.5],
    step: 0.001,
    common: true,
  }),
  method: choiceOption({
    label: "Method",
    help: "Lax–Wendroff takes the place of the integrator. With cd2 it is the classical method.",
    choices: [
      { value: "lines", label: "Scheme and integrator" },
      { value: "lax-wendroff", label: "Lax–Wendroff, on convection" },
      { value: "lax-wendroff-full", label: "Lax–Wendroff, full" },
    ],
    default: "lines",
  }),
  filter: filterOption({ label: "Filter", help: "A low-pass filter, applied along each axis." }),
  filterEvery: numberOption({
    label: "Filter every",
    help: "The number of steps from one filtering to the next.",
    default: 1,
    integer: true,
    min: 1,
    max: 1e7,
  }),
};

export const sourceOptions = {
  damkohler: numberOption({
    label: "$Da$",
    help: "The Damköhler number of a linear source: its rate times the time in which the flow crosses a cell.",
    default: 0,
    min: -100,
    max: 100,
    slider: [-0.5, 0.5],
    step: 0.005,
  }),
  cutoff: numberOption({
    label: "$k_c h$",
    help: "The source fades on waves longer than this. At 0 it acts on all alike.",
    default: 0,
    min: 0,
    max: 100,
    slider: [0, 1],
    step: 0.01,
  }),
};

export const boundedOptions = {
  boundary: choiceOption({
    label: "Boundary",
    help: "A bounded line uses the scheme's closures, and has its values prescribed at both ends.",
    choices: [
      { value: "periodic", label: "Periodic" },
      { value: "bounded", label: "Bounded" },
    ],
    default: "periodic",
  }),
  mapping: mappingOption,
  exact: expressionOption({
    label: "Exact $u$",
    help: "On a bounded line: a formula in x, t, h, c, alpha and B that gives the initial data and both ends. Without it the ends keep their initial values.",
    default: "",
  }),
  node: optionalNumber({
    label: "Probe node",
    help: "On a bounded line: where growth is measured, counted from 1 at the inflow.",
    unset: "middle",
    integer: true,
    min: 2,
  }),
  kh: numberOption({
    label: "Probe $kh$",
    help: "On a bounded line: the wave whose growth is measured.",
    default: 1,
    min: 0,
    max: Math.PI,
    slider: [0, Math.PI],
    step: 0.01,
  }),
};

export const planeOptions = {
  angle: numberOption({
    label: "Flow angle $θ$",
    help: "In degrees from the x axis.",
    default: 45,
    min: 0,
    max: 90,
    slider: [0, 90],
    step: 1,
  }),
  planeFilter: optionalNumber({
    label: "Five-point filter $g$",
    help: "A filter that removes the chequerboard. Towards 1/4 it spares all other waves.",
    unset: "none",
    min: -0.2499,
    max: 0.2499,
  }),
};
