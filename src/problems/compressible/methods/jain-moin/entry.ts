import { numberOption, toggleOption, type ValuesOf } from "../../../../input/options.ts";
import type { MethodEntry } from "../entry.ts";

const jainMoinConstants = {
  bulk: numberOption({
    label: "$C_β$",
    help: "Artificial bulk viscosity, which spreads shocks.",
    default: 100,
    common: true,
    min: 0,
    max: 1e4,
    slider: [0, 200],
    step: 5,
  }),
  mass: numberOption({
    label: "$C_D$",
    help: "Artificial mass diffusivity, which spreads contacts.",
    default: 0.5,
    min: 0,
    max: 500,
    slider: [0, 5],
    step: 0.05,
  }),
  bulkSwitch: toggleOption({
    label: "Switch $f_β$",
    help: "Turns the bulk viscosity off where vorticity outweighs dilatation.",
    default: true,
  }),
  massSwitch: toggleOption({
    label: "Switch $f_D$",
    help: "Turns the mass diffusivity off in shocks, fans and eddies.",
    default: true,
  }),
  sharpness: numberOption({
    label: "$a$",
    help: "How readily both switches turn off.",
    default: 100,
    min: 0,
    max: 1e6,
    slider: [0, 400],
    step: 5,
  }),
  signedSum: toggleOption({
    label: "Signed sum over axes",
    help: "As the paper prints it: the slopes along the axes are added with their signs, so a front along one diagonal goes unseen. Otherwise their sizes are added.",
    default: false,
  }),
};

export type JainMoinConstants = ValuesOf<typeof jainMoinConstants>;

export const jainMoin: MethodEntry<typeof jainMoinConstants> = {
  id: "jain-moin",
  name: "Jain-Moin",
  summary:
    "A second-order flux that preserves kinetic energy and entropy, with switched mass diffusivity and bulk viscosity, and no filter.",
  constants: jainMoinConstants,
  order: 2,
  load: () => import("./method.ts"),
};
