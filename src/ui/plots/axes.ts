/** Plotly draws a figure's axes and handles box zoom. The data move too fast for it, and go on a canvas. */
import type { Layout, LayoutAxis, PlotlyHTMLElement, PlotRelayoutEvent } from "plotly.js";
import type { Axis, PlotFigure, Range } from "../../figures/figure.ts";
import { formatNumber, parseNotation } from "../../figures/notation.ts";
import { sinceDrag } from "../access/still.ts";
import { useDisplay } from "../store/display.ts";
import type { Palette } from "./palette.ts";
import type { Scale, Viewport, Window } from "./viewport.ts";

const plotly = import("plotly.js/lib/core").then((module) => module.default);

export const SANS: string = '"Inter Variable", Inter, system-ui, sans-serif';

/** Notation in Plotly's small markup, with the text itself escaped. */
function plotlyText(notation: string): string {
  return parseNotation(notation)
    .map(({ text, math, italic, shift }) => {
      const escaped = text.replace(/[&<>$]/g, (character) => `&#${character.charCodeAt(0)};`);
      const style = italic
        ? "font-family:KaTeX_Math,serif;font-style:italic"
        : "font-family:KaTeX_Main,serif";
      const styled = math ? `<span style="${style};font-size:115%">${escaped}</span>` : escaped;
      return shift ? `<${shift}>${styled}</${shift}>` : styled;
    })
    .join("");
}

const QUARTERS = ["−π", "−3π/4", "−π/2", "−π/4", "0", "π/4", "π/2", "3π/4", "π"];

/** 1, 2 and 5 times powers of ten, written out, for a log axis too short to go by decades. */
function roundTicks([from]: Range): Partial<LayoutAxis> {
  const first = Math.floor(Math.log10(from));
  const tickvals = [0, 1, 2, 3].flatMap((decade) =>
    [1, 2, 5].map((digit) => Number(`${digit}e${first + decade}`)),
  );
  return { tickmode: "array", tickvals, ticktext: tickvals.map((value) => formatNumber(value)) };
}

function axisLayout(
  axis: Axis,
  scale: Scale,
  pixels: number,
  map: boolean,
  palette: Palette,
): Partial<LayoutAxis> {
  const [from, to] = scale.range;
  const quarters = axis.piTicks && !scale.log && to - from > 2.3 && Math.max(-from, to) < 3.3;
  const decades = scale.log ? Math.log10(to / from) : 0;
  return {
    type: scale.log ? "log" : "linear",
    range: scale.log ? [Math.log10(from), Math.log10(to)] : [from, to],
    title: { text: plotlyText(axis.label), standoff: 5, font: { size: 12, color: palette.ink } },
    showgrid: !map,
    gridcolor: palette.grid,
    zeroline: false,
    showline: true,
    mirror: map,
    linecolor: palette.exact,
    ticks: "outside",
    ticklen: 3,
    ticklabeloverflow: "allow",
    tickcolor: palette.exact,
    nticks: Math.max(Math.round(pixels), map ? 5 : 4),
    // The margin has no room for a mantissa and a power of ten beside the title.
    exponentformat: scale.log ? "power" : "e",
    minexponent: 3,
    ...(decades >= 2 && { dtick: Math.ceil(decades / Math.max(pixels, 3)) }),
    ...(decades > 0.6 && decades < 2.5 && !axis.ticks && roundTicks(scale.range)),
    ...(axis.ticks && { tickmode: "array", tickvals: [...axis.ticks] }),
    ...(quarters && {
      tickvals: QUARTERS.map((_, index) => ((index - 4) * Math.PI) / 4),
      ticktext: QUARTERS,
    }),
  };
}

export function axesLayout(
  figure: PlotFigure,
  viewport: Viewport,
  palette: Palette,
  zoom: boolean,
): Partial<Layout> {
  const { outer, left, top, width, height } = viewport;
  const map = figure.kind === "map";
  const margin = {
    l: left,
    t: top,
    r: outer.width - left - width,
    b: outer.height - top - height,
    autoexpand: false,
  };
  return {
    ...outer,
    margin,
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    font: { family: SANS, size: 10.5, color: palette.muted },
    hovermode: false,
    dragmode: zoom ? "zoom" : false,
    xaxis: axisLayout(figure.x, viewport.x, width / 55, map, palette),
    yaxis: axisLayout(figure.y, viewport.y, height / 26, map, palette),
  };
}

let markDrawn = (): void => undefined;
const firstPlot = new Promise<void>((resolve) => (markDrawn = resolve));
const LONGEST_WAIT_MS = 1500;

/** For what should not compete with the first plot. It does not wait long, nor where no plot is coming. */
export function afterFirstPlot(): Promise<void> {
  // A lesson opens on its words.
  const coming = document.querySelector(".output") && !document.querySelector('.cell[data-kind="lesson"]');
  return Promise.race([
    firstPlot,
    new Promise<void>((resolve) => setTimeout(resolve, coming ? LONGEST_WAIT_MS : 0)),
  ]);
}

/** Layouts that wait their turn. Each is drawn in a task of its own, so many plots never make one long task. */
const pending = new Map<HTMLElement, () => Promise<void>>();
let draining = false;

/** Plotly needs a whole frame for a layout, so during a drag, outdated axes fade and wait for the hand to rest. */
const DRAG_REST_MS = 120;

async function drain(): Promise<void> {
  draining = true;
  try {
    for (const element of pending.keys()) {
      while (sinceDrag() < DRAG_REST_MS) {
        for (const waiting of pending.keys()) waiting.classList.add("outdated");
        await new Promise((resolve) => setTimeout(resolve, DRAG_REST_MS / 4));
      }
      const draw = pending.get(element);
      pending.delete(element);
      await draw?.();
      element.classList.remove("outdated");
      await new Promise((resolve) => setTimeout(resolve));
    }
    markDrawn();
  } finally {
    draining = false;
  }
}

function zoomedRange(event: PlotRelayoutEvent, name: "xaxis" | "yaxis", axis: Partial<LayoutAxis>): Range {
  const ends = [event[`${name}.range[0]`] ?? axis.range?.[0], event[`${name}.range[1]`] ?? axis.range?.[1]];
  const [from, to] = ends.map((end) => (axis.type === "log" ? 10 ** Number(end) : Number(end)));
  return [from, to];
}

export function drawAxes(
  element: HTMLElement,
  layout: Partial<Layout>,
  onZoom: (window: Window) => void,
): void {
  const draw = async (): Promise<void> => {
    const { react } = await plotly;
    if (!element.isConnected) return;
    const config = {
      displayModeBar: false,
      doubleClick: false,
      showTips: false,
      showAxisDragHandles: false,
    } as const;
    const plot: PlotlyHTMLElement = await react(element, [], layout, config);
    plot.removeAllListeners("plotly_relayout");
    plot.on("plotly_relayout", (event) =>
      onZoom({
        x: zoomedRange(event, "xaxis", layout.xaxis ?? {}),
        y: zoomedRange(event, "yaxis", layout.yaxis ?? {}),
      }),
    );
  };
  // The browser does not wait for a queue before it prints.
  if (useDisplay.getState().printing) {
    pending.delete(element);
    void draw();
    return;
  }
  pending.set(element, draw);
  if (!draining) void drain();
}

export function removeAxes(element: HTMLElement): void {
  pending.delete(element);
  void plotly.then(({ purge }) => element.isConnected || purge(element));
}
