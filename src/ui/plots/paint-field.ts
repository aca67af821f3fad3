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
  const plain = Int32Array.from(colours, pack);
  const edges = Float64Array.of(-Infinity, ...colourEdges(scale), NaN);
  if (figure.mesh) {
    shadeMesh(surface, figure, pixels, edges, plain);
    return context.putImageData(image, 0, 0);
  }

  const hatched = region
    ? Int32Array.from(colours, (colour) => pack(mix(colour, rgbOf(palette.ink), 0.24)))
    : plain;
  const side = region?.side === "below" ? -1 : 1;
  const threshold = region ? side * region.level : Infinity;
  const period = Math.round(HATCH_PERIOD * ratio);

  const [columns, columnShares] = samples(xs, viewport.x, width, ratio);
  const [rows, rowShares] = samples(ys, viewport.y, height, ratio);
  const nx = xs.length;
  const line = new Float64Array(nx);
  const edged = Int32Array.from(colours, (colour) => pack(mix(colour, rgbOf(palette.ink), 0.28)));
  const ink = pack(rgbOf(palette.ink));
  // For each column, twice the band of the pixel last painted there, plus one if that lay in the region.
  const above = new Int32Array(width).fill(-1);
  let band = 0;
  for (let py = 0; py < height; py++) {
    if (rows[py] === OUTSIDE) continue;
    for (let i = 0, node = rows[py] * nx; i < nx; i++, node++) {
      line[i] = between(values[node], values[node + nx], rowShares[py], jump);
    }
    for (
      let px = 0, stripe = py % period;
      px < width;
      px++, stripe = stripe + 1 === period ? 0 : stripe + 1
    ) {
      const column = columns[px];
      if (column === OUTSIDE) continue;
      const value = between(line[column], line[column + 1], columnShares[px], jump);
      if (Number.isNaN(value)) continue;
      while (value >= edges[band + 1]) band++;
      while (value < edges[band]) band--;
      const inside = side * value > threshold ? 1 : 0;
      let colour = inside === 1 && stripe < ratio ? hatched[band] : plain[band];
      if (draft) {
        const zone = 2 * band + inside;
        const change =
          (above[px] < 0 ? 0 : zone ^ above[px]) | (px === 0 || above[px - 1] < 0 ? 0 : zone ^ above[px - 1]);
        if (change !== 0) colour = change & 1 ? ink : edged[band];
        above[px] = zone;
      }
      pixels[py * width + px] = colour;
    }
  }
  context.putImageData(image, 0, 0);
}
