import type { MapFigure, PlotFigure } from "../../figures/figure.ts";
import { paintContours } from "./paint-contours.ts";
import { paintField } from "./paint-field.ts";
import { paintBand, paintGuide, paintSeries, type PixelSurface, type Surface } from "./paint-lines.ts";
import { paintGridLines } from "./paint-mesh.ts";
import type { Palette, Stroke } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

export function paintPixels(surface: PixelSurface, figure: MapFigure, draft: boolean = false): void {
  paintField(surface, figure, draft);
  paintGridLines(surface, figure);
}

export function paintVectors(
  surface: Surface,
  figure: PlotFigure,
  strokes: readonly Stroke[],
  draft: boolean = false,
): void {
  if (figure.kind === "map" && !draft) paintContours(surface, figure);
  if (figure.kind === "lines") for (const band of figure.bands ?? []) paintBand(surface, band);
  paintSeries(surface, figure.series, strokes, figure.kind === "map");
  for (const guide of figure.guides ?? []) paintGuide(surface, guide);
}

export function paintFigure(
  canvas: HTMLCanvasElement,
  figure: PlotFigure,
  viewport: Viewport,
  palette: Palette,
  strokes: readonly Stroke[],
  draft: boolean,
  ratio: number,
): void {
  const [width, height] = [Math.ceil(viewport.width * ratio), Math.ceil(viewport.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) return;
  const surface: PixelSurface = { context, viewport, palette };
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  if (figure.kind === "map") paintPixels(surface, figure, draft);
  else context.clearRect(0, 0, width, height);
  paintVectors(surface, figure, strokes, draft);
}
