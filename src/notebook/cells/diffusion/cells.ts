/** The cells that analyse convection with diffusion, on a line and on a plane. */
import type { JsonObject } from "../../../input/json.ts";
import {
  choiceOption,
  intervalOption,
  numberOption,
  optionalNumber,
  type ValuesOf,
} from "../../../input/options.ts";
import {
  flowOptions,
  planeOptions,
  sourceOptions,
} from "../../../problems/waves/convection-diffusion/options.ts";
import type { CellContext, CellKind, CellOutput } from "../../cell.ts";
import { khOption, lineOptions, type LineOptions } from "../analysis-parts.ts";
import { gsaOptions } from "../gsa-options.ts";
import { linePresets, planePresets } from "./presets.ts";

const { scheme, integrator, cflRange, khRange, resolution } = gsaOptions({});

const show = { label: "Show", help: "Which maps to draw.", common: true, default: "amplitude" } as const;
const views = [
  { value: "amplitude", label: "Amplitude" },
  { value: "speed", label: "Speed" },
  { value: "stability", label: "Stable region" },
] as const;

const shared = {
  scheme,
  integrator,
  ...flowOptions,
  mode: choiceOption({
    label: "Mode",
    help: "Which root of a three-level integrator to chart. Stability counts both.",
    default: "physical",
    choices: [
      { value: "physical", label: "Physical" },
      { value: "numerical", label: "Numerical" },
    ],
  }),
  tolerance: optionalNumber({
    label: "Tolerance $ε$",
    help: "If given, a map of the error in the modulus per step marks where that is below it.",
    unset: "none",
    min: 1e-12,
    max: 1,
  }),
  cflRange,
  diffusionRange: intervalOption({
    label: "$Pe$ range",
    help: "The height of the stable region's map.",
    default: [0, 0.5],
  }),
  resolution: { ...resolution, default: 129 },
};

const lineOnly = {
  show: choiceOption({ ...show, choices: views }),
  kh: { ...khOption, common: false },
  khRange,
};

const waveHelp = "The wave at the marker.";
const rangeHelp = "The extent of the maps along this wavenumber, within -π to π.";
const wave = {
  help: waveHelp,
  default: 1,
  min: -Math.PI,
  max: Math.PI,
  slider: [0, Math.PI],
  step: 0.01,
} as const;
const node = { unset: "middle", integer: true, min: 1 };

const plane = {
  show: choiceOption({ ...show, choices: [...views, { value: "anisotropy", label: "Anisotropy" }] }),
  ...shared,
  ...planeOptions,
  aspectRatio: numberOption({
    label: "$h_y/h_x$",
    help: "The aspect ratio of the cells.",
    default: 1,
    min: 1e-3,
    max: 1e3,
    slider: [0.25, 4],
    step: 0.05,
  }),
  kxh: numberOption({ ...wave, label: "$k_x h_x$" }),
  kyh: numberOption({ ...wave, label: "$k_y h_y$" }),
  nodes: optionalNumber({
    label: "Nodes",
    help: "The side of a bounded square, with its closures. Giving a node alone implies 101.",
    unset: "periodic",
    integer: true,
    min: 3,
    max: 1001,
  }),
  nodeX: optionalNumber({ ...node, label: "Node along $x$", help: "Counted from 1 at the inflow." }),
  nodeY: optionalNumber({ ...node, label: "Node along $y$", help: "Counted from 1 at the inflow." }),
  kxRange: { ...khRange, label: "$k_x h_x$ range", help: rangeHelp },
  kyRange: { ...khRange, label: "$k_y h_y$ range", help: rangeHelp },
};

/** Lax-Wendroff has no use for the integrator, and takes its place beside the plots. */
function methodOptions(given: JsonObject): Pick<typeof shared, "integrator" | "method"> {
  const common = typeof given.method === "string" && given.method !== "lines";
  return { integrator: { ...integrator, common: !common }, method: { ...shared.method, common } };
}

type LineCellOptions = typeof lineOnly & typeof shared & typeof sourceOptions & LineOptions;

export type LineValues = ValuesOf<LineCellOptions>;
export type PlaneValues = ValuesOf<typeof plane>;

export const diffusionCell: CellKind<LineCellOptions> = {
  kind: "diffusion",
  name: "Convection–diffusion",
  purpose:
    "How truly each wave decays, with filters, Lax–Wendroff or a source: $α_N/α$, and the stable $N_c$ and $Pe$.",
  presets: linePresets,
  options: (given: JsonObject): LineCellOptions => ({
    ...lineOnly,
    ...shared,
    ...sourceOptions,
    ...lineOptions(given),
    ...methodOptions(given),
  }),
  evaluate: async (values: LineValues, context: CellContext): Promise<CellOutput> =>
    (await import("./line.ts")).studyLine(values, context),
};

export const planeCell: CellKind<typeof plane> = {
  kind: "gsa-2d",
  name: "Spectral analysis in 2D",
  purpose:
    "Convection and diffusion on a plane: maps over both wavenumbers at any node, the stable region, and anisotropy.",
  presets: planePresets,
  options: (given: JsonObject): typeof plane => ({ ...plane, ...methodOptions(given) }),
  evaluate: async (values: PlaneValues, context: CellContext): Promise<CellOutput> =>
    (await import("./plane.ts")).studyPlane(values, context),
};
