import { choiceOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { methodOptions } from "../methods/index.ts";
import { byJainMoin } from "../methods/jain-moin/presets.ts";
import { planeNodesOption, planeProblem } from "../plane/options.ts";
import { smoothingOption } from "../tube/options.ts";

const unset = "the case's";

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fernandez" },
  case: choiceOption({
    label: "Case",
    help: "A compact vortex of Mach 0.9 meets a Mach 1.5 shock between walls; or Taylor's vortex of Mach 0.25 meets a Mach 1.2 shock.",
    choices: [
      { value: "strong", label: "Strong" },
      { value: "weak", label: "Weak" },
    ],
    default: "strong",
    common: true,
  }),
  nodes: planeNodesOption([129, 64]),
  shockMach: optionalNumber({
    label: "Shock's Mach number",
    help: "Of the stream that enters it.",
    unset,
    above: 1,
    max: 20,
  }),
  vortexMach: optionalNumber({
    label: "Vortex's Mach number",
    help: "Its greatest speed over the stream's speed of sound.",
    unset,
    min: 0,
    max: 1.3,
  }),
  smoothing: { ...smoothingOption, default: 2 },
  endTime: optionalNumber({
    label: "End time",
    help: "0.7 in the strong case, and 6 in the weak.",
    unset,
    min: 0,
  }),
};

export type Params = ValuesOf<typeof params>;

export const strongVortex: Preset<Params> = {
  id: "strong",
  name: "A strong vortex (Fernandez et al.)",
  params: { nodes: [201, 100] },
  view: "schlieren",
};

export const weakVortex: Preset<Params> = {
  id: "weak",
  name: "A weak vortex and its sound (Jain and Moin)",
  params: { ...byJainMoin({ signedSum: true }), case: "weak", nodes: [150, 120] },
  view: "pressure",
};

export const shockVortex: Problem<typeof params> = {
  ...planeProblem,
  id: "shock-vortex",
  name: "Vortex through a shock",
  summary:
    "A stream carries a vortex through a standing shock. The shock needs damping, and the vortex and its sound need none.",
  params,
  presets: [
    { id: "coarse", name: "A strong vortex on a coarse grid", params: {}, view: "pressure" },
    strongVortex,
    weakVortex,
    { id: "bulk", name: "The bulk viscosity keeps to the shock", params: {}, view: "artificialBulk" },
    { id: "sensors", name: "Only the shock sensor fires", params: {}, view: "sensor-peaks" },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
