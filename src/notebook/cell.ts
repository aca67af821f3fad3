/** What every kind of cell is: declared options, and a pure function from their values to a result. */
import type { Figure, Range } from "../figures/figure.ts";
import type { FilmHead, Frame } from "../figures/film.ts";
import type { Place } from "../input/errors.ts";
import type { JsonObject } from "../input/json.ts";
import type { Options, ValuesOf } from "../input/options.ts";
import type { Keeper } from "../problems/driver.ts";

/** All that a cell needs from its notebook. Equal jobs give equal results, so a job is its own cache key. */
export interface CellJob {
  kind: string;
  /** With variables put in, but not yet checked. */
  options: JsonObject;
  /** The numeric variables that the cell's formulas may name. */
  variables: Record<string, number>;
  /** The source of each `scheme` cell that this cell names. */
  schemes: Record<string, string>;
  /** The table, and the options for reading it, of each `data` cell that this cell names. */
  tables?: Record<string, JsonObject>;
  /** For a kind that `readsAll`: every variable as it is written, and every cell that another can name. */
  scope?: { variables: JsonObject; cells: (JsonObject & { kind: string })[] };
  /** For a kind that `measures`: the job of the cell in its option `measure`. */
  measure?: CellJob;
  /** Whether the reader has agreed to this job's code. Only the page says so: it never comes from a notebook. */
  trusted?: boolean;
}

/** News from a cell that is still at work. Arrays in it belong to the receiver. */
export interface Report {
  /** From 0 to 1. */
  progress: number;
  warnings?: string[];
  /** Comes once, before any frames. */
  head?: FilmHead;
  /** New frames, by time and then by track. */
  frames?: Frame[][];
  /** A draft of all the cell's figures, such as coarse maps. A later draft or the result replaces it. */
  figures?: Figure[];
}

/** Jobs that do not depend on each other. Their frames are not recorded. */
export interface Sweep {
  jobs: CellJob[];
  /** How long each should take, in any unit. By default they are alike. */
  costs?: number[];
  /** The stretch of the cell's progress that they make up. By default, all of it. */
  span?: Range;
}

/** The result of one job of a sweep. */
export interface Part extends CellResult {
  /** The time spent on it, pauses aside. It is the one thing that differs between evaluations. */
  seconds: number;
}

/** Hears of each job of a sweep as it ends, by its place in `jobs`. It must not give away the part's arrays. */
export type OnPart = (index: number, part: Part) => void | Promise<void>;

/** Whoever runs a cell: a worker, the command or a test. */
export interface Host {
  report?(report: Report): void;
  /** Whether anyone will look at frames. If not, runs skip recording them. */
  wantsFrames?: boolean;
  /** Whether script cells may run. The jobs of a sweep do not inherit it. */
  allowScripts?: boolean;
  /** Long work awaits this every few milliseconds. It resolves late to pause, and rejects to stop. */
  breathe?(): Promise<void>;
  /** Evaluates a sweep, reports its progress and returns its results in order. Without it they run in turn. */
  spread?(sweep: Sweep, onPart?: OnPart): Promise<Part[]>;
  /** Checkpoints a run cell. The jobs of a sweep do not inherit it. */
  keeper?: Keeper;
}

export interface CellContext extends Pick<
  CellJob,
  "variables" | "schemes" | "tables" | "scope" | "measure" | "trusted"
> {
  host: Host & Required<Pick<Host, "spread">>;
}

export interface CellResult {
  kind: string;
  status: "ok" | "diverged" | "error";
  /** Plain text. Empty when all is well. */
  message: string;
  /** Where in the user's text the fault lies. */
  place?: Place;
  values: JsonObject;
  /** Flat arrays, x varying fastest. */
  data: Record<string, Float64Array>;
  figures: Figure[];
  /** For the cell's own panel in the page. It is no part of what the command and the library give. */
  details?: unknown;
  /** What the cell shows, in a sentence or two of notation. */
  summary: string;
  /** In notation. */
  warnings: string[];
}

export type CellOutput = Partial<Omit<CellResult, "kind">>;

/** A case worth seeing. What it leaves out takes the cell's default. */
export interface CellPreset {
  id: string;
  /** Plain text. */
  name: string;
  options: JsonObject;
}

export interface CellKind<O extends Options = Options> {
  kind: string;
  name: string;
  /** What this kind of cell is for, in a sentence of notation. */
  purpose: string;
  /** A cell that poses a problem has that problem's presets instead. */
  presets?: readonly CellPreset[];
  /** Work that may take long. It waits for a slider to rest, and leaves one worker free for quick cells. */
  lengthy?: boolean;
  /** What it will name cannot be told beforehand, so its job holds all that it could. */
  readsAll?: boolean;
  /** Its option `measure` is a cell of its own, which reads the notebook as any other does. */
  measures?: boolean;
  /** It refines its problem, so it starts from the problem's `refinement` and is offered only those that converge. */
  refines?: boolean;
  /** The declarations may depend on what is given, as a run's `params` do on its `problem`. Never throws. */
  options(given: JsonObject): O;
  /** Throws `InputError` for what the user can mend. Returned arrays belong to the caller. */
  evaluate(options: ValuesOf<O>, context: CellContext): CellOutput | Promise<CellOutput>;
}
