/** A solver at work. It knows how to take one step; `driver.ts` does everything around that. */
import type { Figure } from "../figures/figure.ts";
import type { Frame, View } from "../figures/film.ts";
import type { JsonObject } from "../input/json.ts";
import type { Resumable } from "../numerics/saved.ts";

/** How far a run has come. A steady solver counts iterations as steps and may leave the time at 0. */
export interface Pace {
  readonly time: number;
  readonly step: number;
  /** How many steps the run will take, if that is fixed. Frames are then evenly spaced. */
  readonly steps?: number;
  /** From 0 to 1. An estimate will do, and it may fall back. */
  readonly progress: number;
  /** True from the start for a direct solve that needs no steps. */
  readonly finished: boolean;
}

export type Snapshot = Pick<Frame, "fields" | "scalars">;

export interface Outcome {
  values: JsonObject;
  /** Copies: they outlive the simulation. Coordinates keep the names that they have in the grid. */
  data: Record<string, Float64Array>;
  /** A sentence or two of notation. */
  summary: string;
  /** Plots that are not views of the film. */
  figures?: Figure[];
  /** What only the finished run could show, in notation. */
  warnings?: string[];
}

/** One that spreads `resumable({ state, pace, stepper, … })` into itself can be checkpointed between steps. */
export interface Simulation extends Partial<Resumable> {
  readonly grid: Readonly<Record<string, Float64Array>>;
  readonly views: View[];
  /** What can be foreseen before the first step, in notation. */
  readonly warnings: string[];
  readonly pace: Pace;
  /** The size of the solution, if known cheaply. Extra frames are recorded while it soars. */
  readonly magnitude?: number;
  /**
   * Takes one step, or a few milliseconds' worth of them. If the result is no longer a solution it
   * returns to the last good state, with `pace` to match, and throws `Divergence`.
   */
  step(): void | Promise<void>;
  /** Fresh arrays every time. It must not alter the run: whether anyone watches cannot change a result. */
  frame(): Snapshot | Promise<Snapshot>;
  /** Those of a frame's scalars that are cheap to find. They are sampled between frames, for finer histories. */
  sample?(): Frame["scalars"];
  /** Called once, when the run has finished or diverged. */
  outcome(): Outcome | Promise<Outcome>;
  /** Releases what the garbage collector cannot. Called however the run ends. */
  dispose?(): void;
}

/** A run that cannot go on. The message is plain text that gives cause and remedy; the driver adds the time. */
export class Divergence extends Error {
  override readonly name: string = "Divergence";
}

/** A problem that was solved outright, as a run of no steps. Its one frame shows the outcome's data. */
export function solved(grid: Simulation["grid"], views: View[], outcome: Outcome): Simulation {
  const fields = Object.entries(outcome.data).filter(([name]) => !Object.hasOwn(grid, name));
  return {
    grid,
    views,
    warnings: [],
    pace: { time: 0, step: 0, progress: 1, finished: true },
    step: () => {},
    frame: () => ({
      fields: Object.fromEntries(fields.map(([name, field]) => [name, field.slice()])),
      scalars: {},
    }),
    outcome: () => outcome,
  };
}

/** JSON has no NaN or infinity, so in `values` a number that does not exist is null. */
export function finiteOrNull(numbers: Record<string, number>): JsonObject {
  return Object.fromEntries(
    Object.entries(numbers).map(([name, value]) => [name, Number.isFinite(value) ? value : null]),
  );
}
