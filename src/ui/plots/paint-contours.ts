/** Paints a map's contour lines, and finds room for their labels. */
import { contourSegments } from "../../figures/contours.ts";
import type { MapFigure, Values } from "../../figures/figure.ts";
import { formatNumber, plainText } from "../../figures/notation.ts";
import { extent, nearestIndex } from "../../figures/range.ts";
import { shapeOf } from "../../figures/sheet.ts";
import { paintLabel } from "./paint-label.ts";
import type { Surface } from "./paint-lines.ts";
import { placeOnMesh } from "./paint-mesh.ts";
import type { Scale, Viewport } from "./viewport.ts";

interface Spot {
  x: number;
  y: number;
  /** Half the length of the label. */
  reach: number;
}

/** Turns a fractional node index into a pixel. */
function locator(nodes: Values, scale: Scale): (index: number) => number {
  const pixels = new Float64Array(nodes).map(scale.toPixel);
  return (index) => {
    const node = Math.min(Math.floor(index), pixels.length - 2);
    return pixels[node] + (pixels[node + 1] - pixels[node]) * (index - node);
  };
}

function stroke({ context }: Surface, lines: readonly number[][], colour: string, width: number): void {
  context.beginPath();
  for (const line of lines) {
    for (let at = 0; at < line.length; at += 4) {
      context.moveTo(line[at], line[at + 1]);
      context.lineTo(line[at + 2], line[at + 3]);
    }
  }
  context.setLineDash([]);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineCap = width > 1 ? "square" : "butt";
  context.stroke();
  context.lineCap = "butt";
}

const BIN = 6;

/** Returns how many contours other than a given one pass near a point. */
function crowding({ viewport }: Surface, lines: readonly number[][]): (x: number, y: number) => number {
  const across = Math.ceil(viewport.width / BIN) + 2;
  const masks = new Int32Array(across * (Math.ceil(viewport.height / BIN) + 2));
  const binOf = (x: number, y: number): number =>
    (Math.floor(y / BIN) + 1) * across + Math.floor(x / BIN) + 1;
  lines.forEach((line, index) => {
    for (let at = 0; at < line.length; at += 4) {
      if (line[at] >= 0 && line[at] < viewport.width)
        masks[binOf(line[at], line[at + 1])] |= 1 << (index % 31);
    }
  });
  return (x, y) => {
    let mask = 0;
    for (let row = binOf(x, y) - across, end = row + 2 * across; row <= end; row += across) {
      mask |= masks[row - 1] | masks[row] | masks[row + 1];
    }
    let count = -1;
    for (; mask !== 0; mask &= mask - 1) count++;
    return count;
  };
}

function clearance(taken: readonly Spot[], x: number, y: number, reach: number): number {
  return taken.reduce(
    (least, spot) => Math.min(least, Math.sqrt((spot.x - x) ** 2 + (spot.y - y) ** 2) - spot.reach - reach),
    30,
  );
}

function labelLines(
  surface: Surface,
  lines: readonly number[][],
  levels: readonly number[],
  taken: Spot[],
): void {
  const { context, viewport } = surface;
  const others = crowding(surface, lines);
  const digits = distinctDigits(levels);
  lines.forEach((line, index) => {
    const text = formatNumber(levels[index], digits);
    const reach = 3.1 * text.length + 1;
    let best = { score: -Infinity, x: 0, y: 0, angle: 0 };
    for (
      let at = 0, stride = 4 * Math.ceil(line.length / 160);
      line.length >= 100 && at < line.length;
      at += stride
    ) {
      const [x, y] = [line[at], line[at + 1]];
      const angle = Math.atan((line[at + 3] - y) / (line[at + 2] - x));
      const margin = Math.min(
        Math.min(x, viewport.width - x) - reach * Math.cos(angle) - 6,
        Math.min(y, viewport.height - y) - reach * Math.abs(Math.sin(angle)) - 7,
      );
      if (!(margin > 0)) continue;
      const room = clearance(taken, x, y, reach);
      const crowd = others(x, y);
      if (room < -2 || crowd > 2) continue;
      const score = Math.min(margin, 14) + room / 2 - 14 * crowd - 5 * Math.abs(angle);
      if (score > best.score) best = { score, x, y, angle };
    }
    if (best.score === -Infinity) return;
    taken.push({ ...best, reach });
    context.save();
    context.translate(best.x, best.y);
    context.rotate(best.angle);
    paintLabel(surface, text, 0, 0, 450);
    context.restore();
  });
}

