/** The geometry of a structured sheet of nodes, straight or curvilinear: where nodes lie, and which lies near a point. */
import type { MapFigure } from "./figure.ts";
import { nearestIndex } from "./range.ts";

export type Sheet = Pick<MapFigure, "xs" | "ys" | "mesh">;
export type Point = readonly [number, number];

export function shapeOf({ xs, ys, mesh }: Sheet): readonly [number, number] {
  return mesh ?? [xs.length, ys.length];
}

export function positionOf({ xs, ys, mesh }: Sheet, node: number): Point {
  return mesh ? [xs[node], ys[node]] : [xs[node % xs.length], ys[Math.floor(node / xs.length)]];
}

export function nearestNode({ xs, ys, mesh }: Sheet, [x, y]: Point): number {
  if (!mesh) return nearestIndex(ys, y) * xs.length + nearestIndex(xs, x);
  let nearest = 0;
  let least = Infinity;
  for (let node = 0; node < xs.length; node++) {
    const distance = (xs[node] - x) ** 2 + (ys[node] - y) ** 2;
    if (distance >= least) continue;
    least = distance;
    nearest = node;
  }
  return nearest;
}

/** Whether a point lies on the sheet: a ray from it crosses the rim an odd number of times. */
export function covers(sheet: Sheet, [x, y]: Point): boolean {
  if (!sheet.mesh) return true;
  const rim = rimOf(sheet).map((node) => positionOf(sheet, node));
  return rim.reduce((inside, [x0, y0], index) => {
    const [x1, y1] = rim[(index + 1) % rim.length];
    return inside !== (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0));
  }, false);
}

/** The nodes round the edge of the sheet, in order. */
function rimOf(sheet: Sheet): number[] {
  const [ni, nj] = shapeOf(sheet);
  const run = (from: number, stride: number, length: number): number[] =>
    Array.from({ length }, (_, index) => from + index * stride);
  return [
    ...run(0, 1, ni - 1),
    ...run(ni - 1, ni, nj - 1),
    ...run(ni * nj - 1, -1, ni - 1),
    ...run(ni * (nj - 1), -ni, nj - 1),
  ];
}

/** A place on a line between two neighbouring nodes. */
export interface Crossing {
  /** From 0 at the start of the line to 1 at its end. NaN marks a gap, where the line has left the sheet. */
  along: number;
  from: number;
  to: number;
  /** The weight of `to`. */
  share: number;
}

/** A node this near the line, in lengths of the line, lies on it. */
const ON_LINE = 1e-10;

/** For each node, how far it lies along the line and how far to its left, in lengths of the line. */
function project(sheet: Sheet, [x0, y0]: Point, [x1, y1]: Point): [Float64Array, Float64Array] {
  const { xs, ys, mesh } = sheet;
  const [ni, nj] = shapeOf(sheet);
  const square = (x1 - x0) ** 2 + (y1 - y0) ** 2;
  const [dx, dy] = [(x1 - x0) / square, (y1 - y0) / square];
  const [along, aside] = [new Float64Array(ni * nj), new Float64Array(ni * nj)];
  for (let j = 0, node = 0; j < nj; j++) {
    for (let i = 0; i < ni; i++, node++) {
      const x = xs[mesh ? node : i] - x0;
      const y = ys[mesh ? node : j] - y0;
      const offset = y * dx - x * dy;
      along[node] = x * dx + y * dy;
      aside[node] = Math.abs(offset) < ON_LINE ? 0 : offset;
    }
  }
  return [along, aside];
}

/** Where a straight line meets the grid lines, in order. Along a grid line these are its nodes. */
export function crossingsOf(sheet: Sheet, start: Point, end: Point): Crossing[] {
  const [ni, nj] = shapeOf(sheet);
  const [along, aside] = project(sheet, start, end);
  const chord = (corners: number[]): Crossing[] =>
    corners
      .flatMap((from, corner): Crossing[] => {
        const to = corners[(corner + 1) % 4];
        if (aside[from] !== 0 && aside[from] * aside[to] >= 0) return [];
        const share = aside[from] === 0 ? 0 : aside[from] / (aside[from] - aside[to]);
        return [
          { along: along[from] + share * (along[to] - along[from]), from, to: share ? to : from, share },
        ];
      })
      .sort((a, b) => a.along - b.along);

  const chords: [Crossing, Crossing][] = [];
  for (let j = 0; j < nj - 1; j++) {
    for (let node = j * ni; node < (j + 1) * ni - 1; node++) {
      const side = aside[node];
      if (side * aside[node + 1] > 0 && side * aside[node + ni] > 0 && side * aside[node + ni + 1] > 0)
        continue;
      const met = chord([node, node + 1, node + ni + 1, node + ni]);
      const [entry, exit] = [met[0], met[met.length - 1]];
      if (met.length > 1 && exit.along > ON_LINE && entry.along < 1 - ON_LINE) chords.push([entry, exit]);
    }
  }

  const crossings: Crossing[] = [];
  let reached = -Infinity;
  for (const [entry, exit] of chords.sort(([a], [b]) => a.along - b.along)) {
    if (exit.along <= reached + ON_LINE) continue;
    const apart = entry.along > reached + ON_LINE;
    if (apart && crossings.length > 0) crossings.push({ ...entry, along: NaN });
    if (apart) crossings.push(entry);
    crossings.push(exit);
    reached = exit.along;
  }
  return crossings;
}
