/*
 * All that a script can name. The editor reads this very file for completion and type errors, so it imports nothing,
 * and the implementation is checked against it. Saved scripts rely on every name: add sparingly and never remove.
 */

/** The editor adds the rest of the catalogue and the notebook's typed schemes. */
export interface SchemeIds {
  lele6: true;
}

/** The editor adds the rest of the catalogue and the notebook's tableaus. */
export interface IntegratorIds {
  rk4: true;
}

/** The editor adds the notebook's own. */
export interface Variables {
  readonly [name: string]: unknown;
}

export type SchemeId = keyof SchemeIds | (string & {});

/** An id, the name of a scheme cell, or either with its settings. */
export type Scheme =
  SchemeId | { id: SchemeId; params?: Record<string, number>; closure?: string | null; second?: string };

export interface DifferentiateOptions {
  /** As in a notebook. The default is `lele6`. */
  scheme?: Scheme;
  /** The distance between neighbouring samples. The default is 1. */
  spacing?: number;
  /** The default is 1. */
  derivative?: 1 | 2;
  /** Whether the samples are one period, without the repeated end point. By default they are a bounded line. */
  periodic?: boolean;
}

/** A scheme at one node. With neither `nodes` nor `node` the line is periodic. */
export interface SchemeAtNode {
  /** The default is `lele6`. */
  scheme?: Scheme;
  /** The length of a bounded line. */
  nodes?: number;
  /** Counted from 1 at the inflow. */
  node?: number;
}

/** A scheme in space with one in time. */
export interface Method extends SchemeAtNode {
  /** The default is `rk4`. */
  integrator?: keyof IntegratorIds | (string & {});
  /** Diffusivity times the time step over the square of the spacing. The default is 0. */
  diffusionNumber?: number;
}

export interface Prediction {
  /** The factor on the amplitude in one step. */
  absG: number;
  /** Over the exact speed. */
  phaseSpeed: number;
  /** Over the exact speed. */
  groupVelocity: number;
}

export interface Result<Values> {
  status: "ok" | "diverged";
  /** Why it diverged. */
  message: string;
  values: Values;
  /** Flat arrays, x varying fastest. */
  data: Record<string, Float64Array>;
}

export interface Axis {
  /** Text between dollar signs is mathematics, as in `$V_{gN}/c$`. */
  label?: string;
  range?: readonly [number, number];
  log?: boolean;
}

export interface Curve {
  x: ArrayLike<number>;
  /** NaN breaks the line. */
  y: ArrayLike<number>;
  label?: string;
  /** `exact` is the neutral line that the others are judged by. */
  style?: "line" | "points" | "line-points" | "exact";
}

export interface ColourMap {
  /** Increasing. */
  x: ArrayLike<number>;
  /** Increasing. */
  y: ArrayLike<number>;
  /** One for each node, x varying fastest. NaN is left blank. */
  values: ArrayLike<number>;
  /** For the colour bar. */
  label?: string;
  /** Increasing contour levels. By default they span the values. */
  levels?: ArrayLike<number>;
  /** The value from which the colours diverge. Without it they run from light to dark. */
  centre?: number;
}

export interface PlotOptions {
  title?: string;
  /** An axis, or only its label. */
  x?: string | Axis;
  /** An axis, or only its label. */
  y?: string | Axis;
}

/** The notebook's variables. The script runs again when one changes. */
export declare const variables: Variables;

/** The ids of the built-in schemes, then the names of the notebook's scheme cells. */
export declare const schemes: readonly SchemeId[];

/** `console.log` is another name for `print`. */
export declare const console: { log: typeof print };

/** Writes one line. */
export declare function print(...values: unknown[]): void;

/** Draws a curve `{ x, y }`, a list of curves, or a map `{ x, y, values }`. */
export declare function plot(data: Curve | readonly Curve[] | ColourMap, options?: PlotOptions): void;

/** Shows a table with one row for each object and one column for each key. */
export declare function table(rows: readonly object[]): void;

/** `count` evenly spaced numbers, both ends included. */
export declare function linspace(from: number, to: number, count: number): number[];

/** The derivative of evenly spaced samples. */
export declare function differentiate(
  samples: ArrayLike<number>,
  options?: DifferentiateOptions,
): Float64Array;

/** The equivalent wavenumber k_eq/k at `kh`, from 0 to π; for a second derivative, -S/(kh)². Ideally it is 1. */
export declare function wavenumber(wave: SchemeAtNode & { kh: number; derivative?: 1 | 2 }): {
  re: number;
  im: number;
};

/** What a method does to one wave in one step, by global spectral analysis. `cfl` is the Courant number. */
export declare function predict(wave: Method & { cfl: number; kh: number }): Prediction;

/** The largest stable Courant number: 0 for a method that always grows, null for one that has no limit. */
export declare function criticalCfl(method: Method): number | null;

/**
 * Evaluates a cell, written as in a notebook file, and rejects if it is in error. Cells that are awaited together,
 * by `Promise.all`, share the machine's cores in the page. Give `Values` where they are not all numbers.
 */
export declare function evaluate<Values = Record<string, number>>(cell: {
  kind: string;
  [option: string]: unknown;
}): Promise<Result<Values>>;
