import { numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Preset, Problem } from "../../problem.ts";
import { flowOptions } from "../convection-diffusion/options.ts";

const params = {
  nodes: { ...nodesOption(161), common: true },
  velocity: numberOption({
    label: "Inflow $v/s_L$",
    help: "The speed of the fresh gas over the flame's own. At 1 the exact front stands still.",
    default: 1,
    min: 0,
    max: 100,
    slider: [0, 2],
    step: 0.01,
    common: true,
  }),
  exponent: numberOption({
    label: "$m$",
    help: "The larger it is, the more the reaction keeps to the hot side of the front.",
    default: 1,
    min: 0.01,
    max: 100,
    slider: [0.2, 8],
    step: 0.1,
    common: true,
  }),
  method: flowOptions.method,
  domain: { ...domainOption([-40, 40]), help: "In flame thicknesses, the diffusivity over the flame speed." },
  dt: optionalNumber({
    label: "Time step",
    help: "If left out, one that suits convection, diffusion and the reaction is chosen.",
    unset: "automatic",
    above: 0,
  }),
  endTime: numberOption({
    label: "End time",
    help: "In thicknesses over the flame speed.",
    default: 20,
    min: 0,
  }),
};

export type Params = ValuesOf<typeof params>;

const presets: Preset<Params>[] = [
  {
    id: "travelling",
    name: "A front that runs upstream",
    params: { velocity: 0.2, nodes: 81 },
    compare: ["cd2"],
  },
  {
    id: "lax-wendroff",
    name: "Lax–Wendroff, m = 0.2 (after Sagaut et al.)",
    params: { exponent: 0.2, method: "lax-wendroff", domain: [-30, 130], nodes: 161, endTime: 200 },
    scheme: "cd2",
  },
  {
    id: "coarse",
    name: "A sharp flame on a coarse grid",
    params: { exponent: 4, velocity: 0.5, domain: [-25, 10], nodes: 51 },
    compare: ["cd2"],
  },
];

export const flame1d: Problem<typeof params> = {
  id: "flame-1d",
  name: "Flame front",
  summary:
    "Diffusion and reaction hold a front whose shape and speed are known exactly. Errors in either change how fast it burns.",
  equation: String.raw`\frac{\partial T}{\partial t} + v\frac{\partial T}{\partial x} = D\frac{\partial^2 T}{\partial x^2} + \frac{s_L^2}{D}(m + 1)(1 - T^m)\,T^{m+1}`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets,
  refinement: { params: { nodes: 513, velocity: 0.5, endTime: 1, dt: 0.002 }, field: "temperature" },
  load: () => import("./solver.ts"),
};
