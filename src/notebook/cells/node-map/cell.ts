/** The cell that shows where on a bounded or stretched line a method goes wrong. */
import type { JsonObject } from "../../../input/json.ts";
import { choiceOption, numberOption, type Option, type ValuesOf } from "../../../input/options.ts";
import { mappingOption } from "../../../problems/grids/stretching.ts";
import type { CellKind } from "../../cell.ts";
import { khOption, pairOptions } from "../analysis-parts.ts";

const options = {
  ...pairOptions,
  cfl: numberOption({
    label: "$N_c$",
    help: "The Courant number in the finest cells.",
    common: true,
    default: 0.5,
    min: 0,
    max: 1e4,
    slider: [0, 2.5],
    step: 0.01,
  }),
  kh: khOption,
  nodes: numberOption({
    label: "Nodes",
    help: "The length of the line, both ends included.",
    default: 101,
    integer: true,
    min: 2,
    max: 1001,
  }),
  mapping: mappingOption,
  symmetry: choiceOption({
    label: "Symmetrised",
    help: "The charts' form averages the symbols of nodes j and N + 1 − j. The solver's is the mean of two opposite sweeps.",
    default: "none",
    choices: [
      { value: "none", label: "No" },
      { value: "chart", label: "As in charts" },
      { value: "solver", label: "As in a solver" },
    ],
  }),
};

type NodeMapOptions = typeof options & { node: Option<number> };
export type NodeMapValues = ValuesOf<NodeMapOptions>;

export const nodeMapCell: CellKind<NodeMapOptions> = {
  kind: "node-map",
  name: "Node by node",
  purpose: "Where on a bounded or stretched line waves grow or turn back: maps over the node and $kh$.",
  presets: [
    { id: "closure", name: "Growth at the inflow", options: { scheme: "lele6", cfl: 0.5, node: 2, kh: 2 } },
    {
      id: "focusing",
      name: "Focusing with SOUCS3 (Sagaut et al.)",
      options: { scheme: "oucs3", integrator: "rk4", symmetry: "chart", cfl: 2, node: 6, kh: 2.355 },
    },
    {
      id: "stretched",
      name: "A wave meets a coarser grid",
      options: { scheme: "lele6", mapping: "xi + xi^4", nodes: 301, cfl: 0.8, node: 80, kh: 0.8 },
    },
  ],
  options: ({ nodes }: JsonObject) => ({
    ...options,
    node: numberOption({
      label: "Node",
      help: "The node at the marker, counted from 1 at the inflow. The nearest whole number is taken.",
      default: 2,
      min: 1,
      slider: [1, typeof nodes === "number" && nodes >= 2 ? nodes : options.nodes.default],
      step: 1,
    }),
  }),
  evaluate: async (values, context) => (await import("./study.ts")).studyNodes(values, context),
};
