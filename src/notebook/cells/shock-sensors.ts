/** The cell that shows what the sensors of Jameson and Colin make of a few values. */
import { z } from "zod";
import { option, type ValuesOf } from "../../input/options.ts";
import type { CellKind } from "../cell.ts";

const options = {
  samples: option(
    {
      label: "Values",
      help: "The sensed variable, usually the pressure, at equally spaced nodes.",
      default: [2, 2, 2, 1.9, 1.5, 1.1, 1, 1, 1, 1.1, 0.9, 1.1, 0.9, 1, 1, 1],
      common: true,
    },
    { type: "numbers" },
    z.array(z.number().min(1e-100).max(1e100)).min(3).max(1000),
    "a list of 3 to 1,000 positive numbers",
  ),
};

export type ShockSensorValues = ValuesOf<typeof options>;

export const shockSensorsCell: CellKind<typeof options> = {
  kind: "shock-sensors",
  name: "Shock sensors",
  purpose: "Where the sensors of Jameson and Colin switch artificial viscosity on.",
  options: () => options,
  presets: [
    { id: "front-and-wiggle", name: "A front and a wiggle", options: {} },
    { id: "ramp", name: "A ramp", options: { samples: [1, 1, 1, 2, 3, 4, 5, 5, 5] } },
  ],
  evaluate: async (values) => (await import("./shock-sensors-study.ts")).studySensors(values),
};
