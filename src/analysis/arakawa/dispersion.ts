/**
 * Inertia-gravity waves on a grid (Esfahanian et al.; Sagaut et al., eqs. 147-165). With X = kx h, Y = ky h and r the
 * Rossby radius in spacings, every grid has (ωh/c)² = C(X) C(Y)/r² + P(X) Q(Y) + P(Y) Q(X).
 */
import { bisect } from "../../numerics/bisection.ts";
import { centredSymbols, type RealSymbol } from "../../schemes/centred.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { complexValues, rootsOf } from "../../time/amplification.ts";
import type { Integrator } from "../../time/integrator.ts";
import { evenlySpaced, firstWhere } from "../scan.ts";
import { UNSTABLE } from "../stability.ts";
import { pitchOf, POSITIONS, routeOf, type AnalysedGrid, type Move } from "./grids.ts";

/** The factors C, P and Q: of the Coriolis term, and of a gradient along and across its own axis. */
export type Relation = Record<"coriolis" | "along" | "across", RealSymbol>;

export interface Medium {
  /** The Rossby radius c/f over h. Infinite without rotation. */
  radius: number;
  /** hy/hx, 1 by default. Radius, N_c and frequency are then in terms of hx. */
  aspect?: number;
  /** Without it, time is exact. */
  stepping?: { integrator: Integrator; cfl: number };
}

const unit: RealSymbol = () => ({ value: 1, slope: 0 });

function squared(symbol: RealSymbol): RealSymbol {
  return (kh) => {
    const { value, slope } = symbol(kh);
    return { value: value * value, slope: 2 * value * slope };
  };
}

/** On lines of a wider pitch, where the shortest waves of the map are aliased. */
function widened(symbol: RealSymbol, pitch: number): RealSymbol {
  return (kh) => {
    const aliased = pitch * kh > Math.PI;
    const { value, slope } = symbol(aliased ? 2 * Math.PI - pitch * kh : pitch * kh);
    return { value: value / pitch, slope: aliased ? -slope : slope };
  };
}

export function relationOf(scheme: Scheme, grid: AnalysedGrid): Relation {
  const { first, second, staggered, interpolation } = centredSymbols(scheme);
  if (grid === "Z") return { coriolis: unit, along: second, across: unit };
  const symbols: Record<Move, RealSymbol> = {
    none: unit,
    interpolation,
    collocated: first,
    staggered: widened(staggered, pitchOf(grid)),
  };
  const [target] = POSITIONS[grid].u;
  const [along, across] = routeOf(grid, "eta", target, 0).moves.map((move) => squared(symbols[move]));
  return { coriolis: squared(symbols[routeOf(grid, "v", target).moves[0]]), along, across };
}

type Table = Record<keyof Relation, Record<"values" | "slopes", Float64Array>>;

function tabulate(relation: Relation, khs: Float64Array): Table {
  const column = (symbol: RealSymbol): Table["along"] => {
    const all = Array.from(khs, symbol);
    return { values: khs.map((_, i) => all[i].value), slopes: khs.map((_, i) => all[i].slope) };
  };
  return {
    coriolis: column(relation.coriolis),
    along: column(relation.along),
    across: column(relation.across),
  };
}

/** Over a grid of waves, X varying fastest. */
export interface Waves {
  /** ωh/c */
  frequency: Float64Array;
  /** The group velocity over c. */
  groupX: Float64Array;
  groupY: Float64Array;
  absG: Float64Array;
}

/** The integrator sees z = -i N_c ωh/c. The phase of G is the principal one. */
function applyStepping({ frequency, groupX, groupY, absG }: Waves, medium: Medium): void {
  if (!medium.stepping) return;
  const { integrator, cfl } = medium.stepping;
  const [z, factor, slope] = [0, 1, 2].map(() => complexValues(frequency.length));
  for (let i = 0; i < frequency.length; i++) z.im[i] = -cfl * frequency[i];
  rootsOf(integrator)[0](z, factor, slope);
  for (let i = 0; i < frequency.length; i++) {
    const square = factor.re[i] ** 2 + factor.im[i] ** 2;
    const gain = (slope.re[i] * factor.re[i] + slope.im[i] * factor.im[i]) / square;
    frequency[i] = -Math.atan2(factor.im[i], factor.re[i]) / cfl;
    groupX[i] *= gain;
    groupY[i] *= gain;
    absG[i] = Math.sqrt(square);
  }
}

export function wavesOf(relation: Relation, medium: Medium, xs: Float64Array, ys: Float64Array = xs): Waves {
  const x = tabulate(relation, xs);
  const y = ys === xs ? x : tabulate(relation, ys);
  const [frequency, groupX, groupY, absG] = [0, 0, 0, 1].map((value) =>
    new Float64Array(xs.length * ys.length).fill(value),
  );
  const rotation = medium.radius ** -2;
  const { aspect = 1 } = medium;
  const flatness = aspect ** -2;
  const { coriolis, along, across } = x;
  for (let j = 0, at = 0; j < ys.length; j++) {
    const [c, p, q] = [rotation * y.coriolis.values[j], flatness * y.along.values[j], y.across.values[j]];
    const [dc, dp, dq] = [rotation * y.coriolis.slopes[j], flatness * y.along.slopes[j], y.across.slopes[j]];
    for (let i = 0; i < xs.length; i++, at++) {
      frequency[at] = Math.sqrt(coriolis.values[i] * c + along.values[i] * q + across.values[i] * p);
      const half = 0.5 / frequency[at];
      groupX[at] = half * (coriolis.slopes[i] * c + along.slopes[i] * q + across.slopes[i] * p);
      groupY[at] = half * aspect * (coriolis.values[i] * dc + along.values[i] * dq + across.values[i] * dp);
    }
  }
  const waves = { frequency, groupX, groupY, absG };
  applyStepping(waves, medium);
  return waves;
}

