/** Paints a map on a curvilinear mesh, and the grid lines of any map. */
import type { MapFigure, Values } from "../../figures/figure.ts";
import { positionOf, shapeOf, type Sheet } from "../../figures/sheet.ts";
import type { PixelSurface } from "./paint-lines.ts";
import type { Viewport } from "./viewport.ts";

/** For each pixel, the first node of the cell that it lies in, or -1, and how far along the cell's two sides. */
interface Raster {
  cells: Int32Array;
  along: Float32Array;
  across: Float32Array;
}

/** Something that depends on the grid and the viewport alone, kept for as long as they stay. */
function keeper<T>(): (surface: PixelSurface, sheet: Sheet, make: () => T) => T {
  const kept = new WeakMap<object, { xs: Values; ys: Values; key: string; value: T }>();
  return ({ context, viewport }, { xs, ys }, make) => {
    const key = String([context.canvas.width, context.canvas.height, viewport.x.range, viewport.y.range]);
    const old = kept.get(context);
    const value = old?.xs === xs && old.ys === ys && old.key === key ? old.value : make();
    kept.set(context, { xs, ys, key, value });
    return value;
  };
}

/** Lets neighbouring triangles overlap by round-off, so that no pixel falls between them. */
const SEAM = 1e-9;

function rasterOf({ context, viewport }: PixelSurface, sheet: Sheet): Raster {
  const { width, height } = context.canvas;
  const [ni, nj] = shapeOf(sheet);
  // Pixel centres lie at whole numbers.
  const xs = new Float64Array(sheet.xs).map((x) => (viewport.x.toPixel(x) * width) / viewport.width - 0.5);
  const ys = new Float64Array(sheet.ys).map((y) => (viewport.y.toPixel(y) * height) / viewport.height - 0.5);
  const cells = new Int32Array(width * height).fill(-1);
  const [along, across] = [new Float32Array(cells.length), new Float32Array(cells.length)];

  /** The half of a cell at one corner: its first, or with `step` -1 the opposite one. */
  function fill(cell: number, corner: number, step: 1 | -1): void {
    const x = xs[corner];
    const y = ys[corner];
    const ax = xs[corner + step] - x;
    const ay = ys[corner + step] - y;
    const bx = xs[corner + step * ni] - x;
    const by = ys[corner + step * ni] - y;
    const inverse = 1 / (ax * by - ay * bx);
    const left = Math.max(Math.ceil(x + Math.min(0, ax, bx)), 0);
    const right = Math.min(x + Math.max(0, ax, bx), width - 1);
    const bottom = Math.min(y + Math.max(0, ay, by), height - 1);
    for (let py = Math.max(Math.ceil(y + Math.min(0, ay, by)), 0); py <= bottom; py++) {
      for (let px = left; px <= right; px++) {
        const s = ((px - x) * by - (py - y) * bx) * inverse;
        const t = ((py - y) * ax - (px - x) * ay) * inverse;
        if (!(s >= -SEAM && t >= -SEAM && s + t <= 1 + SEAM)) continue;
        cells[py * width + px] = cell;
        along[py * width + px] = step > 0 ? s : 1 - s;
        across[py * width + px] = step > 0 ? t : 1 - t;
      }
    }
  }

  for (let j = 0; j < nj - 1; j++) {
    for (let cell = j * ni; cell < (j + 1) * ni - 1; cell++) {
      fill(cell, cell, 1);
      fill(cell, cell + ni + 1, -1);
    }
  }
  return { cells, along, across };
}

const keptRaster = keeper<Raster>();

/** A value from `edges[band]` up to the next edge takes `colours[band]`. */
export function shadeMesh(
  surface: PixelSurface,
  figure: MapFigure,
  pixels: Int32Array,
  edges: Float64Array,
  colours: Int32Array,
): void {
  const { cells, along, across } = keptRaster(surface, figure, () => rasterOf(surface, figure));
  const { values } = figure;
  const [ni] = shapeOf(figure);
  let band = 0;
  for (let pixel = 0; pixel < cells.length; pixel++) {
    const node = cells[pixel];
    if (node < 0) continue;
    const near = values[node] + (values[node + 1] - values[node]) * along[pixel];
    const far = values[node + ni] + (values[node + ni + 1] - values[node + ni]) * along[pixel];
    const value = near + (far - near) * across[pixel];
    if (Number.isNaN(value)) continue;
    while (value >= edges[band + 1]) band++;
    while (value < edges[band]) band--;
    pixels[pixel] = colours[band];
  }
}

