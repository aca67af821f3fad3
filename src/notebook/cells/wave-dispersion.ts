/** The cell that shows how the speed of a shear wave on the grid depends on its length and direction. */
import { numberOption, type ValuesOf } from "../../input/options.ts";
import { anisotropyOption, timeOrderOption } from "../../problems/waves/shear/options.ts";
import { schemesOption } from "../../schemes/choice.ts";
import type { CellContext, CellKind, CellOutput } from "../cell.ts";
import { khOption } from "./analysis-parts.ts";

const options = {
  schemes: schemesOption({
    label: "Schemes",
    help: "The schemes to compare. The map shows the first.",
    default: ["cscd", "ccd", "lele6", "cd6"],
    min: 1,
    common: true,
  }),
  timeOrder: timeOrderOption,
  cfl: numberOption({
    label: "$N_c$",
    help: "The Courant number: the vertical velocity times the time step over the spacing.",
    default: 0.25,
    min: 1e-6,
    max: 100,
    slider: [0.01, 1.2],
    step: 0.01,
    common: true,
  }),
  angle: numberOption({
    label: "$θ$",
    help: "The direction of the wave, in degrees from the x axis.",
    default: 0,
    min: 0,
    max: 90,
    slider: [0, 90],
    step: 1,
    common: true,
  }),
  anisotropy: { ...anisotropyOption, common: true },
  kh: { ...khOption, default: 2, common: false },
};

export type WaveDispersionValues = ValuesOf<typeof options>;

export const waveDispersionCell: CellKind<typeof options> = {
  kind: "wave-dispersion",
  name: "Dispersion by angle",
  purpose: "How fast a shear wave crosses the grid, by its length and its direction.",
  presets: [
    { id: "axis", name: "Along an axis (Zhou et al.)", options: { angle: 0 } },
    { id: "oblique", name: "At 30°", options: { angle: 30, kh: 2.5 } },
    { id: "leapfrog", name: "Leapfrog with a long step", options: { timeOrder: 2, cfl: 0.44 } },
    { id: "anisotropic", name: "Anisotropic medium", options: { anisotropy: 0.5, angle: 45, kh: 2.5 } },
  ],
  options: () => options,
  evaluate: async (values: WaveDispersionValues, context: CellContext): Promise<CellOutput> =>
    (await import("./wave-dispersion-study.ts")).studyDispersion(values, context),
};
