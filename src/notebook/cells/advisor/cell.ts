/** The cell that finds the cheapest method for a job. */
import { numberOption, toggleOption, type ValuesOf } from "../../../input/options.ts";
import { schemesOption } from "../../../schemes/choice.ts";
import { integratorOption } from "../../../time/catalogue.ts";
import type { CellKind } from "../../cell.ts";

const length = { common: true, min: 1e-9, max: 1e12 };

const options = {
  wavelength: numberOption({
    label: "Shortest wavelength",
    help: "In any unit of length. Every longer wave must meet the budget too.",
    default: 1,
    ...length,
  }),
  distance: numberOption({
    label: "Distance",
    help: "How far the waves travel, in the same unit.",
    default: 100,
    ...length,
  }),
  budget: numberOption({
    label: "Error budget",
    help: "The largest error allowed in a wave, over its amplitude: phase and damping together.",
    common: true,
    default: 0.01,
    min: 1e-8,
    max: 0.5,
  }),
  schemes: schemesOption({
    label: "Also try",
    help: "Scheme cells, or built-in schemes with other parameters. They are listed whatever their rank.",
    common: true,
    default: [],
    min: 0,
  }),
  integrator: integratorOption({
    label: "Own integrator",
    help: "An explicit one, such as a tableau cell.",
    default: "rk4",
  }),
  allSchemes: toggleOption({
    label: "Built-in schemes",
    help: "Off, only the schemes named here compete.",
    default: true,
  }),
  allIntegrators: toggleOption({
    label: "Built-in integrators",
    help: "Off, only the integrator named here is used.",
    default: true,
  }),
  rows: numberOption({
    label: "Rows",
    help: "How many pairs to list.",
    default: 8,
    integer: true,
    min: 1,
    max: 500,
  }),
};

export type AdvisorValues = ValuesOf<typeof options>;

export const advisorCell: CellKind<typeof options> = {
  kind: "advisor",
  name: "Advisor",
  purpose: "Ranks schemes and integrators by the cost of carrying your waves within an error budget.",
  lengthy: true,
  presets: [
    {
      id: "usual",
      name: "1% after 100 wavelengths",
      options: { wavelength: 1, distance: 100, budget: 0.01 },
    },
    { id: "rough", name: "10% after 5 wavelengths", options: { wavelength: 1, distance: 5, budget: 0.1 } },
    {
      id: "far",
      name: "0.1% after 1,000 wavelengths",
      options: { wavelength: 1, distance: 1000, budget: 0.001 },
    },
  ],
  options: () => options,
  evaluate: async (values, context) => (await import("./study.ts")).advise(values, context),
};
