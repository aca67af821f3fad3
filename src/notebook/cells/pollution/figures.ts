import type { Figure, LineFigure, Series } from "../../../figures/figure.ts";
import { formatNumber, formatReading } from "../../../figures/notation.ts";
import type { PollutionValues } from "./cell.ts";

/** The phase error, in radians, that the table finds a grid for. */
export const TOLERATED_DRIFT: number = 0.01;

/** Departures of the wavenumber below this are round-off. */
export const FLOOR: number = 1e-13;

export interface Findings {
  key: string;
  label: string;
  /** At each k of the sweep: the largest error, and the phase that the wave loses across the domain. */
  error: Float64Array;
  drift: Float64Array;
  /** k_h/k at each kh, and at each angle. */
  byLength: Float64Array;
  byAngle: Float64Array;
  atMarker: { error: number; ratio: number; drift: number; needed: number };
}

export interface Abscissae {
  k: Float64Array;
  kh: Float64Array;
  angle: Float64Array;
}

const reading = (value: number, digits: number): string | null =>
  Number.isFinite(value) ? formatReading(value, digits) : null;

export function figuresOf(
  findings: Findings[],
  along: Abscissae,
  { kh, resonances }: { kh: number; resonances: number[] },
  { dimensions, range, angle, k }: PollutionValues,
): Figure[] {
  const seriesOf = (x: Float64Array, y: (found: Findings) => Float64Array): Series[] =>
    findings.map((found) => ({ key: found.key, label: found.label, x: x.slice(), y: y(found) }));
  const above = (floor: number, values: Float64Array): Float64Array =>
    values.map((value) => (Math.abs(value) > floor ? Math.abs(value) : NaN));
  const departure = (ratios: Float64Array): Float64Array =>
    above(
      FLOOR,
      ratios.map((ratio) => ratio - 1),
    );
  const direction = dimensions === 2 ? `, at $θ$ = ${formatNumber(angle, 3)}°` : "";
  const kAxis = { label: "$k$", range, markerOption: "k", rangeOption: "range" };
  const departureAxis = { label: "$|k_h/k - 1|$", log: true };
  const byAngle: LineFigure = {
    kind: "lines",
    id: "byAngle",
    title: `Wavenumber by direction, at $kh$ = ${formatNumber(kh, 3)}`,
    x: { label: "$θ$ (degrees)", range: [0, 90], ticks: [0, 15, 30, 45, 60, 75, 90], markerOption: "angle" },
    y: departureAxis,
    series: seriesOf(along.angle, (found) => departure(found.byAngle)),
  };
  return [
    {
      kind: "lines",
      id: "error",
      title: resonances.length > 0 ? "Error, with the resonances dashed" : "Error",
      x: kAxis,
      y: { label: "Largest error", log: true },
      guides: resonances.map((value) => ({ axis: "x", value, label: "" })),
      series: seriesOf(along.k, ({ error }) => above(0, error)),
    },
    {
      kind: "lines",
      id: "drift",
      title: `Phase error across the domain${direction}`,
      x: kAxis,
      y: { label: "$|k_h - k| L$ (radians)", log: true },
      series: seriesOf(along.k, ({ drift }) => above(FLOOR * range[1], drift)),
    },
    {
      kind: "lines",
      id: "byLength",
      title: `Wavenumber by length${direction}`,
      x: { label: "$kh$", range: [0, Math.PI], piTicks: true },
      y: { ...departureAxis, range: [1e-12, 1] },
      guides: [{ axis: "x", value: kh, label: `k = ${formatNumber(k)}` }],
      series: seriesOf(along.kh, (found) => departure(found.byLength)),
    },
    ...(dimensions === 2 ? [byAngle] : []),
    {
      kind: "table",
      id: "table",
      title: `At $k$ = ${formatNumber(k, 8)}`,
      columns: [
        "Method",
        "Largest error",
        "$k_h/k$",
        "Phase error",
        `Cells per wavelength for ${TOLERATED_DRIFT} rad`,
      ],
      rows: findings.map(({ key, label, atMarker: { error, ratio, drift, needed } }) => ({
        key,
        cells: [
          label,
          reading(error, 4),
          reading(ratio, 9),
          Math.abs(ratio - 1) < FLOOR ? "round-off" : reading(Math.abs(drift), 3),
          reading(needed, 3),
        ],
      })),
    },
  ];
}
