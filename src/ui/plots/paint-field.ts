/** Paints a map's colours and hatching, pixel by pixel. */
import { acrossCut } from "../../figures/contours.ts";
import type { MapFigure, Values } from "../../figures/figure.ts";
import { intervalOf } from "../../figures/range.ts";
import type { PixelSurface } from "./paint-lines.ts";
import { shadeMesh } from "./paint-mesh.ts";
import { bandColours, colourEdges, mix, rgbOf, type Rgb } from "./palette.ts";
import type { Scale } from "./viewport.ts";

const HATCH_PERIOD = 7;
const OUTSIDE = -1;

/** Little-endian RGBA, as a Uint32 view of ImageData holds it. */
function pack([red, green, blue]: Rgb): number {
  return (255 << 24) | (blue << 16) | (green << 8) | red;
}

/** For each pixel along an axis, the node before it and the share of the node after. */
function samples(nodes: Values, scale: Scale, pixels: number, ratio: number): [Int32Array, Float64Array] {
  const before = new Int32Array(pixels);
  const share = new Float64Array(pixels);
  for (let pixel = 0; pixel < pixels; pixel++) {
    const value = scale.toValue((pixel + 0.5) / ratio);
    const node = intervalOf(nodes, value);
    const fraction = (value - nodes[node]) / (nodes[node + 1] - nodes[node]);
    // The end values reach one spacing further, which closes the gap of a periodic grid.
    before[pixel] = fraction >= -1 && fraction <= 2 ? node : OUTSIDE;
    share[pixel] = Math.min(Math.max(fraction, 0), 1);
  }
  return [before, share];
}

function between(a: number, b: number, share: number, jump: number): number {
  if (acrossCut(a, b, jump)) return share < 0.5 ? a : b;
  return a + (b - a) * share;
}

/** What sorts the pixels of a row into zones: twice the band, plus one inside the region. */
interface Zoning {
  columns: Int32Array;
  shares: Float64Array;
  edges: Float64Array;
  jump: number;
  /** A value lies in the region if `side` times it exceeds `threshold`. */
  side: number;
  threshold: number;
}

// A row's passes are small functions of their own, so the first picture has them optimised before any drag.

function blendRows(line: Float64Array, values: Values, first: number, share: number, jump: number): void {
  const nx = line.length;
  for (let i = 0; i < nx; i++) line[i] = between(values[first + i], values[first + i + nx], share, jump);
}

function zoneRow(zones: Int32Array, line: Float64Array, zoning: Zoning): void {
  const { columns, shares, edges, jump, side, threshold } = zoning;
  for (let px = 0, band = 0; px < zones.length; px++) {
    const column = columns[px];
    const value = column === OUTSIDE ? NaN : between(line[column], line[column + 1], shares[px], jump);
    while (value >= edges[band + 1]) band++;
    while (value < edges[band]) band--;
    zones[px] = Number.isNaN(value) ? OUTSIDE : 2 * band + Number(side * value > threshold);
  }
}

/** `striped` says which pixels of the row a stripe of the hatching crosses. The colours are by zone. */
function colourRow(row: Int32Array, zones: Int32Array, striped: Uint8Array, colours: Int32Array): void {
  for (let px = 0; px < zones.length; px++) {
    const zone = zones[px];
    if (zone !== OUTSIDE) row[px] = colours[zone & (~1 | striped[px])];
  }
}

/** Darkens a pixel whose band differs from that above or before it, and inks one at the edge of the region. */
function edgeRow(
  row: Int32Array,
  zones: Int32Array,
  above: Int32Array,
  edged: Int32Array,
  ink: number,
): void {
  for (let px = 0, before = OUTSIDE; px < zones.length; before = zones[px++]) {
    const zone = zones[px];
    const change = (above[px] === OUTSIDE ? 0 : zone ^ above[px]) | (before === OUTSIDE ? 0 : zone ^ before);
    if (change !== 0 && zone !== OUTSIDE) row[px] = change & 1 ? ink : edged[zone >> 1];
  }
  above.set(zones);
}

const images = new WeakMap<CanvasRenderingContext2D, ImageData>();

/** A `draft` has no contours drawn over it, so it marks the edges of its bands and region itself. */
export function paintField(surface: PixelSurface, figure: MapFigure, draft: boolean = false): void {
  const { context, viewport, palette } = surface;
  const { xs, ys, values, scale, region, jump = Infinity } = figure;
  const { width, height } = context.canvas;
  const ratio = width / viewport.width;
  const kept = images.get(context);
  const image = kept?.width === width && kept.height === height ? kept : new ImageData(width, height);
  images.set(context, image);
  const pixels = new Int32Array(image.data.buffer).fill(0);

  const colours = bandColours(scale, palette);
  const edges = Float64Array.of(-Infinity, ...colourEdges(scale), NaN);
  if (figure.mesh) {
    shadeMesh(surface, figure, pixels, edges, Int32Array.from(colours, pack));
    return context.putImageData(image, 0, 0);
  }

  const inkRgb = rgbOf(palette.ink);
  const byZone = Int32Array.from(
    colours.flatMap((colour) => [colour, mix(colour, inkRgb, 0.24)]),
    pack,
  );
  const edged = Int32Array.from(colours, (colour) => pack(mix(colour, inkRgb, 0.28)));
  const period = Math.round(HATCH_PERIOD * ratio);
  const stripes = new Uint8Array(width + period).map((_, px) => Number(px % period < ratio));
  const side = region?.side === "below" ? -1 : 1;
  const [columns, shares] = samples(xs, viewport.x, width, ratio);
  const [rows, rowShares] = samples(ys, viewport.y, height, ratio);
  const zoning = { columns, shares, edges, jump, side, threshold: region ? side * region.level : Infinity };
  const line = new Float64Array(xs.length);
  const [zones, above] = [new Int32Array(width), new Int32Array(width).fill(OUTSIDE)];
  for (let py = 0; py < height; py++) {
    if (rows[py] === OUTSIDE) continue;
    const row = pixels.subarray(py * width, (py + 1) * width);
    blendRows(line, values, rows[py] * xs.length, rowShares[py], jump);
    zoneRow(zones, line, zoning);
    colourRow(row, zones, stripes.subarray(py % period), byZone);
    if (draft) edgeRow(row, zones, above, edged, pack(inkRgb));
  }
  context.putImageData(image, 0, 0);
}
