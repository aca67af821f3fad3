/** The steep two-dimensional packet of figure 7. The paper shows it without numbers. */
import { extent } from "../../figures/range.ts";
import type { JsonObject } from "../../input/json.ts";
import { yuSteepPacket } from "../../problems/waves/convection-2d/presets.ts";
import {
  type Check,
  check,
  independent,
  type Measurement,
  measure,
  presetCell,
  type Remarks,
  valueOf,
} from "../check.ts";

const SPACING = 0.012;

/** The preset on a window of `nodes` a side, which the packet crosses and enters again. */
function packet(nodes: number, endTime: number, compare: string[]): JsonObject {
  const ends = [1.5 - 32 * SPACING, 1.5 + (nodes - 32) * SPACING];
  return presetCell("convection-2d", { ...yuSteepPacket, compare }, { domain: [ends, ends], nodes, endTime });
}

const NAMES = ["scheme A", "scheme B", "Chu-Fan"];

const FIELDS = ["u", "u.ccd-b", "u.ccd"];

type Reading = (cell: JsonObject, track: number) => Measurement;

/** The highest crest. With Chu and Fan's scheme a trough grows deeper than that is high. */
const peak: Reading = (cell, track) => measure([cell], ({ data }) => extent(data[FIELDS[track]])[1]);
const norm: Reading = (cell, track) =>
  valueOf(cell, track === 0 ? "normRatio" : `compare.${track - 1}.normRatio`);

/** One check for each of the schemes in a cell. */
function checksOf(
  what: string,
  cell: JsonObject,
  reading: Reading,
  references: number[],
  tolerance: number,
  remarks: Remarks,
): Check[] {
  return references.map((reference, track) =>
    check(
      `Steep packet: ${what}, ${NAMES[track]}`,
      reading(cell, track),
      independent(reference, tolerance),
      remarks,
    ),
  );
}

const quick = { reduced: "A periodic window of 96² nodes at the paper's spacing, in place of 501²." };
const slow = {
  slow: true,
  reduced: "A periodic window of 256² nodes at the paper's spacing, in place of 501².",
};
const small = packet(96, 12, ["ccd-b"]);
const [early, middle] = [3, 12].map((time) => packet(256, time, ["ccd-b", "ccd"]));
// By then enough q-waves have gone round a smaller window to move the peak.
const late = packet(501, 30, ["ccd-b", "ccd"]);

export const packetChecks: readonly Check[] = [
  ...checksOf("peak at t = 12", small, peak, [0.784, 0.877], 0.005, quick),
  ...checksOf("share of the L2 norm left at t = 12", small, norm, [0.937, 0.9998], 1e-4, quick),
  ...checksOf("peak at t = 3, wide window", early, peak, [0.9175, 0.9672, 0.9283], 0.001, slow),
  ...checksOf("peak at t = 12, wide window", middle, peak, [0.7837, 0.8768, 0.7151], 0.001, slow),
  ...checksOf("peak at t = 30, on a periodic 501²", late, peak, [0.6369, 0.7728, 0.4624], 0.001, {
    slow: true,
  }),
];
