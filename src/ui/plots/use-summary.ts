import { useEffect, type RefObject } from "react";
import type { PlotFigure } from "../../figures/figure.ts";
import { formatReading, plainText } from "../../figures/notation.ts";
import { announce } from "../access/announce.ts";
import { whenStill } from "../access/still.ts";
import type { Window } from "./viewport.ts";

const DESCRIPTION = "aria-description";

/** Describes the canvas once its figure rests. A figure in motion has no description rather than a stale one. */
export function useSummary(canvas: RefObject<HTMLElement | null>, figure: PlotFigure, window: Window): void {
  const [[left, right], [bottom, top]] = [window.x, window.y];
  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    let current = true;
    element.removeAttribute(DESCRIPTION);
    const describe = async (): Promise<void> => {
      const words = await import("../../figures/summary.ts").catch(() => undefined);
      if (!words || !current) return;
      element.setAttribute(DESCRIPTION, words.summaryOf(figure, { x: [left, right], y: [bottom, top] }));
      if (
        figure.atMarker !== undefined &&
        element.parentElement?.querySelector(".marker-handle:focus-visible")
      )
        announce(`${plainText(figure.title)}: ${formatReading(figure.atMarker)}.`);
    };
    whenStill(element, () => void describe());
    return (): void => void (current = false);
  }, [canvas, figure, left, right, bottom, top]);
}
