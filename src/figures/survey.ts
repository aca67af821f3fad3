/** Turns what the reader has set into nodes of a field view's grid. None of it depends on the frame. */
import type { Range, Values } from "./figure.ts";
import type { FieldView, FilmHead } from "./film.ts";
import type { Inspection } from "./inspection.ts";
import { extent, nearestIndex } from "./range.ts";
import { type Crossing, crossingsOf, nearestNode, type Point, positionOf, type Sheet } from "./sheet.ts";

export interface Slice {
  axis: number;
  index: number;
  /** The positions of the planes to choose from. */
  planes: Values;
}

/** The plane on show: a whole two-dimensional field, or one slice of a three-dimensional one. */
export interface Plane {
  sheet: Sheet;
  /** Which of the view's coordinates run across and up. */
  axes: readonly [number, number];
  ranges: readonly [Range, Range];
  slice?: Slice;
  /** The part of a field that lies in the plane. */
  take(field: Values): Values;
}

export interface Probe {
  /** Its index in the whole field. */
  node: number;
  position: number[];
}

export interface Survey {
  plane: Plane;
  cut: { start: Point; end: Point; crossings: Crossing[] };
  probes: Probe[];
}

export function planeOf(grid: FilmHead["grid"], view: FieldView, slice?: Inspection["slice"]): Plane {
  const lines = view.coordinates.map((name) => grid[name]);
  const axis = lines.length > 2 ? (slice?.axis ?? view.sliceAxis ?? 2) : 2;
  const [across, up] = [0, 1, 2].filter((other) => other !== axis);
  const sheet = { xs: lines[across], ys: lines[up], mesh: view.mesh };
  const whole = { sheet, axes: [across, up] as const, ranges: [extent(sheet.xs), extent(sheet.ys)] as const };
  if (lines.length === 2) return { ...whole, take: (field) => field };

  const planes = lines[axis];
  const index = slice?.at === undefined ? planes.length >> 1 : nearestIndex(planes, slice.at);
  const strides = [1, lines[0].length, lines[0].length * lines[1].length];
  const take = (field: Values): Values => {
    const [ni, nj] = [sheet.xs.length, sheet.ys.length];
    const values = new Float64Array(ni * nj);
    for (let j = 0; j < nj; j++) {
      const row = index * strides[axis] + j * strides[up];
      for (let i = 0; i < ni; i++) values[j * ni + i] = field[row + i * strides[across]];
    }
    return values;
  };
  return { ...whole, slice: { axis, index, planes }, take };
}

/** The first of the wanted cuts that has a length. On a straight grid its ends go to nodes, so a level cut is exact. */
function cutOf({ sheet, ranges: [x, y] }: Plane, wanted: (readonly number[] | undefined)[]): Survey["cut"] {
  const snap = (point: Point): Point => (sheet.mesh ? point : positionOf(sheet, nearestNode(sheet, point)));
  const middle = (y[0] + y[1]) / 2;
  const cuts = [...wanted, [x[0], middle, x[1], middle]].flatMap((cut) =>
    cut ? [{ start: snap([cut[0], cut[1]]), end: snap([cut[2], cut[3]]) }] : [],
  );
  const { start, end } = cuts.find((cut) => String(cut.start) !== String(cut.end)) ?? cuts[0];
  return { start, end, crossings: crossingsOf(sheet, start, end) };
}

/** On a nodal line a field is less than this share of what it is on the rows to either side. */
const NODAL = 1e-3;

/** A level cut on a nodal line of `field` would show nothing, so it starts through the field's peak instead. */
export function offNodalLine(view: FieldView, plane: Plane, field: Values | undefined): FieldView {
  const { xs, ys } = plane.sheet;
  const [across, [bottom, top]] = plane.ranges;
  const [left, level, right, end] = view.cut ?? [
    across[0],
    (bottom + top) / 2,
    across[1],
    (bottom + top) / 2,
  ];
  if (view.mesh || !field || level !== end || plane.axes[1] !== 1) return view;
  const values = plane.take(field);
  const sizeOf = (row: number): number => {
    const [least, greatest] = extent(values.subarray(row * xs.length, (row + 1) * xs.length));
    return Math.max(-least, greatest);
  };
  const row = nearestIndex(ys, level);
  const inner = row > 0 && row < ys.length - 1;
  if (!(inner && sizeOf(row) < NODAL * Math.min(sizeOf(row - 1), sizeOf(row + 1)))) return view;
  const sizes = Array.from(ys, (_, other) => sizeOf(other));
  const y = ys[sizes.indexOf(Math.max(...sizes))];
  return { ...view, cut: [left, y, right, y] };
}

/** A probe sits on the nearest node, so its history holds computed values only. */
function probeOf(lines: Values[], { sheet }: Plane, point: readonly number[]): Probe {
  if (sheet.mesh) {
    const node = nearestNode(sheet, [point[0], point[1]]);
    return { node, position: [...positionOf(sheet, node)] };
  }
  const indices = lines.map((line, axis) => nearestIndex(line, point[axis]));
  return {
    node: indices.reduceRight((node, index, axis) => node * lines[axis].length + index, 0),
    position: indices.map((index, axis) => lines[axis][index]),
  };
}

export function surveyOf(
  grid: FilmHead["grid"],
  view: FieldView,
  plane: Plane,
  inspection: Inspection,
): Survey {
  const lines = view.coordinates.map((name) => grid[name]);
  const points = (inspection.probes ?? view.probes ?? []).filter((point) => point.length === lines.length);
  return {
    plane,
    cut: cutOf(plane, [inspection.cut, plane.axes[1] === 1 ? view.cut : undefined]),
    probes: points.map((point) => probeOf(lines, plane, point)),
  };
}
