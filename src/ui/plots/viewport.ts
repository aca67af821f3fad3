/** The plotting area of a figure, and the way between data and its CSS pixels. */
import type { Axis, PlotFigure, Range } from "../../figures/figure.ts";
import { fitAxis, niceStep } from "../../figures/range.ts";

export interface Scale {
  range: Range;
  log: boolean;
  toPixel(value: number): number;
  toValue(pixel: number): number;
}

export interface Viewport {
  /** The size of the whole figure, with its axes. */
  outer: Size;
  left: number;
  top: number;
  width: number;
  height: number;
  x: Scale;
  y: Scale;
}

export interface Size {
  width: number;
  height: number;
}

export interface Window {
  x: Range;
  y: Range;
}

const MARGIN = { left: 52, right: 12, top: 7, bottom: 38 };

const CHARACTER_WIDTH = 6;
/** What the axis' title leaves of the left margin. */
const ROOM_FOR_LABELS = 30;

/** How wide the tick label at an end of the range may be, such as −0.0025, 1.5e−5 or 10⁻¹². */
function labelWidth({ log }: Axis, [from, to]: Range, end: number): number {
  if (!(to > from)) return 0;
  if (log) return CHARACTER_WIDTH * (end < 1e-9 ? 6 : 4);
  const decade = Math.floor(Math.log10(Math.max(-from, to)));
  const exponent = Math.abs(decade) > 3 ? decade : 0;
  const decimals = Math.min(Math.max(exponent - Math.floor(Math.log10(niceStep((to - from) / 10))), 0), 8);
  const digits = (end / 10 ** exponent).toFixed(decimals).length;
  return CHARACTER_WIDTH * (digits + (exponent === 0 ? 0 : 2 + String(Math.abs(exponent)).length));
}

function scale(range: Range, log: boolean, from: number, to: number): Scale {
  const warp = log ? Math.log10 : (value: number): number => value;
  const start = warp(range[0]);
  const slope = (to - from) / (warp(range[1]) - start);
  return {
    range,
    log,
    toPixel: (value: number): number => from + (warp(value) - start) * slope,
    toValue(pixel: number): number {
      const warped = start + (pixel - from) / slope;
      return log ? 10 ** warped : warped;
    },
  };
}

export function homeWindow(figure: PlotFigure): Window {
  if (figure.kind === "map")
    return { x: fitAxis(figure.x, [figure.xs], true), y: fitAxis(figure.y, [figure.ys], true) };
  const dotted = figure.series.some(({ style }) => style === "points" || style === "line-points");
  const xs = figure.series.map((series) => series.x);
  const ys = figure.series.map((series) => series.y);
  return { x: fitAxis(figure.x, xs, !dotted), y: fitAxis(figure.y, ys, false) };
}

export function viewportOf(figure: PlotFigure, window: Window, outer: Size): Viewport {
  const widest = Math.max(...window.y.map((end) => labelWidth(figure.y, window.y, end)));
  const margin = MARGIN.left + Math.max(widest - ROOM_FOR_LABELS, 0);
  const right = Math.max(MARGIN.right, labelWidth(figure.x, window.x, window.x[1]) / 2);
  const room = Math.max(outer.width - margin - right, 1);
  let width = room;
  let height = Math.max(outer.height - MARGIN.top - MARGIN.bottom, 1);
  if (figure.equalAspect) {
    const aspect = (window.x[1] - window.x[0]) / (window.y[1] - window.y[0]);
    // A very slender domain is stretched rather than drawn as a hairline.
    width = Math.round(Math.max(Math.min(width, height * aspect), Math.min(width, 80)));
    height = Math.round(Math.max(Math.min(height, width / aspect), Math.min(height, 80)));
  }
  return {
    outer,
    left: margin + Math.floor((room - width) / 2),
    top: MARGIN.top,
    width,
    height,
    x: scale(window.x, figure.x.log ?? false, 0, width),
    y: scale(window.y, figure.y.log ?? false, height, 0),
  };
}

/** The room that a map of fixed shape leaves under its axes. */
export function spareBelow({ outer, top, height }: Viewport): number {
  return Math.max(outer.height - top - height - MARGIN.bottom, 0);
}