/** Turns runs of fractional node indices (i, j) into pixels, in place. */
export function placeOnMesh(line: number[], sheet: Sheet, viewport: Viewport): void {
  const [ni, nj] = shapeOf(sheet);
  const blend = (nodes: Values, node: number, s: number, t: number): number =>
    (1 - t) * (nodes[node] + s * (nodes[node + 1] - nodes[node])) +
    t * (nodes[node + ni] + s * (nodes[node + ni + 1] - nodes[node + ni]));
  for (let at = 0; at < line.length; at += 2) {
    const i = Math.min(Math.floor(line[at]), ni - 2);
    const j = Math.min(Math.floor(line[at + 1]), nj - 2);
    const s = line[at] - i;
    const t = line[at + 1] - j;
    line[at] = viewport.x.toPixel(blend(sheet.xs, j * ni + i, s, t));
    line[at + 1] = viewport.y.toPixel(blend(sheet.ys, j * ni + i, s, t));
  }
}

/** Grid lines closer than this many pixels would run together, so only every so many are drawn. */
const LEAST_GAP = 5;
const MOST_LINE_POINTS = 128;

function gridPaths(sheet: Sheet, viewport: Viewport): Record<"rim" | "inner", Path2D> {
  const shape = shapeOf(sheet);
  const paths = { rim: new Path2D(), inner: new Path2D() };
  for (const axis of [0, 1]) {
    const [lines, length] = [shape[axis], shape[1 - axis]];
    const pixelOf = (line: number, point: number): [number, number] => {
      const [x, y] = positionOf(sheet, axis === 0 ? point * lines + line : line * length + point);
      return [viewport.x.toPixel(x), viewport.y.toPixel(y)];
    };
    // The gap between lines, measured square to them and averaged along the middle of the grid.
    const middle = (length - 1) >> 1;
    let span = 0;
    for (let line = 0; line < lines - 1; line++) {
      const [[x, y], [nextX, nextY]] = [pixelOf(line, middle), pixelOf(line + 1, middle)];
      const [onX, onY] = pixelOf(line, middle + 1);
      span += Math.abs((nextX - x) * (onY - y) - (nextY - y) * (onX - x)) / Math.hypot(onX - x, onY - y) || 0;
    }
    const stride = Math.ceil((LEAST_GAP * (lines - 1)) / span);
    const hop = sheet.mesh ? Math.ceil(length / MOST_LINE_POINTS) : length;
    for (let line = 0; line < lines; line++) {
      const rim = line === 0 || line === lines - 1;
      if (!rim && line % stride !== 0) continue;
      const path = rim ? paths.rim : paths.inner;
      path.moveTo(...pixelOf(line, 0));
      for (let point = hop; point < length - 1; point += hop) path.lineTo(...pixelOf(line, point));
      path.lineTo(...pixelOf(line, length - 1));
    }
  }
  return paths;
}

const keptPaths = keeper<Record<"rim" | "inner", Path2D>>();

/** A curvilinear mesh always gets its rim, since the colour of zero is that of the paper around it. */
export function paintGridLines(surface: PixelSurface, figure: MapFigure): void {
  if (!figure.mesh && !figure.meshLines) return;
  const { context, viewport, palette } = surface;
  const { rim, inner } = keptPaths(surface, figure, () => gridPaths(figure, viewport));
  context.setLineDash([]);
  context.lineWidth = 0.5;
  context.strokeStyle = `${palette.ink}50`;
  if (figure.meshLines) context.stroke(inner);
  context.strokeStyle = palette.ink;
  if (figure.mesh) context.stroke(rim);
}
