import type { ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Problem } from "../../problem.ts";
import { constantsOf, methodOptions } from "../methods/index.ts";
import { meshOption, planeNodesOption, planeProblem } from "../plane/options.ts";

const params = {
  ...methodOptions,
  mesh: meshOption,
  nodes: planeNodesOption([60, 30]),
  endTime: endTimeOption(6),
};

export type Params = ValuesOf<typeof params>;

export const blob: Problem<typeof params> = {
  ...planeProblem,
  id: "blob",
  name: "Blob of a second species",
  summary:
    "A disc of marked gas drifts at Mach 0.1. It should keep its mass and its shape, and its mass fraction should stay between 0 and 1.",
  params,
  presets: [
    { id: "cartesian", name: "On a Cartesian mesh", params: {} },
    { id: "wavy", name: "On a wavy mesh", params: { mesh: "wavy" } },
    { id: "unbounded", name: "Without the bounding term", params: constantsOf("kawai-lele", { bounds: 0 }) },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
