/** The marker that all plots share: drag anywhere on a plot, or focus it and use the arrow keys. */
import { useContext, useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import type { PlotFigure } from "../../figures/figure.ts";
import { formatNumber, plainText } from "../../figures/notation.ts";
import type { JsonObject } from "../../input/json.ts";
import { pointIn } from "../store/display.ts";
import { OptionValues, OptionWriter } from "./context.ts";
import type { Scale, Viewport } from "./viewport.ts";

export const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The value under a pixel, with no more decimals than a pixel resolves, and never zero or off the axis. */
function valueAt(scale: Scale, pixel: number, size: number): number {
  const resolution = Math.abs(scale.toValue(pixel + 1) - scale.toValue(pixel));
  const decimals = Math.min(Math.max(Math.ceil(-Math.log10(resolution)), 0), 15);
  const unit = 10 ** -decimals;
  const value = Number(scale.toValue(Math.min(Math.max(pixel, 0), size)).toFixed(decimals));
  const nudge = value > scale.range[1] ? -unit : value === 0 || value < scale.range[0] ? unit : 0;
  return Number((value + nudge).toFixed(decimals));
}

interface Props {
  figure: PlotFigure;
  viewport: Viewport;
  /** Off while the pointer is wanted for zooming. */
  draggable: boolean;
}

export function Marker({ figure, viewport, draggable }: Props): ReactElement {
  const values = useContext(OptionValues);
  const write = useContext(OptionWriter);
  const held = useRef(false);
  const { width, height } = viewport;
  const [nameX, nameY] = [figure.x.markerOption, figure.y.markerOption];
  const x = nameX ? viewport.x.toPixel(Number(values[nameX])) : width - 1;
  const y = nameY ? viewport.y.toPixel(Number(values[nameY])) : height - 1;
  const onCurve = figure.kind === "lines" && figure.atMarker !== undefined && !nameY;
  const handleY = onCurve ? viewport.y.toPixel(figure.atMarker ?? 0) : y;
  const clamp = (pixel: number, size: number): number => Math.min(Math.max(pixel || 0, 0), size);

  function move(px: number | undefined, py: number | undefined): void {
    const patch: JsonObject = {};
    if (nameX && px !== undefined) patch[nameX] = valueAt(viewport.x, px, width);
    if (nameY && py !== undefined) patch[nameY] = valueAt(viewport.y, py, height);
    write(patch);
  }

  function follow(event: PointerEvent<HTMLDivElement>): void {
    if (!held.current) return;
    move(...pointIn(event.currentTarget, event));
  }

  function grab(event: PointerEvent<HTMLDivElement>): void {
    // A finger must be able to scroll past a plot, so it drags only by the handle; a tap still places it.
    if (event.button !== 0 || (event.pointerType === "touch" && event.target === event.currentTarget)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    held.current = true;
    follow(event);
  }

  function release(event: PointerEvent<HTMLDivElement>): void {
    if (!held.current && event.pointerType === "touch")
      move(event.nativeEvent.offsetX, event.nativeEvent.offsetY);
    held.current = false;
  }

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const stride = event.shiftKey ? 15 : 2;
    move(arrow[0] ? x + arrow[0] * stride : undefined, arrow[1] ? y + arrow[1] * stride : undefined);
  }

  const position = [figure.x, figure.y].flatMap(({ label, markerOption }) =>
    markerOption ? `${plainText(label)} = ${formatNumber(Number(values[markerOption]))}` : [],
  );
  const offPlot = x < 0 || x > width || y < 0 || y > height;
  return (
    <div
      className="marker"
      data-draggable={draggable}
      onPointerDown={grab}
      onPointerMove={follow}
      onPointerUp={release}
      onPointerCancel={() => (held.current = false)}
    >
      {nameX && x >= 0 && x <= width && <i className="marker-x" style={{ translate: `${x}px 0` }} />}
      {nameY && y >= 0 && y <= height && <i className="marker-y" style={{ translate: `0 ${y}px` }} />}
      <button
        className="marker-handle"
        data-off-plot={offPlot}
        style={{ translate: `${clamp(x, width)}px ${clamp(handleY, height)}px` }}
        aria-label={`Marker at ${position.join(", ")}. Arrow keys move it.`}
        onKeyDown={nudge}
      />
    </div>
  );
}
