/** The cases of two phases. Only Jain and Moin's method has a model of them. */
import { z } from "zod";
import {
  choiceOption,
  groupOption,
  numberOption,
  option,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Problem } from "../../problem.ts";
import { methodOptions } from "../methods/index.ts";
import { jainMoin } from "../methods/jain-moin/entry.ts";
import { lineNodesOption, QUICK_NODES } from "../tube/options.ts";

const positive = z.number().min(1e-30).max(1e30);
const signed = z.number().min(-1e30).max(1e30);

function phaseOption(name: string, phase: number[]): Option<number[]> {
  return option<number[]>(
    {
      label: `${name} $ρ, γ, π$`,
      help: "Its density and its equation of state, p = (γ - 1) ρe - γπ.",
      default: phase,
    },
    { type: "numbers" },
    z.tuple([positive, z.number().gt(1).max(10), z.number().min(0).max(1e30)]),
    "[density, gamma, stiffness], with a positive density, a gamma above 1 and at most 10, and a stiffness of 0 or more",
  );
}

function motionOption(name: string, help: string): Option<number[]> {
  return option<number[]>(
    { label: `${name} $u, p$`, help, default: [1, 1], common: true },
    { type: "numbers" },
    z.tuple([signed, positive]),
    "[velocity, pressure], with a positive pressure",
  );
}

const shared = {
  first: phaseOption("First phase", [10, 4.4, 6]),
  second: phaseOption("Second phase", [1, 1.4, 0]),
  faces: methodOptions.faces,
  cfl: methodOptions.cfl,
  dt: methodOptions.dt,
  "jain-moin": groupOption({ label: jainMoin.name, help: jainMoin.summary }, jainMoin.constants),
};

const lineParams = {
  layout: choiceOption({
    label: "Layout",
    help: "A slab of the first phase rides round a periodic line. In the tube the first phase lies left of the middle.",
    choices: [
      { value: "slab", label: "Slab" },
      { value: "tube", label: "Shock tube" },
    ],
    default: "slab",
    common: true,
  }),
  left: motionOption(
    "Left",
    "The velocity and pressure on the left of the tube, or all along the slab's line.",
  ),
  right: motionOption("Right", "The velocity and pressure on the right of the tube."),
  nodes: lineNodesOption(100),
  endTime: endTimeOption(1),
  ...shared,
};

const dropParams = {
  tension: numberOption({
    label: "$σ$",
    help: "The surface tension.",
    default: 0.02,
    min: 0,
    max: 1e6,
    common: true,
  }),
  radius: numberOption({
    label: "Radius",
    help: "Of the drop, in a periodic unit square.",
    default: 0.25,
    min: 0.05,
    max: 0.4,
    common: true,
  }),
  nodes: numberOption({
    label: "Cells a side",
    help: "The interface's thickness is a fixed number of cells.",
    default: 48,
    integer: true,
    min: 16,
    max: 400,
    common: true,
  }),
  endTime: endTimeOption(4),
  ...shared,
};

export type SharedParams = ValuesOf<typeof shared>;
export type TwoPhaseParams = ValuesOf<typeof lineParams>;
export type DropParams = ValuesOf<typeof dropParams>;

const equation = String.raw`\partial_t \phi + \nabla \cdot (\phi \mathbf u) = (\phi + \zeta)\,\nabla \cdot \mathbf u + \nabla \cdot (\mathbf a + D^* \nabla \phi)`;

export const twoPhaseTube: Partial<TwoPhaseParams> = {
  layout: "tube",
  left: [0, 10],
  right: [0, 1],
  nodes: 400,
  endTime: 0.15,
};

export const twoPhase1d: Problem<typeof lineParams> = {
  id: "two-phase-1d",
  name: "Two phases on a line",
  summary:
    "A liquid and a gas share a diffuse interface, across which the velocity and pressure must stay smooth.",
  equation,
  params: lineParams,
  presets: [
    { id: "slab", name: "A slab of liquid in a stream", params: {} },
    { id: "tube", name: "A liquid drives a shock into a gas", params: twoPhaseTube, view: "velocity" },
  ],
  unused: ({ layout, dt }) => [...(layout === "slab" ? ["right"] : []), ...(dt === null ? [] : ["cfl"])],
  quickNodes: QUICK_NODES,
  refinement: false,
  load: () => import("./line.ts"),
};

export const drop2d: Problem<typeof dropParams> = {
  id: "drop-2d",
  name: "Drop with surface tension",
  summary:
    "Surface tension squeezes a drop that starts at the pressure of its gas. It rings about Laplace's jump $σ/R$.",
  equation,
  params: dropParams,
  presets: [{ id: "laplace", name: "Laplace's law", params: {}, view: "jump" }],
  unused: ({ dt }) => (dt === null ? [] : ["cfl"]),
  refinement: false,
  load: () => import("./drop.ts"),
};
