import { groupOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { lineNodesOption } from "../../compressible/tube/options.ts";
import type { Problem } from "../../problem.ts";
import type { Material } from "../model/material.ts";
import { materialOptions, SOLID_EQUATION, solidNumerics, solidOptions } from "../options.ts";

const light: Material = { density: 1, shearModulus: 1, yieldStress: 0.01, gamma: 1.4, pInfinity: 1 };

const params = {
  nodes: lineNodesOption(201),
  distortion: numberOption({
    label: "Distortion",
    help: "The height A in g = 1.1 diag(1, w, 1/w), w = 1 + A exp(-128 (x - 0.4)²).",
    default: 0.36,
    min: 0,
    max: 0.6,
    slider: [0, 0.6],
    step: 0.01,
    common: true,
  }),
  slab: groupOption({ label: "Slab", help: "The first material, in [0.5, 0.9]." }, materialOptions(light)),
  surround: groupOption(
    { label: "Surround", help: "The second material." },
    materialOptions({ ...light, density: 5 }),
  ),
  ...solidOptions({ thickness: 1, endTime: 0.4, artificial: { diffuses: "mass" } }),
};

export type Params = ValuesOf<typeof params>;

export const plasticRelaxation: Problem<typeof params> = {
  ...solidNumerics,
  id: "plastic-relaxation",
  name: "Plastic relaxation",
  summary:
    "A patch strained far past its yield point relaxes at once. The heat sends waves through a lighter slab.",
  equation: SOLID_EQUATION,
  params,
  presets: [
    { id: "paper", name: "Both formulations (Ghaisas et al.)", params: { formulation: "both" } },
    {
      id: "unequal",
      name: "A stronger slab parts the formulations",
      params: { formulation: "both", slab: { ...light, yieldStress: 0.05 } },
      view: "difference",
    },
  ],
  quickNodes: 201,
  refinement: false,
  load: () => import("./solver.ts"),
};
