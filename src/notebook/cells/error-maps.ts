/** What the cells that map an error over pairs of wavenumbers share. */
import { numberOption, type Option } from "../../input/options.ts";
import { schemesOption } from "../../schemes/choice.ts";

export const compareOption: ReturnType<typeof schemesOption> = schemesOption({
  label: "Compare with",
  help: "More schemes, each with maps of its own.",
  default: [],
  min: 0,
  max: 2,
});

export function toleranceOption(percent: number, help: string): Option<number> {
  return numberOption({
    label: "Tolerance, %",
    help,
    default: percent,
    above: 0,
    max: 100,
    slider: [0.5, 30],
    step: 0.5,
  });
}

export const percentError = (ratio: number): number => 100 * Math.abs(ratio - 1);