/** Enough significant figures to tell the levels apart. */
export function distinctDigits(levels: readonly number[]): number {
  let digits = 3;
  while (digits < 12 && new Set(levels.map((level) => level.toPrecision(digits + 1))).size < levels.length)
    digits++;
  return digits + 1;
}

/** Names the hatched region where it has most room, if it has enough. */
function labelRegion(surface: Surface, { xs, ys, values, region }: MapFigure): Spot[] {
  if (!region) return [];
  const { viewport } = surface;
  const text = plainText(region.label);
  const reach = 3.3 * text.length;
  const inside = (x: number, y: number): boolean => {
    if (x < 0 || y < 0 || x > viewport.width || y > viewport.height) return false;
    const value =
      values[nearestIndex(ys, viewport.y.toValue(y)) * xs.length + nearestIndex(xs, viewport.x.toValue(x))];
    return region.side === "above" ? value > region.level : value < region.level;
  };
  for (const pad of [18, 10, 6]) {
    for (let y = pad + 2; y < viewport.height; y += 8) {
      for (let x = reach + pad; x < viewport.width; x += 12) {
        const around = [-reach - pad, 0, reach + pad].every(
          (dx) => inside(x + dx, y - pad) && inside(x + dx, y + pad),
        );
        if (!around) continue;
        paintLabel(surface, region.label, x, y, 650);
        return [{ x, y, reach }];
      }
    }
  }
  return [];
}

/** A map of one value would look like one that failed to draw. */
function labelUniform(surface: Surface, { values, scale }: MapFigure): void {
  const [least, greatest] = extent(values);
  if (!(Math.abs(greatest - least) <= 1e-9 * Math.abs(greatest))) return;
  const { width, height } = surface.viewport;
  paintLabel(surface, `${scale.label} = ${formatNumber(greatest)} everywhere`, width / 2, height / 3, 650);
}

function thinLevels({ scale, region }: MapFigure): number[] {
  // A field rests at the centre or an end of a smooth scale, where a contour would trace round-off.
  if (scale.smooth) return scale.levels.slice(1, -1).filter((level) => level !== scale.centre);
  // So would a level that all but meets the region's edge, and the edge stands in for it.
  return scale.levels.filter((level) => !(region && Math.abs(level - region.level) < 1e-7));
}

const MOST_SEGMENTS = 30_000;

/** Contours of noise hide the colours and take long to draw, so the longest go until the rest are few enough. */
function dropTangles(lines: number[][]): void {
  let room = 4 * MOST_SEGMENTS;
  for (const line of lines.toSorted((a, b) => a.length - b.length)) {
    room -= line.length;
    if (room < 0) line.length = 0;
  }
}

/** From fractional node indices to pixels, in place. */
function placeLines(lines: number[][], figure: MapFigure, viewport: Viewport): void {
  if (figure.mesh) return lines.forEach((line) => placeOnMesh(line, figure, viewport));
  const [locateX, locateY] = [locator(figure.xs, viewport.x), locator(figure.ys, viewport.y)];
  for (const line of lines) {
    for (let at = 0; at < line.length; at += 2) {
      line[at] = locateX(line[at]);
      line[at + 1] = locateY(line[at + 1]);
    }
  }
}

export function paintContours(surface: Surface, figure: MapFigure): void {
  const { context, viewport, palette } = surface;
  const { values, jump, scale, region } = figure;
  const style = scale.lines ?? "labelled";
  if (style === "none" && !region) return;
  const thin = style === "none" ? [] : thinLevels(figure);
  const levels = region ? [...thin, region.level].sort((a, b) => a - b) : thin;
  const [nx, ny] = shapeOf(figure);
  const lines = contourSegments({ nx, ny, values, jump }, levels);
  if (scale.smooth) dropTangles(lines);
  placeLines(lines, figure, viewport);
  const heavy = region ? levels.indexOf(region.level) : -1;
  stroke(
    surface,
    lines.filter((_, index) => index !== heavy),
    `${palette.ink}70`,
    0.7,
  );
  if (region) stroke(surface, [lines[heavy]], palette.ink, 1.7);
  context.textAlign = "center";
  context.textBaseline = "middle";
  const taken = labelRegion(surface, figure);
  if (style !== "labelled") return;
  labelLines(surface, lines, levels, taken);
  if (values.every(Number.isFinite)) labelUniform(surface, figure);
}
