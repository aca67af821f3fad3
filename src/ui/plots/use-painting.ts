import { useEffect, useLayoutEffect, useRef, type RefObject } from "react";
import type { PlotFigure, Values } from "../../figures/figure.ts";
import { useFontsLoaded } from "../hooks.ts";
import { useDisplay } from "../store/display.ts";
import { usePalette } from "./context.ts";
import { paintFigure } from "./paint.ts";
import type { Stroke } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

/** A banded map that changes again within this time is in motion. Its contours and labels wait until it rests. */
const REST_MS = 180;
/** Beyond this the eye gains little, and a map's cost grows with the square. */
const MOST_PIXEL_RATIO = 2;

function equal(a: Values, b: Values): boolean {
  if (a === b) return true;
  let index = a.length === b.length ? a.length - 1 : Infinity;
  while (index >= 0 && index < a.length && Object.is(a[index], b[index])) index--;
  return index < 0;
}

/** A marker that moves brings a new figure with the same picture. */
function samePicture(a: PlotFigure, b: PlotFigure): boolean {
  if (a === b) return true;
  if (a.kind !== "map" || b.kind !== "map" || a.series.length + b.series.length > 0) return false;
  const dress = ({ scale, region, guides, jump, meshLines }: typeof a): string =>
    JSON.stringify([scale, region, guides, jump, meshLines]);
  return equal(a.values, b.values) && equal(a.xs, b.xs) && equal(a.ys, b.ys) && dress(a) === dress(b);
}

export function usePainting(
  canvas: RefObject<HTMLCanvasElement | null>,
  figure: PlotFigure,
  viewport: Viewport | undefined,
  strokes: readonly Stroke[],
): void {
  const palette = usePalette();
  const fonts = useFontsLoaded();
  const enlargement = useDisplay(({ printing, magnification }) =>
    printing ? MOST_PIXEL_RATIO : magnification,
  );
  const last = useRef<{ figure: PlotFigure; setting: string; time: number }>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => (): void => clearTimeout(timer.current), []);
  useLayoutEffect(() => {
    const [element, before] = [canvas.current, last.current];
    if (!element || !viewport) return;
    const ratio = Math.min(devicePixelRatio * enlargement, MOST_PIXEL_RATIO);
    const setting = JSON.stringify([viewport, palette.ink, strokes, fonts, ratio]);
    if (before?.setting === setting && samePicture(before.figure, figure)) return;
    const time = performance.now();
    const banded = figure.kind === "map" && !figure.scale.smooth && !figure.mesh;
    const draft = banded && before?.setting === setting && time - before.time < REST_MS;
    last.current = { figure, setting, time };
    paintFigure(element, figure, viewport, palette, strokes, draft, ratio);
    clearTimeout(timer.current);
    if (draft)
      timer.current = setTimeout(
        () => paintFigure(element, figure, viewport, palette, strokes, false, ratio),
        REST_MS,
      );
    // Browser tests and the benchmark watch this count.
    element.dataset.paints = String(Number(element.dataset.paints ?? 0) + 1);
  });
}
