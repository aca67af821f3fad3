import { numberOption, type Option } from "../input/options.ts";

export function endTimeOption(endTime: number): Option<number> {
  return numberOption({ label: "End time", help: "The run ends exactly here.", default: endTime, min: 0 });
}
