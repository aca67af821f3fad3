/** The pulsating channel, for which the notes print no error. */
import { womersleyChannel } from "../../problems/compressible/pulsating-channel/problem.ts";
import { check, type Check, exact, type Measurement, presetCell, valueOf } from "../check.ts";

const errorOf = (changes: Record<string, number | string>): Measurement =>
  valueOf(presetCell("pulsating-channel", womersleyChannel, changes), "maxError");

const remarks = { slow: true, reduced: "The channel is 4 half-heights long, not 40." };

export const channelChecks: readonly Check[] = [
  check(
    "Pulsating channel, integral ends: largest error from Womersley's profile after a period",
    errorOf({}),
    exact(0, 0.01),
    remarks,
  ),
  check(
    "Pulsating channel, integral ends: the same at the greatest flow rate",
    errorOf({ periods: 0.25 }),
    exact(0, 0.01),
    remarks,
  ),
];
