/** What a problem declares. Its form, validation, plots, progress and reference entry all follow from this. */
import type { Figure } from "../figures/figure.ts";
import type { Options, ValuesOf } from "../input/options.ts";
import type { Named } from "../numerics/expression/formula.ts";
import type { SchemeChoice } from "../schemes/choice.ts";
import type { Scheme } from "../schemes/scheme.ts";
import type { Integrator } from "../time/integrator.ts";
import type { Race } from "./race.ts";
import type { Simulation } from "./simulation.ts";

/** As a notebook names it: an id, or a choice that may leave parts out. */
export type NamedScheme = string | Partial<SchemeChoice>;

/** Errors that a paper prints, which a convergence plot lays over ours. */
export type Published = {
  /** Plain text. */
  label: string;
  /** Along the first axis. */
  nodes: number[];
  errors: number[];
  /** If they are not the largest errors. */
  norm?: "rms";
};

/**
 * How a convergence study refines a problem. Every part has a default, so most problems declare only `params`.
 * The study sets the param `nodes`, a number or one per axis, and reads `values.maxError` and `values.rmsError`.
 */
export interface Refinement<P = Record<string, unknown>> {
  /** Defaults for a study: a smooth case whose finest grid, `nodes`, runs in well under a second. */
  params?: Partial<P>;
  /** Whether the grid has as many cells as nodes, for all axes or for each. By default, if `boundary` is "periodic". */
  periodic?(params: P): boolean | readonly boolean[];
  /** The param that the time step is proportional to. By default `dt`, `cfl`, `diffusionNumber` or 1/`steps`. */
  step?: string;
  /** The study's default, if not "negligible": a filter acts at every step, so ever shorter steps add to its error. */
  timeStep?: "proportional";
  /** The length of the first axis, for a problem with no `domain`. By default 1. */
  length?: number;
  /** The field in `data` that is compared between runs. By default `u`, or else the first that is no coordinate. */
  field?: string;
  /** Lets a study plot several values of the choice `method`, in place of schemes. These run by default, beside the one in the params. */
  methods?: readonly string[];
}

/** A case worth seeing. What it leaves out takes the problem's default. */
export interface Preset<P = Record<string, unknown>> {
  id: string;
  /** Plain text. */
  name: string;
  params: Partial<P>;
  scheme?: NamedScheme;
  integrator?: string;
  compare?: NamedScheme[];
  /** The id of the view to open. */
  view?: string;
  /** The notebook variables that its formulas name, with values to give those that do not exist yet. */
  variables?: Record<string, number>;
  published?: Published;
}

/** `scheme` and `integrator` are there if they are chosen, or the problem names defaults: see `MethodSetup`. */
export interface Setup<P> {
  params: P;
  variables: Named;
  scheme?: Scheme;
  integrator?: Integrator;
  /**
   * For a solver that works long inside `start`: await it often, with the share done, to show progress and let a stop
   * in. Any `figures` are shown until the outcome's take their place.
   */
  tick?(share: number, figures?: Figure[]): Promise<void>;
}

/** The setup of a problem that lets the parts `K` of its method be chosen. */
export type MethodSetup<P, K extends "scheme" | "integrator" = "scheme" | "integrator"> = Setup<P> &
  Required<Pick<Setup<P>, K>>;

/** Usually a module that exports `start`. */
export interface Solver<P> {
  /** Throws `InputError` for what the user can mend, and for a size past the limits before it allocates. */
  start(setup: Setup<P>): Simulation | Promise<Simulation>;
}

export interface Problem<O extends Options = Options> {
  id: string;
  /** Plain text. */
  name: string;
  /** A sentence or two of notation. */
  summary: string;
  /** In TeX. */
  equation: string;
  params: O;
  /** The default scheme, if the problem lets it be chosen. Null leaves it to the method that the params choose. */
  scheme?: NamedScheme | null;
  /** The default integrator, likewise. */
  integrator?: string | null;
  /**
   * The params that the others leave without effect, and "scheme" or "integrator" if those have none. Forms hide
   * them, and the notebook keeps their values. The solver is still given them, and must neither use nor refuse them.
   */
  unused?(params: ValuesOf<O>): readonly string[];
  presets: readonly Preset<ValuesOf<O>>[];
  /** For a problem whose params choose among methods that can run side by side. */
  race?: Race<ValuesOf<O>>;
  /** Up to this many nodes in all it is solved at once, so the page lets it follow a slider. */
  quickNodes?: number;
  /** False for a problem that has nothing to converge. */
  refinement?: Refinement<ValuesOf<O>> | false;
  /** A dynamic import, so that listing the problems loads none of their solvers. */
  load(): Promise<Solver<ValuesOf<O>>>;
}
