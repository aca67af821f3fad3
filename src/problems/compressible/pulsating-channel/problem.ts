import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { filterOption } from "../../../schemes/filter.ts";
import type { Preset, Problem } from "../../problem.ts";
import { labelAmong, switchesOption } from "../../race.ts";
import { compressibleBox } from "../box/problem.ts";
import { methodOptions, withScheme } from "../methods/index.ts";
import { planeNodesOption } from "../plane/options.ts";

const ENDS = [
  { value: "integral", label: "Integral" },
  { value: "relaxed", label: "Pointwise" },
] as const;

const params = {
  hold: choiceOption({
    label: "Inlet and outlet",
    help: "Integral ends steer only the mean velocity and pressure. Pointwise ones pull every node, the inlet's towards a parabola.",
    choices: ENDS,
    default: "integral",
    common: true,
  }),
  rivals: switchesOption({ label: "Race against", help: "The other kind, to run beside it." }, ENDS),
  womersley: numberOption({
    label: "$Wo$",
    help: "The half-height times √(ω/ν).",
    default: 15,
    min: 1,
    max: 100,
    common: true,
  }),
  reynolds: numberOption({
    label: "$Re$",
    help: "On the half-height and the mean bulk velocity.",
    default: 870,
    min: 1,
    max: 1e5,
    common: true,
  }),
  amplitude: numberOption({
    label: "Amplitude",
    help: "Of the flow rate, as a share of its mean.",
    default: 0.45,
    min: 0,
    max: 0.9,
    common: true,
  }),
  mach: numberOption({
    label: "Mach number",
    help: "Of the mean bulk velocity.",
    default: 0.05,
    min: 0.005,
    max: 0.3,
  }),
  length: numberOption({ label: "Length", help: "In half-heights.", default: 4, min: 1, max: 100 }),
  relaxation: numberOption({
    label: "Relaxation",
    help: "The ends' rate α, in units of the speed of sound over the half-height.",
    default: 1,
    above: 0,
    max: 10,
  }),
  nodes: planeNodesOption([13, 41], "along the channel and across it"),
  filter: filterOption({
    label: "Filter",
    help: "Applied after each step.",
    default: { id: "f8", alpha: 0.495 },
  }),
  faces: methodOptions.faces,
  cfl: methodOptions.cfl,
  periods: numberOption({ label: "Periods", help: "How long the run is.", default: 1, min: 0, max: 100 }),
};

export type Params = ValuesOf<typeof params>;

export const womersleyChannel: Preset<Params> = {
  id: "womersley",
  name: "Integral ends keep Womersley's profile (Nicoud, shortened)",
  params: {},
};

export const pulsatingChannel: Problem<typeof params> = {
  id: "pulsating-channel",
  name: "Pulsating channel",
  summary:
    "The flow rate between two walls oscillates. The ends are told only that rate and the mean pressure, and the profile is left to find itself.",
  equation: compressibleBox.equation,
  params,
  scheme: "lele6",
  integrator: "rk3",
  presets: [
    womersleyChannel,
    {
      id: "pointwise",
      name: "A pointwise inlet spoils the profile",
      params: { rivals: { relaxed: true }, periods: 0.75 },
    },
  ],
  race: { param: "hold", labelOf: ({ hold }, scheme) => withScheme(labelAmong(ENDS, hold), scheme) },
  refinement: false,
  load: () => import("./solver.ts"),
};
