/** The cell that maps which disturbances of a uniform stream stay bounded. */
import { choiceOption, intervalOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { params } from "../../../problems/waves/nonlinear-1d/problem.ts";
import { schemeOption } from "../../../schemes/choice.ts";
import { integratorOption } from "../../../time/catalogue.ts";
import type { CellKind } from "../../cell.ts";

const options = {
  scheme: schemeOption({
    label: "Scheme",
    help: "The scheme in space.",
    common: true,
    default: { id: "drp7", second: "cd2" },
  }),
  integrator: integratorOption({
    label: "Integrator",
    help: "An explicit scheme in time.",
    common: true,
    default: "rk4",
  }),
  modes: choiceOption({
    label: "Modes",
    help: "A set of waves that the nonlinear term cannot leave: kh = 2π/3; π/2 and π; or π/3, 2π/3 and π.",
    common: true,
    default: 1,
    choices: ([1, 2, 3] as const).map((value) => ({ value, label: String(value) })),
  }),
  theta: params.theta,
  cfl: params.cfl,
  amplitude: numberOption({
    label: "$A/c$",
    help: "The first amplitude of every mode, at the marker.",
    default: 0.25,
    min: -100,
    max: 100,
    slider: [-2.5, 2.5],
    step: 0.01,
  }),
  phase: numberOption({
    label: "Phase",
    help: "The argument of the complex amplitudes, in radians.",
    default: 0,
    min: -7,
    max: 7,
    slider: [0, Math.PI],
    step: 0.01,
  }),
  viscosity: params.viscosity,
  steps: numberOption({
    label: "Steps",
    help: "A run that has not grown a hundredfold in this many steps counts as bounded.",
    default: 2000,
    integer: true,
    min: 1,
    max: 20_000,
  }),
  cflRange: intervalOption({
    label: "$N_c$ range",
    help: "The horizontal extent of the map.",
    default: [0, 2],
  }),
  amplitudeRange: intervalOption({
    label: "$A/c$ range",
    help: "The vertical extent of the map.",
    default: [-2.5, 2.5],
  }),
  resolution: numberOption({
    label: "Resolution",
    help: "The number of runs along each side of the map.",
    default: 64,
    integer: true,
    min: 2,
    max: 400,
  }),
};

export type NModeValues = ValuesOf<typeof options>;

export const nModeCell: CellKind<typeof options> = {
  kind: "n-mode",
  name: "Nonlinear stability",
  purpose: "Which disturbances of a stream stay bounded, over their amplitude and $N_c$: N-mode analysis.",
  presets: [
    { id: "advective", name: "One mode, advective form", options: { modes: 1, theta: 0 } },
    { id: "conservative", name: "One mode, conservative form", options: { modes: 1, theta: 1 } },
    { id: "rk3", name: "One mode, RK3", options: { modes: 1, theta: 0, integrator: "rk3" } },
    { id: "two", name: "Two modes", options: { modes: 2, theta: 0 } },
    {
      id: "three",
      name: "Three modes",
      options: { modes: 3, theta: 1, amplitudeRange: [-1, 1], resolution: 48 },
    },
  ],
  options: () => options,
  evaluate: async (values, context) => (await import("./study.ts")).studyModes(values, context),
};
