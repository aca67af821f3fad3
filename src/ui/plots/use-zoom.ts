import { useContext, useRef, useState } from "react";
import type { Axis, PlotFigure, Range } from "../../figures/figure.ts";
import { union } from "../../figures/range.ts";
import type { JsonObject } from "../../input/json.ts";
import { OptionWriter } from "./context.ts";
import { homeWindow, type Window } from "./viewport.ts";

export interface Zoom {
  window: Window;
  /** Whether the view has its own zoom, which is no part of the notebook. */
  zoomed: boolean;
  /** The widest window to go back out to. */
  limits(): Window;
  /** Without a window, goes back to the whole figure. */
  zoomTo(window?: Window): void;
}

/** Drops the digits that a mouse cannot mean, and stays within the limits. */
function tidy([from, to]: Range, limits: Range): number[] {
  const decimals = Math.min(Math.max(3 - Math.floor(Math.log10(to - from)), 0), 15);
  return [
    Math.max(Number(from.toFixed(decimals)), limits[0]),
    Math.min(Number(to.toFixed(decimals)), limits[1]),
  ];
}

/** An axis with a `rangeOption` zooms by rewriting that option; any other only magnifies what is there. */
export function useZoom(figure: PlotFigure): Zoom {
  const write = useContext(OptionWriter);
  const [local, setLocal] = useState<Window>();
  const home = homeWindow(figure);
  const pick = (axis: Axis, name: "x" | "y"): Range =>
    local && !axis.rangeOption ? local[name] : home[name];
  // A figure that is computed anew for its zoom no longer knows the range that it began with.
  const began = useRef<Window>(undefined);
  const widest = (name: "x" | "y"): Range =>
    began.current && figure[name].rangeOption ? union([began.current[name], home[name]]) : home[name];
  const limits = (): Window => ({ x: widest("x"), y: widest("y") });
  return {
    limits,
    window: { x: pick(figure.x, "x"), y: pick(figure.y, "y") },
    zoomed: local !== undefined,
    zoomTo(window?: Window): void {
      const patch: Partial<JsonObject> = {};
      for (const name of ["x", "y"] as const) {
        const option = figure[name].rangeOption;
        if (option) patch[option] = window && tidy(window[name], widest(name));
      }
      began.current = window && limits();
      if (Object.keys(patch).length > 0) write(patch);
      if (Object.keys(patch).length < 2) setLocal(window);
    },
  };
}
