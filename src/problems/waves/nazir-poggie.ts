import type { SchemeChoice } from "../../schemes/choice.ts";

/** A scheme as Nazir and Poggie run it: a closure of the family, and the first derivative twice for the second. */
function twice(id: string, closure: string): Pick<SchemeChoice, "id" | "closure" | "second"> {
  return { id, closure, second: "twice" };
}

/** By the paper's names, less the mirrored right end. */
export const paperSchemes = {
  "E4-AC5-C6": twice("lele6", "E4-AC5"),
  "C4-AC4-C4": twice("pade4", "C4-AC4"),
  "E5-DE5-C6": twice("lele6", "E5-DE5"),
  "C6-AC6-C6": twice("lele6", "C6-AC6"),
} as const;
