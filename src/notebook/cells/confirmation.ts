/** Runs that an analysis offers as a test of what it says. The page adds one to the notebook in a click. */
import type { JsonObject } from "../../input/json.ts";

export interface Confirmation {
  /** Plain text, for a button. */
  label: string;
  cell: JsonObject & { kind: "run" };
}

/** The `details` of a cell that offers them. */
export interface Confirmations {
  runs: Confirmation[];
}
