/** A plot in words: its axes, what it shows, and where that is least and greatest. */
import type { Axis, MapFigure, PlotFigure, Range, Series } from "./figure.ts";
import { formatNumber, plainText } from "./notation.ts";
import { extremesOf } from "./range.ts";
import { positionOf, shapeOf } from "./sheet.ts";
import type { StencilFigure } from "./stencil.ts";

/** A listener cannot keep more than these apart. */
const MOST_SERIES = 8;

export interface Curve {
  label: string;
  x: number[];
  y: number[];
  scattered: boolean;
}

/** Series with one label are one curve, as in the legend. Gaps are left out. */
export function curvesOf({ series }: { series: readonly Series[] }): Curve[] {
  const curves = new Map<string, Curve>();
  for (const { label, x, y, style } of series) {
    const curve = curves.get(label) ?? { label: label || "Unlabelled", x: [], y: [], scattered: false };
    curve.scattered ||= style === "points" || curves.has(label);
    curves.set(label, curve);
    x.forEach((value, point) => {
      if (!Number.isFinite(value) || !Number.isFinite(y[point])) return;
      curve.x.push(value);
      curve.y.push(y[point]);
    });
  }
  return [...curves.values()];
}

const span = ([from, to]: Range): string => `from ${formatNumber(from)} to ${formatNumber(to)}`;
const setting = ({ label }: Axis, value: number): string => `${label} = ${formatNumber(value)}`;
const axisWords = ({ label, log }: Axis, range: Range): string =>
  `${label} ${span(range)}${log ? ", logarithmic" : ""}`;

function curveWords({ label, x, y, scattered }: Curve, axis: Axis): string {
  const [least, greatest] = extremesOf(y);
  if (least === undefined) return `${label}: no finite values.`;
  const at = (point: number): string => `${formatNumber(y[point])} at ${setting(axis, x[point])}`;
  if (y.length === 1) return `${label}: ${at(0)}.`;
  if (y[least] === y[greatest]) return `${label}: constant at ${formatNumber(y[0])}.`;
  const extremes = `least ${at(least)}, greatest ${at(greatest)}`;
  const steady = (values: number[], sign: number): boolean =>
    values.every((value, point) => point === 0 || sign * (value - values[point - 1]) >= 0);
  if (scattered || !(steady(x, 1) || steady(x, -1))) return `${label}: ${y.length} points; ${extremes}.`;
  const [first, last] = steady(x, 1) ? [0, y.length - 1] : [y.length - 1, 0];
  if (steady(y, 1) || steady(y, -1))
    return `${label}: ${y[last] > y[first] ? "rises" : "falls"} from ${at(first)} to ${at(last)}.`;
  return `${label}: starts at ${formatNumber(y[first])} and ends at ${formatNumber(y[last])}; ${extremes}.`;
}

function mapWords(figure: MapFigure): string[] {
  const { values, region, x, y } = figure;
  const [least, greatest] = extremesOf(values);
  if (least === undefined) return ["It has no finite values."];
  const at = (node: number): string => {
    const [across, up] = positionOf(figure, node);
    return `${formatNumber(values[node])} at ${setting(x, across)}, ${setting(y, up)}`;
  };
  const words = [
    values[least] === values[greatest]
      ? `Constant at ${formatNumber(values[least])}.`
      : `Least ${at(least)}; greatest ${at(greatest)}.`,
  ];
  if (!region) return words;
  let inside = 0;
  for (const value of values)
    if (region.side === "above" ? value > region.level : value < region.level) inside++;
  const share = formatNumber((100 * inside) / values.length, 3);
  return [...words, `${region.label}, ${region.side} ${formatNumber(region.level)}: ${share}% of the nodes.`];
}

/** `window` holds the ranges on show. Extremes are those of all the data, on show or not. */
export function summaryOf(figure: PlotFigure, window: { x: Range; y: Range }): string {
  const [across, up] = [axisWords(figure.x, window.x), axisWords(figure.y, window.y)];
  const curves = curvesOf(figure);
  const untold = curves.length - MOST_SERIES;
  const sentences = [
    figure.kind === "map"
      ? `Map of ${figure.scale.label} on ${shapeOf(figure).join(" by ")} nodes.`
      : `Plot of ${curves.length} series.`,
    `Across, ${across}; up, ${up}.`,
    ...(figure.kind === "map" ? mapWords(figure) : []),
    ...(figure.atMarker === undefined ? [] : [`At the marker, ${formatNumber(figure.atMarker, 5)}.`]),
    ...curves.slice(0, MOST_SERIES).map((curve) => curveWords(curve, figure.x)),
    ...(untold > 0 ? [`The table has ${untold} more.`] : []),
    ...(figure.guides ?? []).map(({ axis, value, label }) => {
      const place = plainText(setting(figure[axis], value));
      return label && plainText(label) !== place ? `Line at ${place}: ${label}.` : `Line at ${place}.`;
    }),
    ...((figure.kind === "lines" && figure.bands) || []).map(
      ({ axis, range, label }) => `Hatched for ${figure[axis].label} ${span(range)}${label && `: ${label}`}.`,
    ),
  ];
  return sentences.map(plainText).join(" ");
}

export function stencilSummary({ parts }: StencilFigure): string {
  const sentences = parts.flatMap(({ label, nodes }) => {
    const weights = nodes.map(({ weight }) => weight);
    const range: Range = [Math.min(...weights), Math.max(...weights)];
    if (nodes.length === 1) return `${label}: one node, of weight ${formatNumber(weights[0])}.`;
    return nodes.length > 0 ? `${label}: ${nodes.length} nodes, with weights ${span(range)}.` : [];
  });
  return sentences.map(plainText).join(" ");
}
