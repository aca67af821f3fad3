/** A published result, the notebook that computes it, and the words for writing tables of them. */
import { isObject, type Json, type JsonObject, own } from "../input/json.ts";
import type { CellResult } from "../notebook/cell.ts";
import type { Preset } from "../problems/problem.ts";

export type Origin = "printed in the paper" | "exact" | "independent calculation";

/** Either a value to within a tolerance, or one side of a bound. */
export type Expectation = { origin: Origin; reference: number } & (
  { tolerance: number; bound?: undefined } | { tolerance: null; bound: "at most" | "at least" }
);

export interface Measurement {
  notebook: { format: number; cells: JsonObject[] };
  /** Takes one result per cell. NaN means that there is no such number. */
  read(results: CellResult[]): number;
  /** A cell that diverges fails the check unless this is set. */
  mayDiverge?: boolean;
}

export interface Remarks {
  /** Run only with `--full`. */
  slow?: boolean;
  /** How the case is smaller than the paper's. */
  reduced?: string;
  /** Why the reference is not met, and the independent value that must be met in its place. */
  differs?: { reason: string; instead: Expectation };
  note?: string;
}

export interface Check extends Measurement, Remarks {
  /** Plain text. */
  what: string;
  expected: Expectation;
}

export function check(
  what: string,
  measurement: Measurement,
  expected: Expectation,
  remarks: Remarks = {},
): Check {
  return { what, ...measurement, expected, ...remarks };
}

type Expect = (reference: number, tolerance: number | "at most" | "at least") => Expectation;

function expectationFrom(origin: Origin): Expect {
  return (reference, tolerance) =>
    typeof tolerance === "number"
      ? { origin, reference, tolerance }
      : { origin, reference, tolerance: null, bound: tolerance };
}

export const printed: Expect = expectationFrom("printed in the paper");
export const exact: Expect = expectationFrom("exact");
export const independent: Expect = expectationFrom("independent calculation");

export function meets(computed: number, { reference, tolerance, bound }: Expectation): boolean {
  if (tolerance !== null) return Math.abs(computed - reference) <= tolerance;
  return bound === "at most" ? computed <= reference : computed >= reference;
}

/** A number worked out from the results of some cells. */
export function measure(cells: JsonObject[], read: (...results: CellResult[]) => number): Measurement {
  return { notebook: { format: 1, cells }, read: (results) => read(...results) };
}

/** The number at a dotted path in a result's values, such as `absG` or `re.0`. */
export function numberAt({ values }: CellResult, path: string): number {
  const within = (part: Json | undefined, key: string): Json | undefined =>
    Array.isArray(part) ? part[Number(key)] : isObject(part) ? own(part, key) : undefined;
  const found = path.split(".").reduce(within, values);
  return typeof found === "number" ? found : NaN;
}

/** One of a cell's values, in multiples of `unit`. */
export function valueOf(cell: JsonObject, path: string, unit: number = 1): Measurement {
  return measure([cell], (result) => numberAt(result, path) / unit);
}

/** 1 if the cell's run diverges, and 0 if it does not. */
export function divergenceOf(cell: JsonObject): Measurement {
  return { ...measure([cell], ({ status }) => Number(status === "diverged")), mayDiverge: true };
}

/** The run cell that a preset opens, so that what is checked is what users see. */
export function presetCell(
  problem: string,
  { params, scheme, integrator, compare }: Preset,
  changes: JsonObject = {},
): JsonObject {
  const cell = { kind: "run", problem, params: { ...params, ...changes }, scheme, integrator, compare };
  return JSON.parse(JSON.stringify(cell)) as JsonObject;
}
