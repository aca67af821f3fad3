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
import type { Preset, Problem } from "../../problem.ts";
import { labelAmong, type Race, switchesOption } from "../../race.ts";
import { compressibleBox } from "../box/problem.ts";
import { methodOptions } from "../methods/index.ts";
import { nicoud } from "../methods/nicoud/entry.ts";

/** That of Lodato et al.'s larger jet. */
const MOST_NODES = 2_000_000;

const CONDITIONS = [
  { value: "lodato", label: "Transverse NSCBC" },
  { value: "nscbc", label: "Standard NSCBC" },
] as const;

function nodesOption(nodes: number[]): Option<number[]> {
  return option<number[]>(
    {
      label: "Nodes",
      help: "Grid points along the jet and then across it, both ends included.",
      default: nodes,
      common: true,
    },
    { type: "numbers" },
    z
      .array(z.number().int().min(10))
      .length(nodes.length)
      .refine((counts) => counts.reduce((product, count) => product * count, 1) <= MOST_NODES),
    `${nodes.length} whole numbers of at least 10, such as [${nodes.join(", ")}], with a product of at most ${MOST_NODES.toLocaleString("en-US")}`,
  );
}

const { model, seed } = compressibleBox.params;

/** With the free jet's defaults. */
const params = {
  condition: choiceOption({
    label: "Outflows",
    help: "The standard condition leaves out the transverse terms, at faces, edges and corners alike.",
    choices: CONDITIONS,
    default: "lodato",
    common: true,
  }),
  rivals: switchesOption(
    { label: "Race against", help: "The other condition, to run beside it." },
    CONDITIONS,
  ),
  beta: numberOption({
    label: "$β$",
    help: "Transverse NSCBC keeps 1 - β of the transverse terms.",
    default: 0.19,
    min: 0,
    max: 1,
  }),
  sigma: numberOption({
    label: "$σ$",
    help: "How hard the outflows are pulled to the ambient pressure.",
    default: 0.28,
    min: 0,
    max: 20,
  }),
  eta: numberOption({
    label: "$η$",
    help: "How hard the inflow is pulled to its target.",
    default: 3.58,
    above: 0,
    max: 100,
  }),
  nodes: nodesOption([36, 21, 21]),
  length: numberOption({
    label: "Length",
    help: "Of the box, in nozzle widths.",
    default: 7,
    min: 1,
    max: 50,
  }),
  width: numberOption({ label: "Width", help: "Of the box, in nozzle widths.", default: 4, min: 2, max: 50 }),
  reynolds: numberOption({
    label: "$Re$",
    help: "On the nozzle's width and the jet's speed.",
    default: 23_000,
    min: 1,
    common: true,
  }),
  mach: numberOption({
    label: "Mach number",
    help: "Of the jet's speed.",
    default: 0.4,
    min: 0.05,
    max: 0.7,
  }),
  profile: choiceOption({
    label: "Profile",
    help: "A smooth one has unit speed on the axis. A turbulent pipe's has unit mean speed, and an edge that needs a fine grid.",
    choices: [
      { value: "smooth", label: "Smooth" },
      { value: "pipe", label: "Turbulent pipe" },
    ],
    default: "smooth",
  }),
  coflow: numberOption({
    label: "Coflow",
    help: "The speed of the stream round the jet.",
    default: 0.05,
    min: 0,
    max: 0.9,
  }),
  noise: numberOption({
    label: "Noise",
    help: "The rms of each component of the inflow's target, as a share of the jet's speed there.",
    default: 0.008,
    min: 0,
    max: 0.2,
  }),
  seed: { ...seed, help: "Chooses the noise." },
  model: { ...model, default: "wale", common: false } as typeof model,
  dissipation: groupOption(
    { label: "Dissipation", help: nicoud.summary },
    { ...nicoud.constants, sensor: { ...nicoud.constants.sensor, common: false } },
  ),
  faces: methodOptions.faces,
  cfl: methodOptions.cfl,
  endTime: endTimeOption(12),
};

export type Params = ValuesOf<typeof params>;
export type Jet = Problem<typeof params>;

function withDefaults(defaults: Partial<Params> & Pick<Params, "nodes">): typeof params {
  const changed = Object.entries(defaults).map(([name, value]) => [
    name,
    { ...params[name as keyof Params], default: value },
  ]);
  return { ...params, ...Object.fromEntries(changed), nodes: nodesOption(defaults.nodes) } as typeof params;
}

const race: Race<Params> = {
  param: "condition",
  labelOf: ({ condition }, scheme) =>
    labelAmong(CONDITIONS, condition) + (scheme === "CD4" ? "" : `, ${scheme}`),
};

function jet(
  about: Pick<Jet, "id" | "name" | "summary" | "params">,
  presets: Preset<Params>[],
  end: "outflow" | "no-slip-wall",
): Jet {
  return {
    ...about,
    equation: compressibleBox.equation,
    scheme: "cd4",
    integrator: "rk3",
    presets,
    race,
    unused: ({ condition, rivals, noise }) => [
      ...(condition === "lodato" || rivals.lodato ? [] : ["beta"]),
      ...(noise > 0 ? [] : ["seed"]),
    ],
    refinement: false,
    load: async () => (await import("./solver.ts")).jetSolver(end),
  };
}

const beside = (what: string, changes: Partial<Params>): Preset<Params> => ({
  id: "standard",
  name: `${what} under standard and transverse NSCBC (qualitative)`,
  params: { rivals: { nscbc: true }, ...changes },
  view: "gaugePressure",
});

export const freeJet: Jet = jet(
  {
    id: "free-jet",
    name: "Free round jet",
    summary:
      "A large-eddy simulation of a jet that starts into a box with five open faces. It is reduced, and qualitative.",
    params,
  },
  [
    { id: "starting", name: "A round jet starts (Lodato et al., reduced, qualitative)", params: {} },
    beside("A round jet", { nodes: [29, 17, 17] }),
  ],
  "outflow",
);

export const impingingJet: Jet = jet(
  {
    id: "impinging-jet",
    name: "Impinging round jet",
    summary:
      "A large-eddy simulation of a jet that strikes a wall and spreads towards four open faces. It is reduced, and qualitative.",
    params: withDefaults({
      nodes: [15, 29, 29],
      length: 2,
      width: 5,
      beta: 0.18,
      eta: 1.28,
      coflow: 0,
      endTime: 10,
    }),
  },
  [
    { id: "starting", name: "A jet strikes a wall (Lodato et al., reduced, qualitative)", params: {} },
    beside("An impinging jet", { nodes: [11, 21, 21] }),
  ],
  "no-slip-wall",
);

export const planeJet: Jet = jet(
  {
    id: "plane-jet",
    name: "Laminar plane jet",
    summary: "A jet from a slot drives a pair of vortices out through an open face. It is qualitative.",
    params: withDefaults({
      nodes: [96, 64],
      length: 9,
      width: 6,
      reynolds: 300,
      coflow: 0.1,
      noise: 0,
      model: "none",
      endTime: 30,
    }),
  },
  [
    { id: "starting", name: "A plane jet starts (qualitative)", params: {} },
    beside("A plane jet", { nodes: [73, 49], endTime: 20 }),
  ],
  "outflow",
);
