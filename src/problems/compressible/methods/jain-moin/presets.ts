import { constantsOf, type MethodParams } from "../index.ts";
import type { JainMoinConstants } from "./entry.ts";

/** For a preset's params. */
export function byJainMoin(constants: Partial<JainMoinConstants> = {}): Partial<MethodParams> {
  return { method: "jain-moin", ...constantsOf("jain-moin", constants) };
}
