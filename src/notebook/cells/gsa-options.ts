/** The options of the global spectral analysis cell. */
import { evenlySpaced, SAMPLE_COUNT } from "../../analysis/scan.ts";
import type { Range } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { InputError } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import {
  choiceOption,
  intervalOption,
  numberOption,
  toggleOption,
  type ValuesOf,
} from "../../input/options.ts";
import { schemesOption } from "../../schemes/choice.ts";
import { khOption, lineOptions, type LineOptions, pairOptions } from "./analysis-parts.ts";

export const LARGEST_CFL: number = 1e6;

/** Panning may carry a range past the edge of the plane, so what lies outside is cut off and not refused. */
export function axisPoints(name: string, given: Range, [least, most]: Range, count: number): Float64Array {
  const range: Range = [Math.max(given[0], least), Math.min(given[1], most)];
  if (range[0] >= range[1]) {
    throw new InputError(
      `"${name}" must overlap the range from ${formatNumber(least)} to ${formatNumber(most)}.`,
    );
  }
  if (range[1] - range[0] < 1e-9 * Math.max(1, range[1])) {
    throw new InputError(`"${name}" is too narrow to chart in double precision. Zoom out.`);
  }
  return evenlySpaced(range, count);
}

const waveOptions = {
  ...pairOptions,
  cfl: numberOption({
    label: "$N_c$",
    help: "The Courant number at the marker: the cells that the exact wave crosses in one step.",
    common: true,
    default: 0.5,
    min: 0,
    max: LARGEST_CFL,
    slider: [0, 2],
    step: 0.01,
  }),
  kh: khOption,
  compare: schemesOption({
    label: "Compare with",
    help: "A second scheme, charted in a row of its own with the same integrator.",
    default: [],
    min: 0,
    max: 1,
  }),
  diffusionNumber: numberOption({
    label: "Diffusion number",
    help: "Diffusivity times the time step over the square of the spacing. It is held fixed across the maps.",
    default: 0,
    min: 0,
    max: 1e6,
    slider: [0, 0.5],
    step: 0.005,
  }),
};

const chartOptions = {
  phase: choiceOption({
    label: "Phase",
    help: "The principal phase jumps where a wave moves half its length in a step; the unwrapped one does not.",
    default: "principal",
    choices: [
      { value: "principal", label: "Principal" },
      { value: "unwrapped", label: "Unwrapped" },
    ],
  }),
  semiDiscrete: toggleOption({
    label: "Semi-discrete curves",
    help: "Adds cuts at the marker's Courant number, beside the speeds that ignore the integrator (the Π-form).",
    default: false,
  }),
  mode: choiceOption({
    label: "Mode",
    help: "Which root of a three-level integrator (ab2, leapfrog) to chart.",
    default: "physical",
    choices: [
      { value: "physical", label: "Physical" },
      { value: "numerical", label: "Numerical" },
      { value: "both", label: "Both" },
    ],
  }),
  weighted: toggleOption({
    label: "Weighted modes",
    help: "Multiplies each root of a three-level integrator by its share of the wave, in the map of its modulus.",
    default: false,
  }),
  start: choiceOption({
    label: "First step",
    help: "The method that starts a three-level integrator. It sets the weights of the two modes.",
    default: "rk4",
    choices: [
      { value: "rk4", label: "RK4" },
      { value: "euler", label: "Euler" },
    ],
  }),
  cflRange: intervalOption({
    label: "$N_c$ range",
    help: "The horizontal extent of the maps.",
    default: [0, 2],
  }),
  khRange: intervalOption({
    label: "$kh$ range",
    help: "The vertical extent of the maps, within 0 to π.",
    default: [0, Math.PI],
  }),
  resolution: numberOption({
    label: "Resolution",
    help: "The number of points along each side of the maps.",
    default: SAMPLE_COUNT,
    integer: true,
    min: 2,
    max: 1001,
  }),
};

export type GsaOptions = typeof waveOptions & LineOptions & typeof chartOptions;
export type GsaValues = ValuesOf<GsaOptions>;

export function gsaOptions(given: JsonObject): GsaOptions {
  return { ...waveOptions, ...lineOptions(given), ...chartOptions };
}
