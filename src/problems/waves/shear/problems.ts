import {
  choiceOption,
  expressionOption,
  numberOption,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { boxDomainOption, boxNodesOption, vectorOption } from "../../box.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Problem } from "../../problem.ts";
import { anisotropyOption, frequencyOption, layerOption, timeOrderOption } from "./options.ts";

const shared = {
  timeOrder: timeOrderOption,
  dt: numberOption({ label: "$Δt$", help: "The time step, in s.", default: 0.002, above: 0, common: true }),
  endTime: numberOption({ label: "End time", help: "In s.", default: 1, above: 0 }),
  velocity: expressionOption({ label: "$v$", help: "The velocity in m/s, as a formula.", default: "1000" }),
  boundary: choiceOption({
    label: "Boundary",
    help: "Waves either come round again, or leave through a perfectly matched layer.",
    default: "periodic",
    choices: [
      { value: "periodic", label: "Periodic" },
      { value: "absorbing", label: "Absorbing" },
    ],
  }),
  layer: layerOption,
  wave: choiceOption({
    label: "Wave",
    help: "The initial shape let go from rest, a travelling plane wave, or a point source.",
    default: "pulse",
    choices: [
      { value: "pulse", label: "Pulse" },
      { value: "plane", label: "Plane wave" },
      { value: "source", label: "Point source" },
    ],
  }),
  frequency: frequencyOption,
};

const initialOption = (formula: string): Option<string> =>
  expressionOption({ label: "Pulse", help: "The initial shape of a pulse.", default: formula });
const WAVES = { label: "Wavelengths", help: "How many of a plane wave fit along each axis." };
const SOURCE = { label: "Source at", help: "The point source acts on the node nearest this place." };

const lineParams = {
  ...shared,
  endTime: { ...shared.endTime, default: 3 },
  domain: domainOption([-900, 900]),
  nodes: nodesOption(120),
  initial: initialOption("(1 - 2 (pi x/100)^2) exp(-(pi x/100)^2)"),
  waves: numberOption({ ...WAVES, default: 12 }),
  source: numberOption({ ...SOURCE, default: 0 }),
};

const planeParams = {
  ...shared,
  boundary: { ...shared.boundary, default: "absorbing" } as typeof shared.boundary,
  wave: { ...shared.wave, default: "source" } as typeof shared.wave,
  anisotropy: anisotropyOption,
  domain: boxDomainOption([
    [0, 700],
    [0, 700],
  ]),
  nodes: boxNodesOption([71, 71]),
  initial: initialOption("exp(-((x - 350)^2 + (z - 350)^2)/25^2)"),
  waves: vectorOption({ ...WAVES, default: [14, 14] }),
  source: vectorOption({ ...SOURCE, default: [350, 350] }),
};

export type LineParams = ValuesOf<typeof lineParams>;
export type PlaneParams = ValuesOf<typeof planeParams>;

export const shearWave1d: Problem<typeof lineParams> = {
  id: "shear-wave-1d",
  name: "Shear waves in 1D",
  summary: "A pulse splits and runs both ways. Dispersion leaves ripples behind it, or sends them ahead.",
  equation: String.raw`V_{tt} = v^2 (V_{xx} + w(t)\,\delta(x - x_s))`,
  params: lineParams,
  scheme: "cscd",
  presets: [
    { id: "pulse", name: "Pulse on a coarse grid (Zhou et al.)", params: { dt: 0.001 }, compare: ["ccd"] },
    {
      id: "leapfrog",
      name: "Leapfrog's own dispersion",
      params: { nodes: 360, dt: 0.003, timeOrder: 2 },
      scheme: "ccd",
    },
    {
      id: "unstable",
      name: "Past the stability limit",
      params: { nodes: 360, dt: 0.004, timeOrder: 2 },
      scheme: "ccd",
    },
    {
      id: "plane",
      name: "Plane wave, four points long",
      params: { wave: "plane", domain: [0, 480], nodes: 48 },
      compare: ["cd6"],
      view: "history",
    },
    {
      id: "interface",
      name: "Point source beside an interface",
      params: {
        wave: "source",
        boundary: "absorbing",
        velocity: "if(x < 400, 1000, 2000)",
        domain: [-1000, 1000],
        nodes: 401,
        frequency: 10,
        endTime: 2,
      },
      view: "space-time",
    },
  ],
  refinement: { params: { wave: "plane", waves: 4, domain: [0, 960], nodes: 96, dt: 0.001, endTime: 0.2 } },
  load: async () => ({ start: (await import("./solver.ts")).startLine }),
};

/** The square of Zhou et al.'s plane wave, cut to a whole number of wavelengths. */
export const planeWave: Partial<PlaneParams> = {
  wave: "plane",
  boundary: "periodic",
  domain: [
    [0, 990],
    [0, 990],
  ],
  dt: 0.001,
};

export const shearWave2d: Problem<typeof planeParams> = {
  id: "shear-wave-2d",
  name: "Shear waves in 2D",
  summary:
    "Horizontally polarised shear waves in a medium that may be anisotropic and vary from place to place.",
  equation: String.raw`V_{tt} = v^2 \left((1 + 2\gamma) V_{xx} + V_{zz} + w(t)\,\delta(\mathbf{x} - \mathbf{x}_s)\right)`,
  params: planeParams,
  scheme: "cscd",
  presets: [
    { id: "source", name: "Point source and absorbing layer", params: {} },
    {
      id: "coarse",
      name: "Point source on a coarse grid",
      params: { nodes: [51, 51], frequency: 18, endTime: 0.4 },
      compare: ["cd6"],
    },
    { id: "anisotropic", name: "Anisotropic medium", params: { anisotropy: 0.5, endTime: 0.3 } },
    {
      id: "plane",
      name: "Plane wave (Zhou et al.)",
      params: { ...planeWave, nodes: [66, 66] },
      compare: ["ccd", "cd6"],
      view: "history",
    },
    {
      id: "lens",
      name: "Pulse beside a slow lens",
      params: {
        wave: "pulse",
        initial: "exp(-((x - 120)^2 + (z - 350)^2)/20^2)",
        velocity: "1000 - 400 exp(-((x - 330)^2 + (z - 350)^2)/110^2)",
        nodes: [101, 101],
        endTime: 0.5,
      },
    },
  ],
  refinement: { params: { ...planeWave, waves: [2, 1], nodes: [48, 48], dt: 0.002, endTime: 0.2 } },
  load: async () => ({ start: (await import("./solver.ts")).startPlane }),
};
