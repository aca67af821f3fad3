/** Paints series, bands and guides on a canvas that covers the plotting area. */
import type { Band, Guide, Series } from "../../figures/figure.ts";
import { plainText, type Span } from "../../figures/notation.ts";
import { paintLabel } from "./paint-label.ts";
import type { Palette, Stroke } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

type Styles =
  "strokeStyle" | "fillStyle" | "lineWidth" | "lineCap" | "lineJoin" | "textAlign" | "textBaseline";
type Commands =
  | "beginPath"
  | "moveTo"
  | "lineTo"
  | "rect"
  | "arc"
  | "setLineDash"
  | "translate"
  | "rotate"
  | "save"
  | "restore";

/** The part of a canvas that lines and labels use, so that an export can take the same strokes down as vectors. */
export type Pen = Pick<CanvasRenderingContext2D, Styles | Commands> &
  Record<"stroke" | "fill" | "clip", () => void>;

export interface TextPen extends Pen {
  text(spans: readonly Span[], x: number, y: number, size: number, halo?: string): void;
}

export type PixelSurface = Surface<CanvasRenderingContext2D>;

export interface Surface<Context extends Pen = CanvasRenderingContext2D | TextPen> {
  context: Context;
  viewport: Viewport;
  palette: Palette;
}

/** Canvas paths lose accuracy, and dashes take for ever, on lines that run far outside the picture. */
const FAR = 1e4;
const near = (pixel: number): number => Math.min(Math.max(pixel, -FAR), FAR);

/** Traces a series. Of the points that share a pixel column only the extremes are kept. */
function trace({ context, viewport }: Surface, { x, y }: Series): void {
  const dense = x.length > 3 * viewport.width;
  let drawing = false;
  let column = NaN;
  let low = 0;
  let high = 0;
  context.beginPath();
  for (let index = 0; index < x.length; index++) {
    const px = near(viewport.x.toPixel(x[index]));
    const py = near(viewport.y.toPixel(y[index]));
    if (Number.isNaN(px + py)) {
      drawing = false;
    } else if (dense && drawing && Math.floor(px) === column) {
      low = Math.min(low, py);
      high = Math.max(high, py);
    } else {
      if (drawing && high > low) {
        context.lineTo(column + 0.5, low);
        context.lineTo(column + 0.5, high);
      }
      if (drawing) context.lineTo(px, py);
      else context.moveTo(px, py);
      drawing = true;
      column = Math.floor(px);
      low = high = py;
    }
  }
}

/** Whether a curve turns so often that a full-weight or dashed line would clot. */
function wiggly({ y }: Series, { y: scale }: Viewport): boolean {
  let turns = 0;
  let direction = 0;
  let last = NaN;
  for (let index = 0; index < y.length && turns <= 30; index++) {
    const pixel = scale.toPixel(y[index]);
    // Ripples too small to see do not count.
    if (Math.abs(pixel - last) < 0.5) continue;
    if ((pixel - last) * direction < 0) turns++;
    direction = pixel - last;
    last = pixel;
  }
  return turns > 30;
}

/** On a map, whose colours may be their own, points stand on a halo. */
export function paintSeries(
  surface: Surface,
  series: readonly Series[],
  strokes: readonly Stroke[],
  onMap: boolean,
): void {
  const { context, viewport, palette } = surface;
  // The exact line lies beneath all, and the first series on top.
  const order = series.map((_, index) => index).reverse();
  order.sort((a, b) => Number(series[b].style === "exact") - Number(series[a].style === "exact"));
  for (const index of order) {
    const { x, y, style, large } = series[index];
    const { colour, dash, width } = strokes[index];
    context.strokeStyle = context.fillStyle = colour;
    if (style !== "points") {
      const fine = wiggly(series[index], viewport);
      context.lineJoin = fine ? "bevel" : "round";
      context.lineWidth = fine ? 1 : width;
      context.setLineDash(fine ? [] : [...dash]);
      trace(surface, series[index]);
      context.stroke();
    }
    if (style !== "points" && style !== "line-points") continue;
    const radius = large ? 6.5 : x.length <= 150 ? 3 : onMap ? 2.5 : 1.8;
    const dots = (size: number, fill: string): void => {
      context.fillStyle = fill;
      context.beginPath();
      x.forEach((value, point) => {
        const [px, py] = [viewport.x.toPixel(value), viewport.y.toPixel(y[point])];
        context.moveTo(px, py);
        context.arc(px, py, size, 0, 2 * Math.PI);
      });
      context.fill();
    };
    if (onMap) dots(radius + 1.5, palette.paper);
    dots(radius, colour);
  }
}

export function paintBand(surface: Surface, { axis, range, label }: Band): void {
  const { context, viewport, palette } = surface;
  const size = axis === "x" ? viewport.width : viewport.height;
  const ends = range.map((value) => Math.min(Math.max(viewport[axis].toPixel(value), 0), size));
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const [left, top, width, height] =
    axis === "x" ? [from, 0, to - from, viewport.height] : [0, from, viewport.width, to - from];
  context.save();
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
  context.beginPath();
  for (let start = Math.floor(left / 7) * 7; start < left + width + height; start += 7) {
    context.moveTo(start, top);
    context.lineTo(start - height, top + height);
  }
  context.setLineDash([]);
  context.lineWidth = 1;
  context.strokeStyle = `${palette.ink}1c`;
  context.stroke();
  context.restore();
  // Curves of resolution and damping start along the top and fall to the right, which leaves this corner free.
  context.textAlign = "left";
  context.textBaseline = "bottom";
  if (width > 6 * label.length) paintLabel(surface, label, left + 4, top + height - 3);
}

export function paintGuide(surface: Surface, { axis, value, label }: Guide): void {
  const { context, viewport, palette } = surface;
  const at = viewport[axis].toPixel(value);
  if (!(at >= 0 && at <= (axis === "x" ? viewport.width : viewport.height))) return;
  context.beginPath();
  context.moveTo(...((axis === "x" ? [at, 0] : [0, at]) as [number, number]));
  context.lineTo(...((axis === "x" ? [at, viewport.height] : [viewport.width, at]) as [number, number]));
  context.setLineDash([4, 3]);
  context.lineWidth = 1;
  context.strokeStyle = palette.muted;
  context.stroke();
  const text = plainText(label);
  const flip = axis === "x" && at + 6 * text.length + 6 > viewport.width;
  context.textAlign = flip ? "right" : "left";
  context.textBaseline = "bottom";
  if (axis === "x") paintLabel(surface, label, at + (flip ? -4 : 4), viewport.height - 3);
  else paintLabel(surface, label, 4, at < 14 ? at + 14 : at - 2);
}
