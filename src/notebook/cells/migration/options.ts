import {
  choiceOption,
  expressionOption,
  numberOption,
  optionalNumber,
  textOption,
  type ValuesOf,
} from "../../../input/options.ts";
import { boxNodesOption } from "../../../problems/box.ts";
import {
  anisotropyOption,
  frequencyOption,
  layerOption,
  timeOrderOption,
} from "../../../problems/waves/shear/options.ts";
import { schemesOption } from "../../../schemes/choice.ts";

const MOST_SHOTS = 64;
const shotNumber = { integer: true, min: 1, max: MOST_SHOTS };

/** Four beds, dropped by 70 m to the right of a normal fault. */
const FAULTED =
  "if(x < 450 + 0.4z, if(z < 190, 1000, if(z < 330, 1250, if(z < 500 - 0.1x, 1100, 1500))), " +
  "if(z < 260, 1000, if(z < 400, 1250, if(z < 570 - 0.1x, 1100, 1500))))";

export const migrationOptions = {
  schemes: schemesOption({
    label: "Schemes",
    help: "The first makes the records. Each then migrates them, and has an image of its own.",
    default: ["cscd"],
    min: 1,
    common: true,
  }),
  timeOrder: timeOrderOption,
  shots: numberOption({
    ...shotNumber,
    label: "Shots",
    help: "Spread evenly along the surface.",
    default: 4,
    common: true,
  }),
  frequency: { ...frequencyOption, common: true },
  velocity: expressionOption({
    label: "$v(x, z)$",
    help: "The velocity in m/s, as a formula in x and the depth z.",
    default: FAULTED,
    inPanel: true,
  }),
  matrix: textOption({
    label: "Matrix",
    help: "Velocities in m/s, a line for each depth. If given, it replaces the formula and sets the nodes.",
    default: "",
    inPanel: true,
  }),
  nodes: { ...boxNodesOption([121, 66]), help: "Along x and z, for a model that is a formula." },
  spacing: numberOption({
    label: "$h$",
    help: "The spacing of the nodes, in m.",
    default: 10,
    min: 1e-6,
    max: 1e6,
  }),
  anisotropy: anisotropyOption,
  depth: numberOption({ label: "Depth", help: "Of the sources and receivers, in m.", default: 20, min: 0 }),
  dt: optionalNumber({ label: "$Δt$", help: "The time step, in s.", unset: "automatic", above: 0 }),
  endTime: optionalNumber({
    label: "End time",
    help: "The length of the records, in s.",
    unset: "automatic",
    above: 0,
  }),
  smoothing: numberOption({
    label: "Smoothing",
    help: "The migration knows the model only as blurred over this length, in m.",
    default: 40,
    min: 0,
  }),
  background: expressionOption({
    label: "Migrate with",
    help: "A formula for the velocity to use in place of the blurred model.",
    default: "",
  }),
  imaging: choiceOption({
    label: "Imaging",
    help: "The balanced image is zero-phase, leaves out wide angles, and is divided by the sources' illumination.",
    default: "balanced",
    choices: [
      { value: "balanced", label: "Balanced" },
      { value: "plain", label: "Plain correlation" },
    ],
  }),
  layer: layerOption,
  shown: optionalNumber({
    ...shotNumber,
    label: "Shot shown",
    help: "Whose wavefield and gather to show.",
    unset: "middle",
  }),
  only: optionalNumber({
    ...shotNumber,
    label: "Only shot",
    help: "Migrates this shot alone, and shows it.",
    unset: "all",
  }),
};

export type MigrationValues = ValuesOf<typeof migrationOptions>;
