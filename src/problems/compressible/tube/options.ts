/** The options that the one-dimensional cases share. */
import { numberOption, type Option } from "../../../input/options.ts";
import type { Rivals } from "../../race.ts";

/** The work grows as the square of the nodes, and this many take minutes. */
const MOST_NODES = 20_001;

/** Runs up to this size follow their sliders. */
export const QUICK_NODES: number = 401;

export const EULER_1D: string = String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho u,\ E) + \frac{\partial}{\partial x}\,\big(\rho u,\ \rho u^2 + p,\ (E + p)\,u\big) = 0`;

/** The methods made for shocks, to race against the default. */
export const shootOut: Rivals<string> = {
  "fiorina-lele": true,
  "jain-moin": true,
  fernandez: true,
  fico: true,
  "fu-ma": true,
  weno5: true,
};

export function lineNodesOption(nodes: number): Option<number> {
  return numberOption({
    label: "Nodes",
    help: "Grid points: both ends on a bounded line, distinct points on a periodic one, cells for a cell-centred method.",
    default: nodes,
    integer: true,
    min: 10,
    max: MOST_NODES,
    slider: [41, QUICK_NODES],
    step: 10,
    common: true,
  });
}

export const gammaOption: Option<number> = numberOption({
  label: "$γ$",
  help: "The ratio of specific heats.",
  default: 1.4,
  above: 1,
  max: 10,
});

export const smoothingOption: Option<number> = numberOption({
  label: "Smooth start",
  help: "Spreads the initial jump by a tanh over this many cells. At 0 it is sharp.",
  default: 0,
  min: 0,
  slider: [0, 4],
  step: 0.25,
});