/** ωh/c of the continuous equations. */
export function exactFrequency(x: number, y: number, radius: number): number {
  return Math.sqrt(1 / (radius * radius) + x * x + y * y);
}

/** Against the continuous equations, over the same waves. */
export interface Accuracy {
  /** ω_N/ω */
  frequencyRatio: Float64Array;
  /** The part of V_gN along the exact V_g, over V_g. */
  groupVelocity: Float64Array;
  /** The angle from V_g to V_gN, in degrees. */
  direction: Float64Array;
}

export function accuracyOf(waves: Waves, radius: number, xs: Float64Array, ys: Float64Array = xs): Accuracy {
  const [frequencyRatio, groupVelocity, direction] = [0, 1, 2].map(() => new Float64Array(waves.absG.length));
  for (let j = 0, at = 0; j < ys.length; j++) {
    for (let i = 0; i < xs.length; i++, at++) {
      const [x, y] = [xs[i], ys[j]];
      const exact = exactFrequency(x, y, radius);
      const forward = waves.groupX[at] * x + waves.groupY[at] * y;
      const sideways = waves.groupY[at] * x - waves.groupX[at] * y;
      frequencyRatio[at] = waves.frequency[at] / exact;
      groupVelocity[at] = (forward * exact) / (x * x + y * y);
      direction[at] = x + y > 0 ? (180 / Math.PI) * Math.atan2(sideways, forward) : NaN;
    }
  }
  return { frequencyRatio, groupVelocity, direction };
}

const AREA_SAMPLES = 200;
const MIDPOINTS = new Float64Array(AREA_SAMPLES).map((_, i) => ((i + 0.5) * Math.PI) / AREA_SAMPLES);

/** The percentage of the square (0, π)² in which the frequency is right to within `tolerance`. */
export function areaWithin(relation: Relation, medium: Medium, tolerance: number): number {
  const { coriolis, along, across } = tabulate(relation, MIDPOINTS);
  const [c, p, q] = [coriolis.values, along.values, across.values];
  const rotation = medium.radius ** -2;
  const stepped = steppedFrequency(medium, AREA_SAMPLES);
  const row = new Float64Array(AREA_SAMPLES);
  let count = 0;
  // The relation is symmetric about the diagonal, so half of the square is enough.
  for (let j = 0; j < AREA_SAMPLES; j++) {
    for (let i = 0; i <= j; i++) row[i] = Math.sqrt(rotation * c[i] * c[j] + p[i] * q[j] + p[j] * q[i]);
    stepped?.(row, j + 1);
    for (let i = 0; i <= j; i++) {
      const exact = exactFrequency(MIDPOINTS[i], MIDPOINTS[j], medium.radius);
      if (Math.abs(row[i] - exact) < tolerance * exact) count += i < j ? 2 : 1;
    }
  }
  return (100 * count) / AREA_SAMPLES ** 2;
}

/** Turns the first `count` of some frequencies, in place, into those that the integrator gives. */
function steppedFrequency(
  { stepping }: Medium,
  most: number,
): ((row: Float64Array, count: number) => void) | null {
  if (!stepping) return null;
  const [root] = rootsOf(stepping.integrator);
  const [z, factor, slope] = [0, 1, 2].map(() => complexValues(most));
  return (row, count) => {
    for (let i = 0; i < count; i++) z.im[i] = -stepping.cfl * row[i];
    root(z, factor, slope);
    for (let i = 0; i < count; i++) row[i] = -Math.atan2(factor.im[i], factor.re[i]) / stepping.cfl;
  };
}

/** The first X at which a wave along the x axis carries its energy backwards, with exact time. */
export function qWaveOnset({ coriolis, along, across }: Relation, radius: number): number | null {
  const [c, q] = [coriolis(0).value / radius ** 2, across(0).value];
  return firstWhere((kh) => coriolis(kh).slope * c + along(kh).slope * q < -1e-9);
}

const SURVEY = evenlySpaced([0, Math.PI], 65);

/** The highest ωh/c on the grid. */
export function highestFrequency(relation: Relation, { radius, aspect }: Medium): number {
  return wavesOf(relation, { radius, aspect }, SURVEY).frequency.reduce((a, b) => Math.max(a, b));
}

const OSCILLATIONS = evenlySpaced([0, 20], 401);

/** The largest ω dt up to which no root of the integrator grows: 2√2 for RK4. Infinite if there is none. */
export function oscillationLimit(integrator: Integrator): number {
  const roots = rootsOf(integrator);
  const [z, factor, slope] = [0, 1, 2].map(() => complexValues(1));
  const grows = (angle: number): boolean =>
    roots.some((root) => {
      z.im[0] = -angle;
      root(z, factor, slope);
      return Math.hypot(factor.re[0], factor.im[0]) > UNSTABLE;
    });
  const first = OSCILLATIONS.findIndex(grows);
  if (first < 0) return Infinity;
  // Growth from the first sample on is that of Euler, RK2 or AB2, which no step removes.
  return first < 2 ? 0 : bisect(grows, OSCILLATIONS[first - 1], OSCILLATIONS[first]);
}
