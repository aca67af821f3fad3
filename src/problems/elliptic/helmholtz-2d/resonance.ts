/** How close k is to a wavenumber at which the line or rectangle, or the grid's version of it, rings with no source. */
import type { MapFigure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { Box } from "../../box.ts";
import { type Inspector, isSingular } from "./fast-solve.ts";
import type { ModeSymbol } from "./methods.ts";
import type { Plane } from "./plane.ts";

/** k is a resonance if k² agrees with it to this share. */
const EXACT = 1e-10;
/** k is near one within this share of the mean gap between them, which in k² is 4π over the area (Weyl), or 2πk over the length. */
const NEAR = 0.02;
/** A mode is driven if it has more than this share of the largest amplitude. */
const DRIVEN = 1e-9;
const MOST_CHARTED = 160;

export interface Resonance {
  /** The nearest k at which the equation itself is singular, among the modes that the grid holds. */
  nearest: number;
  smallestDivisor: number;
  warnings: string[];
  /** Refuses data that drive a resonant mode. */
  inspect: Inspector;
}

/** A rectangle, or a line, which counts as one with a single flat mode along y. */
type Modes = Pick<Plane, "box" | "transform">;

const FLAT = new Float64Array(1);

/** In half waves along the axis. */
function modeNumber({ box, transform }: Modes, axis: number, index: number): number {
  return Math.round((2 * transform.angles[axis][index] * (box.shape[axis] - 1)) / Math.PI) / 2;
}

export function findResonance(plane: Modes, { factor, combine }: ModeSymbol, k: number): Resonance {
  const { box, transform } = plane;
  const { angles, first } = transform;
  const [xs, ys = FLAT] = angles.map((list) => list.map(factor));
  const [ps, qs = FLAT] = angles.map((list, axis) =>
    list.map((angle) => (angle / box.lines[axis].spacing) ** 2),
  );
  const nodeOf = (i: number, j: number): number => first[0] + i + ((first.at(1) ?? 0) + j) * box.shape[0];
  const nameOf = (mode: number[]): string =>
    `(${angles.map((_, axis) => modeNumber(plane, axis, mode[axis])).join(", ")})`;
  const resonant: number[][] = [];
  let [gap, smallestDivisor, closest] = [Infinity, Infinity, [0, 0]];
  for (let j = 0; j < ys.length; j++) {
    for (let i = 0; i < xs.length; i++) {
      const distance = Math.abs(k * k - ps[i] - qs[j]);
      const divisor = Math.abs(combine(xs[i], ys[j]));
      if (distance < gap) [gap, closest] = [distance, [i, j]];
      if (divisor < smallestDivisor) smallestDivisor = divisor;
      if (distance <= EXACT * k * k || isSingular(divisor, k)) resonant.push([i, j]);
    }
  }
  const nearest = Math.sqrt(ps[closest[0]] + qs[closest[1]]);
  const extent = box.lines.reduce((product, { domain: [from, to] }) => product * (to - from), 1);
  const near = (NEAR * 2 * Math.PI * (angles.length === 1 ? nearest || 1 / extent : 2)) / extent;
  const shown = formatNumber(k, 7);
  const warnings = [
    resonant.length > 0 &&
      `$k$ = ${shown} is resonant: any multiple of the mode ${nameOf(resonant[0])} may be added to the solution. The data do not drive it, but round-off is magnified: the smallest divisor is ${formatNumber(smallestDivisor, 2)}.`,
    gap < near &&
      `$k$ is close to the resonance at ${formatNumber(nearest, 7)}, of the mode ${nameOf(closest)}, which magnifies the error.`,
    smallestDivisor < near &&
      `This grid has a resonance close to $k$ where the equation has none: the smallest divisor is ${formatNumber(smallestDivisor, 2)}. Use more nodes.`,
  ].filter((warning) => warning !== false);

  const inspect: Inspector = (amplitudes) => {
    if (resonant.length === 0) return;
    let largest = 0;
    for (let j = 0; j < ys.length; j++)
      for (let i = 0; i < xs.length; i++) largest = Math.max(largest, Math.abs(amplitudes[nodeOf(i, j)]));
    const driven = resonant.find(([i, j]) => Math.abs(amplitudes[nodeOf(i, j)]) > DRIVEN * largest);
    if (!driven) return;
    const whose = gap <= EXACT * k * k ? "domain" : "grid";
    throw new InputError(
      `k = ${shown} is resonant: the mode ${nameOf(driven)} of this ${whose} solves the equation with no source, so there is no unique solution. Change k or the ${whose}.`,
    );
  };
  return { nearest, smallestDivisor, warnings: warnings.slice(0, 1), inspect };
}

/** How well the grid holds a wavelength, and where the nearest resonance lies. */
export function describeResolution(
  { lines }: Box,
  k: number,
  nearest: number,
): { summary: string; warnings: string[] } {
  const points = (2 * Math.PI) / (k * Math.max(...lines.map(({ spacing }) => spacing)));
  const resolution = k > 0 ? `A wavelength spans ${formatNumber(points, 3)} cells. ` : "";
  return {
    summary: `${resolution}The nearest resonance is at $k$ = ${formatNumber(nearest, 5)}.`,
    warnings:
      points < 2
        ? ["A wavelength spans fewer than two cells, so the grid cannot hold it. Use more nodes."]
        : [],
  };
}

/** The modes out to beyond the circle of those that nearly resonate. */
export function divisorFigure(plane: Plane, { factor, combine }: ModeSymbol, k: number): MapFigure {
  const [across, upward] = plane.transform.angles.map((angles, axis) => {
    const beyond = angles.filter((angle) => angle < 1.4 * k * plane.spacings[axis]).length;
    return angles.slice(0, Math.min(Math.max(beyond, 8), MOST_CHARTED)).map(factor);
  });
  const values = Float64Array.from(
    Array.from(upward).flatMap((y) => Array.from(across, (x) => Math.abs(combine(x, y)))),
  );
  const top = Math.ceil(Math.log10(values.reduce((most, value) => Math.max(most, value), 1e-300)));
  const levels = [3, 2, 1, 0].map((decades) => 10 ** (top - decades));
  return {
    kind: "map",
    id: "divisor",
    title: "What each mode is divided by",
    x: { label: "Mode $m$" },
    y: { label: "Mode $n$" },
    xs: across.map((_, index) => modeNumber(plane, 0, index)),
    ys: upward.map((_, index) => modeNumber(plane, 1, index)),
    values,
    series: [],
    equalAspect: true,
    scale: { label: "|Divisor|", levels, log: true, smooth: true, lines: "none" },
  };
}
