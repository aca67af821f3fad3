import { choiceOption, numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";
import { labelAmong, switchesOption } from "../../race.ts";
import { constantsOf, methodOptions, unusedByMethod, methodsOwnNumerics } from "../methods/index.ts";
import { EULER_1D, lineNodesOption, QUICK_NODES } from "../tube/options.ts";

const outlets = [
  { value: "non-reflecting", label: "Non-reflecting" },
  { value: "outflow", label: "Outflow (Lodato)" },
  { value: "riemann", label: "Riemann invariant" },
  { value: "relaxed-pressure", label: "Relaxed pressure" },
  { value: "relaxed-velocity", label: "Relaxed velocity" },
  { value: "relaxed-mass-flux", label: "Relaxed mass flux" },
  { value: "imposed-pressure", label: "Imposed pressure" },
  { value: "imposed-velocity", label: "Imposed velocity" },
  { value: "imposed-mass-flux", label: "Imposed mass flux" },
] as const;

const params = {
  wave: choiceOption({
    label: "Wave",
    help: "Sound travels at $u + c$. An entropy wave is a spot of dense gas that the stream carries.",
    choices: [
      { value: "acoustic", label: "Acoustic" },
      { value: "entropy", label: "Entropy" },
    ],
    default: "acoustic",
    common: true,
  }),
  outlet: choiceOption({
    label: "Outlet",
    help: "On a line, the non-reflecting outlets of Thompson, Poinsot and Lele, Hirsch and Giles are one.",
    choices: outlets,
    default: "non-reflecting",
    common: true,
  }),
  rate: numberOption({
    label: "$α$",
    help: "The rate at which a relaxed outlet approaches its target. It reflects the frequencies below $ω = α$.",
    default: 10,
    above: 0,
    max: 1000,
    slider: [1, 40],
    step: 0.5,
    common: true,
  }),
  mach: numberOption({ label: "Mach number", help: "Of the stream.", default: 0.25, min: 0.05, max: 0.95 }),
  amplitude: numberOption({
    label: "Amplitude",
    help: "Of the density, which is 1 in the stream.",
    default: 1e-4,
    min: 1e-9,
    max: 0.2,
  }),
  width: numberOption({ label: "Width", help: "Of the Gaussian.", default: 0.05, min: 0.005, max: 0.1 }),
  nodes: { ...lineNodesOption(201), common: false },
  endTime: optionalNumber({
    label: "End time",
    help: "The spectrum of a relaxed outlet needs some $6/α$ after the wave has arrived.",
    unset: "once it has left",
    min: 0,
    max: 20,
  }),
  ...methodOptions,
  method: { ...methodOptions.method, default: "nicoud", common: false },
  rivals: switchesOption<string>({ label: "Beside it", help: "Other outlets to run." }, outlets),
};

export type Params = ValuesOf<typeof params>;

/** Nicoud's centred differences alone, which leave the reflected sawtooth undamped. */
const centred = constantsOf("nicoud", { second: 0, fourth: 0 });

export const waveExit1d: Problem<typeof params> = {
  ...methodsOwnNumerics,
  id: "wave-exit-1d",
  name: "A wave leaves a line",
  summary:
    "A Gaussian wave meets an outlet. What comes back is the difference from the same run on a longer line.",
  equation: EULER_1D,
  params,
  race: { param: "outlet", labelOf: ({ outlet }) => labelAmong<string>(outlets, outlet) },
  unused: (given) => [...unusedByMethod(given), ...(given.outlet.startsWith("relaxed") ? [] : ["rate"])],
  quickNodes: QUICK_NODES,
  presets: [
    {
      id: "sound",
      name: "Sound leaves, or meets an imposed pressure",
      params: { ...centred, rivals: { "imposed-pressure": true } },
    },
    {
      id: "sawtooth",
      name: "What a non-reflecting outlet returns: a sawtooth",
      params: centred,
      view: "reflected",
    },
    {
      id: "entropy",
      name: "The Riemann outlet turns entropy into sound",
      params: { ...centred, wave: "entropy", rivals: { riemann: true } },
      view: "space-time",
    },
    {
      id: "spectrum",
      name: "Reflection against frequency, over its theory",
      params: { ...centred, outlet: "relaxed-pressure", rivals: { "relaxed-mass-flux": true }, endTime: 1.5 },
      view: "spectrum",
    },
  ],
  refinement: false,
  load: () => import("./wave-solver.ts"),
};
