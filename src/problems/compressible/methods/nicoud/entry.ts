import { choiceOption, numberOption, type ValuesOf } from "../../../../input/options.ts";
import type { MethodEntry } from "../entry.ts";

const nicoudConstants = {
  sensor: choiceOption({
    label: "Sensor",
    help: "Jameson's grows with the curvature. Colin's stays off until there is a wiggle, and then is nearly 1.",
    choices: [
      { value: "jameson", label: "Jameson" },
      { value: "colin", label: "Colin" },
    ],
    default: "jameson",
    common: true,
  }),
  second: numberOption({
    label: "$ε_2$",
    help: "Second-order viscosity, which the sensor switches on.",
    default: 0.5,
    min: 0,
    max: 100,
    slider: [0, 4],
    step: 0.05,
  }),
  fourth: numberOption({
    label: "$ε_4$",
    help: "Fourth-order viscosity, which acts wherever the second-order one does not.",
    default: 1 / 32,
    min: 0,
    max: 1,
    slider: [0, 0.06],
    step: 0.001,
  }),
  sensed: choiceOption({
    label: "Sensed variable",
    help: "The density shows contacts too.",
    choices: [
      { value: "pressure", label: "Pressure" },
      { value: "density", label: "Density" },
    ],
    default: "pressure",
  }),
  fourthOnMomentum: choiceOption({
    label: "$ε_4$ on momentum",
    help: "Sparing the momentum spares the eddies, but lets a contact disturb the velocity.",
    choices: [
      { value: "by-sensor", label: "With Jameson's sensor" },
      { value: "always", label: "Always" },
      { value: "never", label: "Never" },
    ],
    default: "by-sensor",
  }),
};

export type NicoudConstants = ValuesOf<typeof nicoudConstants>;

export const nicoud: MethodEntry<typeof nicoudConstants> = {
  id: "nicoud",
  name: "Jameson and Colin sensors",
  summary:
    "Centred differences, with second- and fourth-order artificial viscosity that a sensor chooses between.",
  constants: nicoudConstants,
  order: 2,
  load: () => import("./method.ts"),
};
