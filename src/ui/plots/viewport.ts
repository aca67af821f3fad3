/** The plotting area of a figure, and the way between data and its CSS pixels. */
import type { PlotFigure, Range } from "../../figures/figure.ts";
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

/** The left margin holds the axis' title and tick labels of this many characters. */
const USUAL_CHARACTERS = 5;
const CHARACTER_WIDTH = 6;

/** It widens for labels such as −0.0025 or 0.99998. Those with an exponent, and those of a log axis, are short. */
function leftMarginOf({ y }: PlotFigure, [from, to]: Range): number {
  const size = Math.max(Math.abs(from), Math.abs(to));
  if (y.log || !(size >= 1e-3 && size < 1e3 && to > from)) return MARGIN.left;
  const decimals = Math.max(-Math.floor(Math.log10(niceStep((to - from) / 10))), 0);
  const characters = Math.max(...[from, to].map((end) => end.toFixed(Math.min(decimals, 8)).length));
  return MARGIN.left + CHARACTER_WIDTH * Math.max(characters - USUAL_CHARACTERS, 0);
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
  const margin = leftMarginOf(figure, window.y);
  const room = Math.max(outer.width - margin - MARGIN.right, 1);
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
