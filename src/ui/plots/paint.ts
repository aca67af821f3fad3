import type { LineFigure, MapFigure, PlotFigure } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { paintContours } from "./paint-contours.ts";
import { paintField } from "./paint-field.ts";
import { paintLabel } from "./paint-label.ts";
import { paintBand, paintGuide, paintSeries, type PixelSurface, type Surface } from "./paint-lines.ts";
import { paintGridLines } from "./paint-mesh.ts";
import type { Palette, Stroke } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

export function paintPixels(surface: PixelSurface, figure: MapFigure, draft: boolean = false): void {
  paintField(surface, figure, draft);
  paintGridLines(surface, figure);
}

/** Zero has no place on a log axis, and nor has what lies under its range. The plot would seem to have failed. */
function labelIfSunk(surface: Surface, { series, y }: LineFigure): void {
  const { context, viewport } = surface;
  const [bottom] = viewport.y.range;
  const sunk = series.every((one) => one.y.length > 0 && one.y.every((value) => value < bottom));
  if (!y.log || series.length === 0 || !sunk) return;
  Object.assign(context, { textAlign: "center", textBaseline: "middle" });
  paintLabel(
    surface,
    `Below ${formatNumber(bottom)} everywhere`,
    viewport.width / 2,
    0.7 * viewport.height,
    650,
  );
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
  if (figure.kind === "lines") labelIfSunk(surface, figure);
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
