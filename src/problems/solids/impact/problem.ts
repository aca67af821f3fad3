import {
  choiceOption,
  groupOption,
  numberOption,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { lineNodesOption } from "../../compressible/tube/options.ts";
import type { Problem } from "../../problem.ts";
import type { Material } from "../model/material.ts";
import { materialOptions, SOLID_EQUATION, solidNumerics, solidOptions } from "../options.ts";

type Body = Material & { velocity: number };

const model: Material = { density: 1, shearModulus: 1, yieldStress: 0.1, gamma: 2.84, pInfinity: 1 };
/** In g/cm³ and GPa, so that velocities are in km/s. */
const copper: Material = {
  density: 8.93,
  shearModulus: 43.3,
  yieldStress: 0.45,
  gamma: 4.22,
  pInfinity: 30.8,
};
const aluminium: Material = {
  density: 2.712,
  shearModulus: 27.09,
  yieldStress: 0.297,
  gamma: 2.088,
  pInfinity: 32.98,
};
const water: Material = { density: 1, shearModulus: 0, yieldStress: 0, gamma: 4.4, pInfinity: 0.6 };

function bodyOption(label: string, body: Body): Option<Body> {
  const velocity = numberOption({
    label: `${label} velocity`,
    help: "Positive to the right.",
    default: body.velocity,
    min: -1e9,
    max: 1e9,
    slider: [-1, 1],
    step: 0.01,
    common: true,
  });
  return groupOption(
    { label: `${label} material`, help: "Unstrained at the start. Any consistent units will do." },
    { velocity, ...materialOptions(body) },
  );
}

function meeting(left: Material, right: Material, speed: number): { left: Body; right: Body } {
  return { left: { ...left, velocity: speed }, right: { ...right, velocity: -speed } };
}

const params = {
  left: bodyOption("Left", { ...model, velocity: 0.5 }),
  right: bodyOption("Right", { ...model, shearModulus: 2, velocity: -0.5 }),
  nodes: lineNodesOption(101),
  pressure: numberOption({ label: "Pressure", help: "Of both at the start. A gas needs some.", default: 0 }),
  mixing: choiceOption({
    label: "In the interface",
    help: "What the materials share beside their pressure. The paper's one temperature cushions the blow between unlike materials.",
    choices: [
      { value: "auto", label: "As suits the pair" },
      { value: "temperature", label: "One temperature" },
      { value: "strain", label: "Equal strains" },
    ],
    default: "auto",
  }),
  ...solidOptions({ thickness: 2, endTime: 0.15 }),
};

export type Params = ValuesOf<typeof params>;

export const impact1d: Problem<typeof params> = {
  ...solidNumerics,
  id: "impact-1d",
  name: "Impact of two materials",
  summary:
    "Two solids or fluids collide or pull apart. An elastic precursor runs ahead of the plastic wave, unless that overtakes it.",
  equation: SOLID_EQUATION,
  params,
  presets: [
    {
      id: "paper",
      name: "The two formulations side by side (Ghaisas et al.)",
      params: { formulation: "both", mixing: "temperature" },
    },
    {
      id: "two-wave",
      name: "Elastic precursor and plastic shock",
      params: { ...meeting(model, model, 0.2), nodes: 201 },
    },
    { id: "elastic", name: "Too gentle to yield", params: { ...meeting(model, model, 0.05), nodes: 201 } },
    {
      id: "apart",
      name: "Pulled apart: two rarefactions",
      params: { ...meeting(model, model, -0.2), nodes: 401 },
    },
    {
      id: "copper-aluminium",
      name: "Copper on aluminium at 200 m/s",
      params: { ...meeting(copper, aluminium, 0.1), nodes: 401, endTime: 0.06, formulation: "both" },
    },
    {
      id: "copper-water",
      name: "Copper on water at 1 km/s",
      params: { ...meeting(copper, water, 0.5), nodes: 801, endTime: 0.08, formulation: "both" },
    },
  ],
  quickNodes: 201,
  refinement: false,
  load: () => import("./solver.ts"),
};
