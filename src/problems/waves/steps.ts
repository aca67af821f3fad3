import { optionalNumber, type Option } from "../../input/options.ts";
import { MAX_STEPS } from "../clock.ts";

export const stepsOption: Option<number | null> = optionalNumber({
  label: "Steps",
  help: "If given, the run takes this many steps, and the end time is ignored.",
  unset: "to end time",
  integer: true,
  min: 0,
  max: MAX_STEPS,
});
