/** The cell that draws the limiter, the Prandtl number and the bounds of the physics-based shock model. */
import { numberOption, type ValuesOf } from "../../../input/options.ts";
import type { CellKind } from "../../cell.ts";

const options = {
  sensor: numberOption({
    label: "$s$",
    help: "The raw sensor at which the limiters are read.",
    default: 1,
    min: -100,
    max: 100,
    slider: [-0.5, 4],
    step: 0.01,
    common: true,
  }),
  threshold: numberOption({
    label: "$s_0$",
    help: "Where a sensor starts to count: 0.01 for shocks, and 1 for the thermal and shear sensors.",
    default: 1,
    min: 0,
    max: 10,
    slider: [0, 2],
    step: 0.01,
    common: true,
  }),
  cap: numberOption({
    label: "$s_{max}$",
    help: "The most that a sensor counts for: 2.041 for shocks in air, and 2 for the others.",
    default: 2,
    above: 0,
    max: 10,
    slider: [0.1, 3],
    step: 0.01,
  }),
  mach: numberOption({
    label: "$M$",
    help: "The Mach number at which the Prandtl number and a normal shock's bounds are read.",
    default: 3,
    min: 1.01,
    max: 100,
    slider: [1.1, 30],
    step: 0.1,
    common: true,
  }),
  prandtl: numberOption({
    label: "$Pr^*$",
    help: "The artificial Prandtl number of a hypersonic shock.",
    default: 0.9,
    min: 0.01,
    max: 1000,
    slider: [0.1, 3],
    step: 0.05,
    common: true,
  }),
  gamma: numberOption({
    label: "$γ$",
    help: "The ratio of specific heats.",
    default: 1.4,
    min: 1.01,
    max: 3,
  }),
};

export type SensorValues = ValuesOf<typeof options>;

export const sensorLimiterCell: CellKind<typeof options> = {
  kind: "sensor-limiter",
  name: "Sensor limiter",
  purpose:
    "How the physics-based model limits its sensors, and how much viscosity and conduction a shock needs.",
  options: () => options,
  presets: [
    { id: "gradient", name: "Thermal and shear limiter (Fernandez et al.)", options: {} },
    {
      id: "shock",
      name: "Shock limiter: not zero at rest",
      options: { sensor: 0, threshold: 0.01, cap: 2.041241 },
    },
  ],
  evaluate: async (values) => (await import("./study.ts")).studySensors(values),
};
