/** The read-out under the pointer. It quotes the nearest computed point, never an interpolated one. */
import { useEffect, useState, type ReactElement, type RefObject } from "react";
import type { PlotFigure } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { covers, nearestNode, positionOf } from "../../figures/sheet.ts";
import { pointIn } from "../store/display.ts";
import { Notation } from "../text/Notation.tsx";
import { Swatch } from "./Legend.tsx";
import type { Stroke } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

interface Row {
  label: ReactElement;
  value: number;
}

function rowsAt(
  figure: PlotFigure,
  viewport: Viewport,
  strokes: readonly Stroke[],
  px: number,
  py: number,
): Row[] {
  const row = (label: string, value: number): Row => ({ label: <Notation text={label} />, value });
  if (figure.kind === "map") {
    const point = [viewport.x.toValue(px), viewport.y.toValue(py)] as const;
    if (!covers(figure, point)) return [];
    const node = nearestNode(figure, point);
    const [x, y] = positionOf(figure, node);
    return [row(figure.x.label, x), row(figure.y.label, y), row(figure.scale.label, figure.values[node])];
  }
  const hits = figure.series.flatMap(({ x, y, label, style }, index) => {
    // Height only breaks ties along a curve, but counts fully among scattered points.
    const weight = style === "points" ? 1 : 1e-3;
    let best = { distance: Infinity, point: -1 };
    x.forEach((value, point) => {
      const distance = Math.hypot(
        viewport.x.toPixel(value) - px,
        weight * (viewport.y.toPixel(y[point]) - py),
      );
      if (distance < best.distance) best = { distance, point };
    });
    const name = (
      <>
        <Swatch stroke={strokes[index]} style={style} /> {label}
      </>
    );
    return best.distance < 40 ? [{ ...best, x: x[best.point], label: name, value: y[best.point] }] : [];
  });
  if (hits.length === 0) return [];
  const nearest = hits.reduce((a, b) => (b.distance < a.distance ? b : a));
  return [row(figure.x.label, nearest.x), ...hits.filter((hit) => hit.x === nearest.x)];
}

interface Props {
  figure: PlotFigure;
  viewport: Viewport;
  strokes: readonly Stroke[];
  /** The element that holds the whole figure. */
  stage: RefObject<HTMLElement | null>;
}

export function Hover({ figure, viewport, strokes, stage }: Props): ReactElement | null {
  const [pointer, setPointer] = useState<[number, number]>();
  useEffect(() => {
    const element = stage.current;
    if (!element) return;
    const listening = new AbortController();
    const track = (event: PointerEvent): void => {
      const hovering = event.buttons === 0 && event.type === "pointermove";
      setPointer(hovering ? pointIn(element, event) : undefined);
    };
    for (const type of ["pointermove", "pointerleave", "pointerdown"] as const) {
      element.addEventListener(type, track, { signal: listening.signal });
    }
    return (): void => listening.abort();
  }, [stage]);

  if (!pointer) return null;
  const [px, py] = [pointer[0] - viewport.left, pointer[1] - viewport.top];
  if (px < 0 || py < 0 || px > viewport.width || py > viewport.height) return null;
  const rows = rowsAt(figure, viewport, strokes, px, py);
  if (rows.length === 0) return null;
  const side = px > viewport.width / 2 ? { right: viewport.width - px + 14 } : { left: px + 14 };
  return (
    <dl className="hover" role="tooltip" style={{ ...side, top: py + 12 }}>
      {rows.map(({ label, value }, index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>{formatNumber(value, 6)}</dd>
        </div>
      ))}
    </dl>
  );
}
