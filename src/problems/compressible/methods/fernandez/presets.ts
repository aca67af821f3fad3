/** Runs of the shared cases by the method of Fernandez, Nguyen and Peraire. */
import type { FrontParams } from "../../tube/problems.ts";
import { constantsOf, type MethodParams } from "../index.ts";

/** For a preset's params. */
export function byFernandez(constants: Record<string, unknown> = {}): Partial<MethodParams> {
  return { method: "fernandez", ...constantsOf("fernandez", constants) };
}

/** A normal shock in a stream of unit density and speed, which crosses the line once. */
export function standingShock(mach: number, constants: Record<string, unknown> = {}): Partial<FrontParams> {
  return {
    ...byFernandez(constants),
    mach,
    pressure: 1 / (1.4 * mach * mach),
    domain: [0, 1],
    nodes: 101,
    smoothing: 2,
    endTime: 1,
  };
}
