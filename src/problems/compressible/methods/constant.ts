import { numberOption, type Option } from "../../../input/options.ts";

/** A model's constant, on a slider from 0 to four times its paper's value. */
export function constantOption(label: string, help: string, value: number, step: number): Option<number> {
  return numberOption({
    label,
    help,
    default: value,
    min: 0,
    max: 1000 * value,
    slider: [0, 4 * value],
    step,
  });
}
