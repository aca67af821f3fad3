/** What a run records, and the views that a problem declares over that record. */
import type { Axis, Range, Series, Values } from "./figure.ts";

export interface Frame {
  time: number;
  step: number;
  /** Copies, owned by the frame. x varies fastest. Those of a field view are kept in single precision. */
  fields: Record<string, Values>;
  scalars: Record<string, number>;
  /** The least and greatest value of each field that a field view shows, found while recording. */
  ranges?: Record<string, Range>;
  /** Scalars from between the frame before and this one, so that a history is finer than the film. */
  samples?: { time: number; scalars: Record<string, number> }[];
}

interface Titled {
  id: string;
  /** In notation; it labels the view's tab. */
  title: string;
}

export interface Curve {
  /** The name of a field, or of a scalar in a history. */
  name: string;
  /** Defaults to the label of the track. */
  label?: string;
  /** An `exact` curve is the same in every track, and is drawn once. */
  style?: Series["style"];
  /** In a profile, the field that holds this curve's positions, if they are not the view's. */
  coordinate?: string;
}

/**
 * Fields against one coordinate of the grid, at the current time. A track on a grid of its own holds the coordinate
 * among its fields, and one that lacks a curve's field is left out.
 */
export interface ProfileView extends Titled {
  kind: "profile";
  coordinate: string;
  x: Axis;
  /** A given range widens when the data outgrow it. */
  y: Axis;
  /** The range follows the later half of the frames so far, so a burst at the start does not flatten the rest. */
  forgetsStart?: boolean;
  curves: Curve[];
  /** Points for reference, the same at every time. */
  overlays?: Series[];
  /** Vertical lines at positions that are read from the scalars. */
  marks?: { scalar: string; label: string }[];
}

/** A one-dimensional field over position and time. */
export interface SpaceTimeView extends Titled {
  kind: "space-time";
  coordinate: string;
  x: Axis;
  field: string;
  label: string;
  range: Range;
}

/** Scalars against time. */
export interface HistoryView extends Titled {
  kind: "history";
  y: Axis;
  curves: Curve[];
}

/** A table of scalars at the current time, shown beside whichever other view is open. */
export interface ReadoutView extends Titled {
  kind: "readout";
  columns: string[];
  /** A row without a label takes that of its track. */
  rows: { label?: string; scalars: string[] }[];
  /** Significant digits, by default 5. */
  digits?: number;
  /** The scalars that are shown as whole numbers. */
  counts?: string[];
  /** Puts it under the view, where there is room for many columns. */
  wide?: boolean;
}

export interface FieldScale {
  /**
   * `diverging` is symmetric about zero. `log` shows the magnitude. `schlieren` is grey, and darkens exponentially with
   * the share that a value is of the frame's greatest.
   */
  type: "diverging" | "sequential" | "log" | "schlieren";
  /** About how many bands, and so contours, a sequential scale has at most. Their edges then avoid round values. */
  bands?: number;
  /** Without it the range fits the data, and widens as the film plays. */
  range?: Range;
  /** Lets a given range widen when the data outgrow it. */
  grows?: boolean;
  /** Fixed, increasing levels in place of a range. Uneven ones show weak features beside strong ones. */
  levels?: readonly number[];
  /** Whether contour lines are drawn until the reader says otherwise. */
  contours?: boolean;
}

/**
 * A field in two or three dimensions, as a heat map for each track on one colour scale. The reader moves a line cut,
 * places probes, and in three dimensions chooses the slice. In one dimension use a profile.
 */
export interface FieldView extends Titled {
  kind: "field";
  field: string;
  /** The field's symbol, in notation. */
  label: string;
  /** Names in the grid, the fastest first. Each holds increasing positions along its axis, unless there is a `mesh`. */
  coordinates: string[];
  /** The node counts of a curvilinear mesh. The two coordinates then hold a position for every node. */
  mesh?: readonly [number, number];
  scale: FieldScale;
  /** The field that holds the exact solution, which the cut shows too. */
  exact?: string;
  /** In place of `exact`, the field that holds this one less the exact solution. */
  error?: string;
  /** What to call that solution, if it only stands in for an exact one. */
  exactLabel?: string;
  /** In notation, in place of the names of the coordinates. */
  axisLabels?: string[];
  /** Lines over a two-dimensional map, such as the outline of a body. */
  overlays?: Series[];
  /** Where the cut starts and ends until the reader moves it: [x0, y0, x1, y1]. By default, across the middle. */
  cut?: readonly number[];
  /** Points whose histories are shown until the reader places others. */
  probes?: readonly (readonly number[])[];
  /** The axis across which three dimensions are sliced until the reader chooses. By default the last. */
  sliceAxis?: 0 | 1 | 2;
  /** The part of the second axis that the map shows, if not all of it. */
  band?: Range;
  /** Lets the map fill its box, where the axes need not have one scale. */
  stretched?: boolean;
  /** Set by the recording if it has left nodes out: the node counts of the run's own grid. */
  thinnedFrom?: readonly number[];
}

/** A flow's nodes on its stability map, from the fields `localCfl`, `localDiffusion` and `stabilityEdge`. */
export interface StabilityView extends Titled {
  kind: "stability";
}

export type View = StabilityView | ProfileView | SpaceTimeView | HistoryView | ReadoutView | FieldView;

/** What is known of a run before its first step. */
export interface FilmHead {
  grid: Record<string, Float64Array>;
  views: View[];
  /** One per scheme that runs. `key` is as in `Series`. */
  tracks: { key: string; label: string }[];
}

export interface Film extends FilmHead {
  /** By time, then by track. A track that has diverged repeats its last good frame. */
  frames: Frame[][];
}
