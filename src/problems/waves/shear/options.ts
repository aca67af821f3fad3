/** The options that shear-wave runs, their dispersion and migration have in common. */
import type { TimeOrder } from "../../../analysis/shear-waves.ts";
import { choiceOption, numberOption, type Option } from "../../../input/options.ts";

export const timeOrderOption: Option<TimeOrder> = choiceOption({
  label: "In time",
  help: "Leapfrog, or leapfrog corrected by applying the operator a second time.",
  default: 4,
  common: true,
  choices: [
    { value: 2, label: "Second order" },
    { value: 4, label: "Fourth order" },
  ],
});

export const anisotropyOption: Option<number> = numberOption({
  label: "$γ$",
  help: "Thomsen's anisotropy: waves along x are faster by the root of 1 + 2γ.",
  default: 0,
  above: -0.5,
  max: 10,
  slider: [-0.3, 1],
  step: 0.01,
});

export const frequencyOption: Option<number> = numberOption({
  label: "$f_0$",
  help: "The peak frequency of the source's Ricker wavelet, in Hz.",
  default: 15,
  min: 1e-6,
  max: 1e9,
});

export const layerOption: Option<number> = numberOption({
  label: "Layer",
  help: "The width in cells of the absorbing layer, which is added outside the domain.",
  default: 15,
  integer: true,
  min: 5,
  max: 200,
});
