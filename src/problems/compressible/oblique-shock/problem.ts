import { numberOption, type ValuesOf } from "../../../input/options.ts";
import { boxDomainOption } from "../../box.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Preset, Problem } from "../../problem.ts";
import { methodOptions } from "../methods/index.ts";
import { byFiorinaLele } from "../methods/fiorina-lele/presets.ts";
import { heldLayersOption, meanSpacing, planeNodesOption, planeProblem } from "../plane/options.ts";
import { gammaOption, smoothingOption } from "../tube/options.ts";

const params = {
  ...methodOptions,
  mach: numberOption({
    label: "Mach number",
    help: "Of the stream along the wall, whose pressure and speed of sound are 1.",
    default: 3,
    above: 1,
    max: 50,
    slider: [2, 6],
    step: 0.1,
    common: true,
  }),
  angle: numberOption({
    label: "Shock angle, °",
    help: "Between the incident shock and the wall.",
    default: 33,
    above: 0,
    max: 89,
    slider: [20, 39],
    step: 0.5,
    common: true,
  }),
  nodes: planeNodesOption([76, 26]),
  domain: boxDomainOption([
    [0, 1.5],
    [0, 0.5],
  ]),
  foot: numberOption({
    label: "Foot of the shock",
    help: "The x at which it meets the wall.",
    default: 0.87,
  }),
  cutHeight: numberOption({
    label: "Height of the cut",
    help: "The plateaus of pressure are read this far above the wall.",
    default: 0.18,
    above: 0,
  }),
  smoothing: {
    ...smoothingOption,
    help: "Spreads the imposed jump by a tanh over this many cells. At 0 it is sharp.",
  },
  heldLayers: heldLayersOption(1),
  endTime: endTimeOption(1.5),
  gamma: gammaOption,
};

export type Params = ValuesOf<typeof params>;

const longCells: Preset<Params> = {
  id: "long-cells",
  name: "On long cells, with LADG",
  params: { nodes: [31, 51] },
};

export const entropyDiffusivity: Preset<Params> = {
  id: "fiorina-lele",
  name: "By Fiorina and Lele's NVIDI",
  params: { ...byFiorinaLele(), heldLayers: 3, smoothing: 1.5 },
};

export const obliqueShock: Problem<typeof params> = {
  ...planeProblem,
  id: "oblique-shock",
  name: "Reflection of an oblique shock",
  summary:
    "A shock crosses the mesh at an angle and reflects from a wall. The three uniform states are known exactly.",
  params,
  presets: [
    { id: "mach-3", name: "Mach 3, at 33°", params: {} },
    { id: "fine", name: "At Kawai and Lele's spacing", params: { nodes: [151, 51] } },
    longCells,
    entropyDiffusivity,
    {
      id: "long-cells-lad",
      name: "On long cells, with LAD",
      params: { ...longCells.params, ...meanSpacing },
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
