/**
 * Figure descriptions: plain data that says what to draw and leaves how to the view.
 * Titles and axis labels are in the notation of `notation.ts`; series labels are plain text.
 */

import type { EliminationFigure } from "./elimination.ts";
import type { StencilFigure } from "./stencil.ts";

export type Values = Float64Array | Float32Array;
export type Range = readonly [number, number];

export interface Axis {
  label: string;
  /** In data units, on a log axis too. Without it the axis fits the data. */
  range?: Range;
  log?: boolean;
  /** Puts ticks at fractions of π. */
  piTicks?: boolean;
  /** Puts ticks at these values alone. */
  ticks?: readonly number[];
  /** The cell option that holds this range. Zooming then writes that option, so the cell recomputes. */
  rangeOption?: string;
  /** The cell option that the draggable marker reads and writes along this axis. */
  markerOption?: string;
}

export interface Series {
  label: string;
  x: Values;
  /** NaN breaks the line. */
  y: Values;
  /** Series with one key share a colour and dash pattern throughout a notebook. Defaults to the label. */
  key?: string;
  /** `exact` is the neutral line that the others are judged by; `secondary` is a thinner companion. */
  style?: "line" | "exact" | "secondary" | "points" | "line-points";
  /** Makes the points large enough to show from under another series' points. */
  large?: boolean;
}

/** A labelled straight line across the plot, at `value` on `axis`. */
export interface Guide {
  axis: "x" | "y";
  value: number;
  label: string;
}

/** A hatched stretch of one axis. */
export interface Band {
  axis: "x" | "y";
  range: Range;
  label: string;
}

interface Plot {
  /** Unique within a cell, and stable while its options change. */
  id: string;
  title: string;
  /** Figures with one group stand in a row under that plain-text heading. */
  group?: string;
  x: Axis;
  y: Axis;
  series: Series[];
  guides?: Guide[];
  /** The exact value at the marker, which the view prints beside the title. */
  atMarker?: number;
  /** Gives both axes the same scale. */
  equalAspect?: boolean;
}

export interface LineFigure extends Plot {
  kind: "lines";
  bands?: Band[];
}

export interface ColourScale {
  label: string;
  /** Increasing edges of the colour bands. Values beyond the ends take the end colours. */
  levels: readonly number[];
  /** With a centre, the ideal value, the colours diverge from it; without one they run light to dark. */
  centre?: number;
  /** The levels are powers of ten, and colours blend by the logarithm. */
  log?: boolean;
  /** From the paper's colour to the ink's, with no hue. */
  grey?: boolean;
  /** Blends the colours instead of banding them. */
  smooth?: boolean;
  /** Contour lines at the levels: labelled by default. */
  lines?: "labelled" | "plain" | "none";
}

/** The region on one side of a level: hatched, and bounded by a heavy line. */
export interface Region {
  side: "above" | "below";
  level: number;
  label: string;
}

export interface MapFigure extends Plot {
  kind: "map";
  /** Increasing node positions; on a `mesh`, the position of every node. */
  xs: Values;
  ys: Values;
  /** The node counts of a curvilinear mesh. */
  mesh?: readonly [number, number];
  /** Draws the grid lines. */
  meshLines?: boolean;
  /** x varies fastest. NaN is left blank. */
  values: Values;
  scale: ColourScale;
  region?: Region;
  /** Neighbours that differ in sign and by more than this lie across a branch cut, which gets no contours. */
  jump?: number;
}

export interface TableFigure {
  kind: "table";
  id: string;
  title: string;
  /** In notation. */
  columns: string[];
  /** Text is in notation; null is shown as a dash. A row with a `key` gets that series' line sample. */
  rows: { key?: string; cells: (string | number | null)[] }[];
}

export type PlotFigure = LineFigure | MapFigure;
export type Figure = PlotFigure | TableFigure | EliminationFigure | StencilFigure;

export function isPlot(figure: Figure): figure is PlotFigure {
  return figure.kind === "lines" || figure.kind === "map";
}
