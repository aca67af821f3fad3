import { numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import { constantsOf, methodOptions } from "../methods/index.ts";
import { planeNodesOption, planeProblem } from "../plane/options.ts";
import { smoothingOption } from "../tube/options.ts";

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fernandez" },
  mach: numberOption({
    label: "Mach number",
    help: "The stripe moves right at this speed and the gas round it left. Outside the stripe the speed of sound is 1.",
    default: 2,
    min: 0,
    max: 20,
    slider: [0, 4],
    step: 0.1,
    common: true,
  }),
  temperatureRatio: numberOption({
    label: "Temperature ratio",
    help: "Of the stripe to the gas round it, at one pressure.",
    default: 1,
    min: 0.01,
    max: 100,
    slider: [1, 10],
    step: 0.5,
    common: true,
  }),
  disturbance: numberOption({
    label: "Disturbance",
    help: "The amplitude of a wave in the velocity across the stripe.",
    default: 0.05,
    min: 0,
    max: 1,
  }),
  nodes: planeNodesOption([64, 64]),
  smoothing: smoothingOption,
  endTime: endTimeOption(0.1),
};

export type Params = ValuesOf<typeof params>;

const wide = constantsOf("fernandez", { resolution: 2 });

export const shearLayer: Preset<Params> = {
  id: "shear",
  name: "A vortex sheet fires the shear sensor",
  params: wide,
  view: "sensor-peaks",
};

export const thermalLayer: Preset<Params> = {
  id: "thermal",
  name: "A hot stripe fires the thermal sensor",
  params: { ...wide, mach: 0, temperatureRatio: 5 },
  view: "sensor-peaks",
};

export const unresolvedLayer: Problem<typeof params> = {
  ...planeProblem,
  id: "unresolved-layer",
  name: "Unresolved shear and thermal layers",
  summary:
    "Velocity and temperature jump within one cell at the edges of a stripe, with no shock. A method must spread them just enough.",
  params,
  presets: [shearLayer, thermalLayer],
  refinement: false,
  load: () => import("./solver.ts"),
};
