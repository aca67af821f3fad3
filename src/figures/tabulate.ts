/** A figure's numbers as tables short enough to read. Points are picked, never interpolated. */
import type { MapFigure, PlotFigure } from "./figure.ts";
import { formatNumber } from "./notation.ts";
import { extremesOf } from "./range.ts";
import { positionOf, shapeOf } from "./sheet.ts";
import type { StencilFigure } from "./stencil.ts";
import { curvesOf } from "./summary.ts";

const MOST_ROWS = 41;
const MAP_ROWS = 21;
const MAP_COLUMNS = 11;
/** Series that do not share their abscissae share these rows, down to `FEWEST_ROWS` each. */
const ALL_ROWS = 164;
const FEWEST_ROWS = 5;

export interface Tabulation {
  /** Says what the table holds, and what it leaves out. All text is in notation. */
  caption: string;
  thinned: boolean;
  columns: string[];
  /** The first entry heads its row. */
  rows: (string | number)[][];
}

/** At most `most` evenly spread indices with both ends, and those that must be `kept`. */
function thin(count: number, most: number, kept: readonly number[] = []): number[] {
  const length = Math.min(count, most);
  const even = Array.from({ length }, (_, step) =>
    Math.round((step * (count - 1)) / Math.max(length - 1, 1)),
  );
  return [...new Set([...even, ...kept])].sort((a, b) => a - b);
}

function ofPoints(columns: string[], rows: Tabulation["rows"], count: number, subject: string): Tabulation {
  const thinned = rows.length < count;
  const extent = thinned
    ? `${rows.length} of ${count} points, evenly picked, with the least and greatest of each series`
    : `all ${count} points`;
  return { caption: `${subject}: ${extent}.`, thinned, columns, rows };
}

function seriesTable(figure: PlotFigure): Tabulation {
  const { series, x, y } = figure;
  const common = series[0].x;
  const shared = series.every(
    (one) => one.x.length === common.length && one.x.every((value, point) => value === common[point]),
  );
  const subject = `${y.label} against ${x.label}`;
  if (shared) {
    const extremes = series.flatMap((one) => extremesOf(one.y));
    const rows = thin(common.length, MOST_ROWS, extremes).map((point) => [
      common[point],
      ...series.map((one) => one.y[point]),
    ]);
    return ofPoints([x.label, ...series.map(({ label }) => label || y.label)], rows, common.length, subject);
  }
  const curves = curvesOf(figure);
  const each = Math.min(Math.max(Math.floor(ALL_ROWS / curves.length), FEWEST_ROWS), MOST_ROWS);
  const rows = curves.flatMap((curve) =>
    thin(curve.y.length, each, extremesOf(curve.y)).map((point) => [
      curve.label,
      curve.x[point],
      curve.y[point],
    ]),
  );
  const count = curves.reduce((sum, curve) => sum + curve.y.length, 0);
  return ofPoints(["Series", x.label, y.label], rows, count, subject);
}

function mapTable(figure: MapFigure): Tabulation {
  const { x, y, xs, ys, values, scale, mesh } = figure;
  const [ni, nj] = shapeOf(figure);
  const [across, up] = [thin(ni, MAP_COLUMNS), thin(nj, mesh ? MAP_COLUMNS : MAP_ROWS)];
  const thinned = across.length * up.length < ni * nj;
  const extent = thinned
    ? `${across.length} × ${up.length} of ${ni} × ${nj} nodes, evenly picked`
    : `all ${ni} × ${nj} nodes`;
  const caption = `${scale.label} at ${extent}.`;
  if (mesh) {
    const rows = up.flatMap((j) =>
      across.map((i) => [`${i}, ${j}`, ...positionOf(figure, j * ni + i), values[j * ni + i]]),
    );
    return { caption, thinned, columns: ["Node", x.label, y.label, scale.label], rows };
  }
  return {
    caption: `${caption} Each column is one ${x.label}, and each row one ${y.label}.`,
    thinned,
    columns: [y.label, ...across.map((i) => `${x.label} = ${formatNumber(xs[i])}`)],
    rows: up.map((j) => [ys[j], ...across.map((i) => values[j * ni + i])]),
  };
}

export function tabulate(figure: PlotFigure | StencilFigure): Tabulation[] {
  if (figure.kind === "stencil") {
    const rows = figure.parts.flatMap(({ label, nodes }) =>
      nodes.map(({ offset, weight }) => [label, offset.map((part) => formatNumber(part)).join(", "), weight]),
    );
    return [{ caption: "Every weight.", thinned: false, columns: ["Applied to", "Offset", "Weight"], rows }];
  }
  return [
    ...(figure.kind === "map" ? [mapTable(figure)] : []),
    ...(figure.series.length > 0 ? [seriesTable(figure)] : []),
  ];
}
