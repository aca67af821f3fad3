/** The one-dimensional cases other than the shock tube. */
import { choiceOption, expressionOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import { domainOption } from "../../line.ts";
import type { Problem } from "../../problem.ts";
import { shockMach } from "../normal-shock.ts";
import { methodOptions, methodRace, unusedByMethod, methodsOwnNumerics } from "../methods/index.ts";
import { byFernandez, standingShock } from "../methods/fernandez/presets.ts";
import { byFiorinaLele, sineTest } from "../methods/fiorina-lele/presets.ts";
import { EULER_1D, gammaOption, lineNodesOption, QUICK_NODES, shootOut, smoothingOption } from "./options.ts";

const shared = {
  equation: EULER_1D,
  ...methodsOwnNumerics,
  race: methodRace,
  unused: unusedByMethod,
  quickNodes: QUICK_NODES,
};

const shuOsherParams = {
  ...methodOptions,
  nodes: lineNodesOption(201),
  amplitude: numberOption({
    label: "Amplitude",
    help: "Of the density waves ahead of the shock.",
    default: 0.2,
    min: 0,
    max: 0.5,
  }),
  // From a sharp start the filter's undershoot builds up to a negative pressure over the first short steps.
  smoothing: { ...smoothingOption, default: 1 },
  referenceNodes: numberOption({
    label: "Reference nodes",
    help: "The grid of the fine run that stands in for the exact solution.",
    default: 1601,
    integer: true,
    min: 201,
    max: 6401,
  }),
  endTime: numberOption({
    label: "End time",
    help: "The run ends exactly here. Soon after 2.4 the shock leaves the line.",
    default: 1.8,
    min: 0,
    max: 2.4,
  }),
};

export type ShuOsherParams = ValuesOf<typeof shuOsherParams>;

export const shuOsher: Problem<typeof shuOsherParams> = {
  ...shared,
  id: "shu-osher",
  name: "Shock and density waves (Shu and Osher)",
  summary:
    "A Mach 3 shock runs into waves of density. A method must hold the shock and keep the short waves behind it.",
  params: shuOsherParams,
  presets: [
    { id: "shu-osher", name: "On 201 nodes", params: {} },
    {
      id: "mass-diffusivity",
      name: "Too much diffusivity damps the waves (Fiorina and Lele)",
      params: byFiorinaLele({ mass: 0.03 }),
    },
    { id: "shoot-out", name: "Shoot-out: which keeps the waves?", params: { rivals: shootOut } },
  ],
  refinement: false,
  load: () => import("./shu-osher.ts"),
};

const frontParams = {
  ...methodOptions,
  front: choiceOption({
    label: "Front",
    help: "What jumps: the whole state, the density alone, or a species' mass fraction.",
    choices: [
      { value: "shock", label: "Shock" },
      { value: "contact", label: "Contact" },
      { value: "interface", label: "Species interface" },
    ],
    default: "shock",
    common: true,
  }),
  mach: numberOption({
    label: "Mach number",
    help: "Of the gas that enters the shock from the left.",
    default: 2,
    above: 1,
    max: 100,
    slider: [1.1, 20],
    step: 0.1,
    common: true,
  }),
  densityRatio: numberOption({
    label: "Density ratio",
    help: "The density on the left of the contact over that on its right.",
    default: 10,
    min: 1e-6,
    max: 1e6,
    slider: [1.5, 20],
    step: 0.5,
    common: true,
  }),
  nodes: lineNodesOption(51),
  density: numberOption({ label: "Density", help: "On the left.", default: 1, min: 1e-30, max: 1e30 }),
  pressure: numberOption({ label: "Pressure", help: "On the left.", default: 1, min: 1e-30, max: 1e30 }),
  gamma: gammaOption,
  domain: domainOption([-0.5, 0.5]),
  smoothing: smoothingOption,
  endTime: endTimeOption(2),
};

export type FrontParams = ValuesOf<typeof frontParams>;

export const stationaryFront: Problem<typeof frontParams> = {
  ...shared,
  id: "stationary-front",
  name: "Stationary shock or contact",
  summary: "A jump that should stay where and as it is, so all that happens to it is the method's doing.",
  params: frontParams,
  presets: [
    { id: "shock", name: "A Mach 2 shock", params: {} },
    { id: "contact", name: "A contact of density ratio 10", params: { front: "contact" } },
    {
      id: "hypersonic",
      name: "A Mach 17.6 shock (Fernandez et al.)",
      params: standingShock(17.605),
      view: "pressure",
    },
    {
      id: "thermal-sensor",
      name: "A contact fires the thermal sensor (Fernandez et al.)",
      params: { ...byFernandez({ resolution: 2 }), front: "contact", densityRatio: 3 },
      view: "sensors",
    },
    { id: "interface", name: "A species interface", params: { front: "interface" }, view: "species" },
    {
      id: "pressure-ratio",
      name: "A shock of pressure ratio 4.3 (Fiorina and Lele)",
      params: {
        ...byFiorinaLele({ variant: "nvi" }),
        mach: shockMach(4.3, 1.4),
        domain: [-2.5, 2.5],
        nodes: 101,
        endTime: 8,
      },
      view: "pressure",
    },
  ],
  unused: (params) => [
    ...unusedByMethod(params),
    ...(params.front === "shock" ? [] : ["mach"]),
    ...(params.front === "contact" ? [] : ["densityRatio"]),
  ],
  refinement: false,
  load: () => import("./front.ts"),
};

const waveParams = {
  ...methodOptions,
  density: expressionOption({
    label: "$ρ(x, 0)$",
    help: "The initial density: a formula in x, the spacing h and the notebook's variables.",
    default: "1 + 0.2 sin(2pi x)",
    common: true,
  }),
  nodes: lineNodesOption(32),
  velocity: numberOption({ label: "Velocity", help: "Of the stream.", default: 1, min: -1e6, max: 1e6 }),
  pressure: numberOption({ label: "Pressure", help: "It is uniform.", default: 1, min: 1e-30, max: 1e30 }),
  gamma: gammaOption,
  domain: domainOption([0, 1]),
  endTime: endTimeOption(1),
};

export type WaveParams = ValuesOf<typeof waveParams>;

export const entropyWave: Problem<typeof waveParams> = {
  ...shared,
  id: "entropy-wave",
  name: "Entropy wave",
  summary:
    "A stream carries a pattern of density round a periodic line. Its velocity and pressure should stay uniform.",
  params: waveParams,
  presets: [
    { id: "sine", name: "A smooth wave", params: {} },
    sineTest,
    {
      id: "shoot-out",
      name: "Shoot-out: the errors on a smooth wave",
      params: { rivals: shootOut },
      view: "error",
    },
    {
      id: "square",
      name: "A square wave",
      params: { density: "if(abs(x - 0.5) < 0.25, 1, 0.125)", nodes: 100 },
    },
  ],
  refinement: {
    params: { nodes: 64, cfl: 0.1, endTime: 0.25 },
    periodic: () => true,
    field: "density",
    methods: ["jain-moin", "fico", "weno5"],
  },
  load: () => import("./entropy-wave.ts"),
};
