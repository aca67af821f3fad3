import { z } from "zod";
import { choiceOption, numberOption, option, toggleOption, type ValuesOf } from "../../../input/options.ts";
import type { Preset, Problem } from "../../problem.ts";
import { BOX_EQUATION, boxOptions, unusedInBox } from "../box/options.ts";

const speed = z.number().min(-1000).max(1000);

const params = {
  reynolds: numberOption({
    label: "$Re$",
    help: "One over the viscosity.",
    default: 100,
    min: 1e-3,
    slider: [50, 3000],
    step: 50,
    common: true,
  }),
  endTime: numberOption({ label: "End time", help: "The run ends exactly here.", default: 10, min: 0 }),
  ...boxOptions,
  truncation: { ...boxOptions.truncation, default: "cube" as typeof boxOptions.truncation.default },
  vortex: choiceOption({
    label: "Vortex",
    help: "The plane vortex only drifts and decays, so it has an exact solution.",
    choices: [
      { value: "3d", label: "Three-dimensional" },
      { value: "plane", label: "Plane" },
    ],
    default: "3d",
  }),
  stream: option<[number, number, number]>(
    { label: "Stream", help: "A uniform velocity that carries the vortex.", default: [0, 0, 0] },
    { type: "numbers" },
    z.tuple([speed, speed, speed]),
    "three numbers [u, v, w] of at most 1,000 in size",
  ),
  inviscid: toggleOption({
    label: "Inviscid",
    help: "Leaves out the viscosity, whatever Re is.",
    default: false,
  }),
};

export type Params = ValuesOf<typeof params>;

/** The stream is faster than the vortex along both axes, so a split flux stays smooth. */
export const carriedVortex: Preset<Params> = {
  id: "carried",
  name: "Plane vortex in a stream: the scheme's order",
  params: { vortex: "plane", stream: [2, 1.5, 0], nodes: 24, endTime: 0.25, dt: 0.0125 },
  scheme: "pade4",
  view: "error",
};

export const taylorGreen3d: Problem<typeof params> = {
  id: "taylor-green-3d",
  name: "Taylor–Green vortex",
  summary: "Eight smooth eddies in a periodic box of side $2π$ stretch one another, break up and decay.",
  equation: BOX_EQUATION,
  params,
  scheme: "fourier",
  integrator: "rk4",
  unused: (given) => [...unusedInBox(given), ...(given.inviscid ? ["reynolds"] : [])],
  presets: [
    { id: "laminar", name: "Resolved, Re = 100", params: {}, view: "dissipation" },
    {
      id: "les",
      name: "Re = 1600 with the WALE model",
      params: { reynolds: 1600, model: "wale", endTime: 14 },
      scheme: "lele6",
      view: "dissipation",
    },
    {
      id: "implicit",
      name: "Re = 1600 by upwinding alone",
      params: { reynolds: 1600, endTime: 14 },
      scheme: "ud5",
      view: "dissipation",
    },
    {
      id: "inviscid",
      name: "Inviscid: the skew-symmetric form keeps the energy",
      params: { inviscid: true, form: "skew-symmetric" },
      view: "spectrum",
    },
    carriedVortex,
  ],
  refinement: { params: { ...carriedVortex.params, nodes: 32 }, periodic: () => true, length: 2 * Math.PI },
  load: () => import("./solver.ts"),
};
