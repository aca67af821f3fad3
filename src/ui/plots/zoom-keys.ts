/** Zooming and panning by keyboard. */
import type { KeyboardEvent } from "react";
import type { PlotFigure, Range } from "../../figures/figure.ts";
import { formatNumber, plainText } from "../../figures/notation.ts";
import { announce } from "../access/announce.ts";
import { whenStill } from "../access/still.ts";
import { ARROWS } from "./Marker.tsx";
import type { Zoom } from "./use-zoom.ts";
import type { Scale, Viewport } from "./viewport.ts";

const FACTORS: Partial<Record<string, number>> = { "+": 0.5, "=": 0.5, "-": 2 };
/** As a share of the window. */
const PAN = 0.2;
/** The narrowest window, relative to its position: ticks would run out of digits. */
const FINEST = 1e-9;

/** The range of `factor` times the width about the pixel `centre`, slid to lie within the limits. */
function framed(scale: Scale, limits: Range, centre: number, factor: number): Range {
  const [from, to] = scale.range.map(scale.toPixel);
  const [low, high] = limits.map(scale.toPixel).sort((a, b) => a - b);
  const half = (factor * Math.abs(to - from)) / 2;
  if (2 * half >= high - low - 1) return limits;
  const middle = Math.min(Math.max(centre, low + half), high - half);
  const [start, end] = [middle - half, middle + half].map(scale.toValue).sort((a, b) => a - b);
  return end - start > FINEST * Math.abs(end) ? [start, end] : scale.range;
}

/** + and − zoom about the handle that has the focus, or the middle; 0 goes back; on the plot itself, arrows pan. */
export function zoomByKey(event: KeyboardEvent, figure: PlotFigure, viewport: Viewport, zoom: Zoom): void {
  const { key, target, currentTarget } = event;
  const arrow = target instanceof HTMLCanvasElement ? ARROWS[key] : undefined;
  const factor = arrow ? 1 : FACTORS[key];
  if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
  if (!factor && key !== "0") return;
  const limits = zoom.limits();
  const [box, stage] = [target.getBoundingClientRect(), currentTarget.getBoundingClientRect()];
  const [dx, dy] = arrow ?? [0, 0];
  const across = box.left + box.width / 2 - stage.left - viewport.left + PAN * dx * viewport.width;
  const up = box.top + box.height / 2 - stage.top - viewport.top + PAN * dy * viewport.height;
  const window = factor
    ? { x: framed(viewport.x, limits.x, across, factor), y: framed(viewport.y, limits.y, up, factor) }
    : limits;
  const whole = window.x === limits.x && window.y === limits.y;
  // With nowhere to pan, the arrows scroll the page.
  if (whole && arrow) return;
  event.preventDefault();
  zoom.zoomTo(whole ? undefined : window);
  const ranges = (["x", "y"] as const).map(
    (name) =>
      `${plainText(figure[name].label)} from ${window[name].map((end) => formatNumber(end)).join(" to ")}`,
  );
  whenStill(currentTarget, () => announce(whole ? "The whole plot." : `${ranges.join(", ")}.`));
}
