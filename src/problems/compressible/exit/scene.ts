/** What a case of something leaving its domain tells `simulateExit`. */
import type { View } from "../../../figures/film.ts";
import type { Gas } from "../solver/gas.ts";
import type { GasCase } from "../solver/parts.ts";
import type { Outlet } from "./conditions.ts";

/** A run and its reference at one moment. */
export interface Pair {
  gas: Gas;
  time: number;
  /** Any field of the reference, on the run's nodes. */
  ofReference(field: (gas: Gas) => Float64Array): Float64Array;
}

/** The field by which a run is judged. */
export interface Judged {
  /** The id of its view and its name in `data`, the title of its view, and the labels of it and of its error. */
  name: string;
  title: string;
  label: string;
  errorLabel: string;
  of(gas: Gas): Float64Array;
  /** It is shown as (value - level)/unit. */
  level: number;
  unit: number;
  /** Its exact values, shown that way, for a case that has no reference run. */
  exact?(time: number, gas: Gas, into: Float64Array): void;
}

export interface Scene {
  caseWith(outlet: Outlet): GasCase;
  /** The same on a larger domain, which has all the nodes of the first. */
  reference?: GasCase;
  /** The exact values are those that the flow should settle to, not those of each moment. */
  steady?: boolean;
  /** Where the cut lies at first, if not along the middle. */
  cut?: number[];
  judged: Judged;
  /** The weight β that suits the case. */
  beta: number;
  /** For the time step: the greatest sum of the speeds along the axes, the speed of sound, and the greatest diffusivity. */
  speeds: { flow: number; sound: number; diffusivity?: number };
  /** Further fields to map. */
  maps: readonly ("vorticity" | "dilatation" | "pressure")[];
  /** The case's own values at present, given the judged field and its error. */
  measure(pair: Pair, judged: Float64Array, error: Float64Array): Record<string, number>;
  /** For each of those whose greatest over the run is wanted, the name of that. */
  peaks: Record<string, string>;
  views: View[];
  /** Fresh arrays for any profiles among them. */
  lines?(judged: Float64Array, gas: Gas): Record<string, Float64Array>;
  /** The values that the table shows, with their headings. */
  columns: Record<string, string>;
  /** A sentence of notation. */
  summary(values: Record<string, number>): string;
}
