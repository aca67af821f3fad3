/** A plot as a figure for print: on white, 120 mm wide, with its legend or colour bar and without the marker. */
import Plotly from "plotly.js/lib/core";
import type { ColourScale, MapFigure, PlotFigure, Series } from "../../figures/figure.ts";
import { parseNotation, plainText } from "../../figures/notation.ts";
import { axesLayout } from "../plots/axes.ts";
import { colourTicks } from "../plots/colour-ticks.ts";
import { paintPixels, paintVectors } from "../plots/paint.ts";
import { bandColours, cssOf, palettes, strokesFor, type Palette, type Stroke } from "../plots/palette.ts";
import { viewportOf, type Viewport, type Window } from "../plots/viewport.ts";
import { PRINT_SANS, svgElement, SvgPen } from "./svg-pen.ts";

const WIDTH = 400;
const MILLIMETRES = 120;
const TYPE_SIZE = 10.5;
const ROW = 16;
/** Pixels per unit, of a PNG and of the colour field inside an SVG: 635 and 339 dots an inch. */
const PNG_SCALE = 7.5;
const FIELD_SCALE = 4;

const PRINT: Palette = {
  ...palettes.light,
  paper: "#ffffff",
  ink: "#000000",
  muted: "#222222",
  exact: "#8a8e95",
  grid: "#ececec",
};

async function axesOf(figure: PlotFigure, viewport: Viewport): Promise<Node[]> {
  const text = JSON.stringify(axesLayout(figure, viewport, PRINT, false)).replace(
    /KaTeX_(Math|Main)/g,
    "Times New Roman,Times",
  );
  const layout = {
    ...(JSON.parse(text) as object),
    font: { family: PRINT_SANS, size: TYPE_SIZE, color: PRINT.ink },
  };
  const address = await Plotly.toImage({ data: [], layout }, { format: "svg", ...viewport.outer });
  const svg = decodeURIComponent(address.slice(address.indexOf(",") + 1));
  return [...new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.childNodes];
}

function fieldImage(figure: MapFigure, viewport: Viewport): string {
  const size = { width: viewport.width * FIELD_SCALE, height: viewport.height * FIELD_SCALE };
  const canvas = Object.assign(document.createElement("canvas"), size);
  const context = canvas.getContext("2d");
  context?.scale(FIELD_SCALE, FIELD_SCALE);
  if (context) paintPixels({ context, viewport, palette: PRINT }, figure);
  return canvas.toDataURL();
}

/** These two draw from the pen's origin downward, and return the height that they took. */
function drawColourBar(pen: SvgPen, scale: ColourScale, width: number): number {
  const colours = bandColours(scale, PRINT);
  colours.forEach((colour, band) => {
    pen.beginPath();
    // Each band runs to the far end, under the next ones, so that no seam shows between them.
    pen.rect((band * width) / colours.length, 2, width - (band * width) / colours.length, 8);
    pen.fillStyle = cssOf(colour);
    pen.fill();
  });
  Object.assign(pen, { fillStyle: PRINT.ink, textAlign: "center", textBaseline: "top" });
  for (const { share, notation } of colourTicks(scale, width))
    pen.text(parseNotation(notation), share * width, 13, TYPE_SIZE - 1);
  pen.text(parseNotation(scale.label), width / 2, 27, TYPE_SIZE + 1);
  return 46;
}

function drawLegend(
  pen: SvgPen,
  series: readonly Series[],
  strokes: readonly Stroke[],
  width: number,
): number {
  let [x, y] = [0, -ROW / 2];
  series.forEach(({ label, style }, index) => {
    if (label === "" || series.findIndex((other) => other.label === label) < index) return;
    const length = 40 + 0.56 * TYPE_SIZE * label.length;
    if (y < 0 || x + length > width + 14) [x, y] = [0, y + ROW];
    const { colour, dash, width: lineWidth } = strokes[index];
    Object.assign(pen, {
      strokeStyle: colour,
      fillStyle: colour,
      lineWidth,
      textAlign: "left",
      textBaseline: "middle",
    });
    pen.setLineDash(dash);
    pen.beginPath();
    if (style !== "points") pen.moveTo(x, y);
    if (style !== "points") pen.lineTo(x + 22, y);
    pen.stroke();
    pen.beginPath();
    if (style === "points" || style === "line-points") pen.arc(x + 11, y, 3);
    pen.fill();
    pen.fillStyle = PRINT.ink;
    pen.text([{ text: label }], x + 27, y, TYPE_SIZE);
    x += length;
  });
  return y + ROW / 2 + 4;
}

export async function figureSvg(
  figure: PlotFigure,
  window: Window,
  schemes: readonly string[],
): Promise<string> {
  const aspect = figure.equalAspect ? (window.y[1] - window.y[0]) / (window.x[1] - window.x[0]) : 0.72;
  const viewport = viewportOf(figure, window, {
    width: WIDTH,
    height: 45 + Math.round((WIDTH - 64) * Math.min(Math.max(aspect, 0.25), 1.2)),
  });
  const strokes = strokesFor(figure.series, schemes, PRINT);
  const [data, keys] = [svgElement("g", {}), svgElement("g", {})];

  const pen = new SvgPen(data);
  pen.translate(viewport.left, viewport.top);
  pen.rect(0, 0, viewport.width, viewport.height);
  pen.clip();
  if (figure.kind === "map") pen.image(fieldImage(figure, viewport), viewport.width, viewport.height);
  paintVectors({ context: pen, viewport, palette: PRINT }, figure, strokes);

  const keyPen = new SvgPen(keys);
  keyPen.translate(viewport.left, viewport.outer.height);
  const bar = figure.kind === "map" ? drawColourBar(keyPen, figure.scale, viewport.width) : 0;
  keyPen.translate(0, bar);
  const height =
    viewport.outer.height + bar + drawLegend(keyPen, figure.series, strokes, WIDTH - viewport.left - 12);

  const axes = svgElement("g", {}, ...(await axesOf(figure, viewport)));
  const size = {
    width: `${MILLIMETRES}mm`,
    height: `${((MILLIMETRES * height) / WIDTH).toFixed(1)}mm`,
    viewBox: `0 0 ${WIDTH} ${height}`,
  };
  const title = svgElement("title", {}, plainText(figure.title).replace(/\p{Cc}/gu, " "));
  const paper = svgElement("rect", { width: WIDTH, height, fill: PRINT.paper });
  const layers = figure.kind === "map" ? [data, axes] : [axes, data];
  return new XMLSerializer().serializeToString(svgElement("svg", size, title, paper, ...layers, keys));
}

export async function pngOf(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), {
    src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })),
  });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(
    WIDTH * PNG_SCALE,
    Math.round((WIDTH * PNG_SCALE * image.height) / image.width),
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
