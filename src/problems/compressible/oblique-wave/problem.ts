import { numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { constantsOf, methodOptions } from "../methods/index.ts";
import { meshOption, planeNodesOption, planeProblem } from "../plane/options.ts";

const params = {
  ...methodOptions,
  mesh: meshOption,
  nodes: planeNodesOption([32, 32]),
  amplitude: numberOption({
    label: "Amplitude",
    help: "Of the density, whose mean is 1.",
    default: 0.2,
    above: 0,
    max: 0.99,
  }),
  pressure: numberOption({
    label: "Pressure",
    help: "It is uniform. It sets the speed of sound, and leaves the exact solution as it is.",
    default: 0.1,
    min: 1e-6,
    max: 1e6,
  }),
  endTime: numberOption({ label: "End time", help: "The run ends exactly here.", default: 1, min: 0 }),
};

export type Params = ValuesOf<typeof params>;

export const factoredSteps: Preset<Params> = {
  id: "implicit",
  name: "Factored implicit steps, a cell at a time",
  params: { method: "park", ...constantsOf("park", { splitting: "none", stepping: "implicit" }), dt: 1 / 32 },
};

export const obliqueWave: Problem<typeof params> = {
  ...planeProblem,
  id: "oblique-wave",
  name: "Oblique entropy wave",
  summary:
    "A stream of velocity (1, 1/2) carries a density wave, sin 2π($x$ + $y$), across a periodic square. Euler's equations are then linear, and exactly solved.",
  params,
  presets: [
    factoredSteps,
    { id: "weno5", name: "WENO5 on a wavy mesh", params: { method: "weno5", mesh: "wavy" } },
  ],
  refinement: { params: { nodes: [64, 64], endTime: 0.05 }, periodic: () => true, field: "density" },
  load: () => import("./solver.ts"),
};
