/** What a run records, and the views that a problem declares over that record. */
import type { Axis, Range, Series } from "./figure.ts";

export interface Frame {
  time: number;
  step: number;
  /** Copies, owned by the frame. x varies fastest. */
  fields: Record<string, Float64Array>;
  scalars: Record<string, number>;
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
}

/** Fields against one coordinate of the grid, at the current time. */
export interface ProfileView extends Titled {
  kind: "profile";
  coordinate: string;
  x: Axis;
  /** A given range widens when the data outgrow it. */
  y: Axis;
  curves: Curve[];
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
  rows: { label: string; scalars: string[] }[];
}

export type View = ProfileView | SpaceTimeView | HistoryView | ReadoutView;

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
