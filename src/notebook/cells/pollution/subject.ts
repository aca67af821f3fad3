/** The Helmholtz problem on a line or a rectangle, as a sweep over k sees it. */
import { commonDivisor } from "../../../analysis/measured-symbol.ts";
import type { HelmholtzSymbol } from "../../../analysis/numerical-wavenumber.ts";
import type { Range } from "../../../figures/figure.ts";
import { InputError } from "../../../input/errors.ts";
import { readOptions } from "../../../input/options.ts";
import type { Named } from "../../../numerics/expression/formula.ts";
import { modeSymbol } from "../../../problems/elliptic/helmholtz-1d/methods.ts";
import {
  params as line,
  type Method as LineMethod,
} from "../../../problems/elliptic/helmholtz-1d/problem.ts";
import { start as startLine } from "../../../problems/elliptic/helmholtz-1d/solver.ts";
import { symbolOf } from "../../../problems/elliptic/helmholtz-2d/methods.ts";
import {
  params as plane,
  type Method as PlaneMethod,
} from "../../../problems/elliptic/helmholtz-2d/problem.ts";
import { start as startPlane } from "../../../problems/elliptic/helmholtz-2d/solver.ts";
import type { Simulation } from "../../../problems/simulation.ts";
import { choicesOf, type PollutionValues } from "./cell.ts";

export interface Entrant {
  key: string;
  label: string;
  symbol: HelmholtzSymbol;
  start(k: number): Simulation;
}

export interface Axis {
  length: number;
  cells: number;
  /** The longest mode, in half waves: 1 between Dirichlet ends, and a half less for each Neumann end. */
  lowest: number;
}

export interface Subject {
  axes: Axis[];
  entrants: Entrant[];
  cellsAt(k: number): number[];
}

function axisOf([from, to]: Range, nodes: number, ends: string[]): Axis {
  return {
    length: to - from,
    cells: nodes - 1,
    lowest: 1 - ends.filter((end) => end === "neumann").length / 2,
  };
}

/** The coarsest grid with cells of the given shape that has `perWavelength` of them along every axis. */
function refinedCells(axes: Axis[], k: number, perWavelength: number): number[] {
  const shared = axes.length === 1 ? axes[0].cells : commonDivisor(axes[0].cells, axes[1].cells);
  const wanted = axes.map(
    ({ length, cells }) => (perWavelength * k * length * shared) / (2 * Math.PI * cells),
  );
  return axes.map(({ cells }) => (cells / shared) * Math.max(2, Math.ceil(Math.max(...wanted))));
}

function lineSymbol(method: LineMethod): HelmholtzSymbol {
  return (x, _, kh) => {
    const { factor, combine } = modeSymbol(method, kh, 1);
    return combine(factor(x), 0);
  };
}

export function subjectOf(options: PollutionValues, variables: Named): Subject {
  const { dimensions, perWavelength } = options;
  const { methods, ...given } = dimensions === 1 ? options.line : options.plane;
  const chosen = choicesOf(dimensions === 1 ? line : plane).filter(({ value }) => methods[value]);
  if (chosen.length === 0) throw new InputError('No method is switched on. Choose one under "methods".');
  const subject = (
    axes: Axis[],
    entrant: (key: string, nodesAt: (k: number) => number[]) => Omit<Entrant, "key" | "label">,
  ): Subject => {
    const cellsAt = (k: number): number[] =>
      perWavelength === null ? axes.map(({ cells }) => cells) : refinedCells(axes, k, perWavelength);
    const nodesAt = (k: number): number[] => cellsAt(k).map((cells) => cells + 1);
    const entrants = chosen.map(({ value, label }) => ({
      key: String(value),
      label,
      ...entrant(String(value), nodesAt),
    }));
    return { axes, cellsAt, entrants };
  };

  if (dimensions === 1) {
    const params = readOptions(line, given);
    return subject([axisOf(params.domain, params.nodes, Object.values(params.sides))], (key, nodesAt) => {
      const method = key as LineMethod;
      return {
        symbol: lineSymbol(method),
        start: (k) => startLine({ params: { ...params, method, k, nodes: nodesAt(k)[0] }, variables }),
      };
    });
  }
  const params = readOptions(plane, given);
  const { left, right, bottom, top } = params.sides;
  const axes = [
    [left, right],
    [bottom, top],
  ].map((ends, axis) => axisOf(params.domain[axis], params.nodes[axis], ends));
  const [hx, hy] = axes.map(({ length, cells }) => length / cells);
  if (Math.abs(hx / hy - 1) > 1e-9) {
    throw new InputError(
      "The wavenumber by angle is found for square cells. Make the counts of cells proportional to the sides of the domain.",
    );
  }
  return subject(axes, (key, nodesAt) => {
    const method = key as PlaneMethod;
    return {
      symbol: (x, y, kh) => symbolOf(method, x, y, kh),
      start: (k) => startPlane({ params: { ...params, method, k, nodes: nodesAt(k) }, variables }),
    };
  });
}

/** The distinct k in `range` at which the equation is singular, in order. Null if there are more than `most`. */
export function resonancesIn(axes: Axis[], [from, to]: Range, most: number): number[] | null {
  const [across, upward] = axes;
  const found = new Map<string, number>();
  const rows = upward ? (to * upward.length) / Math.PI - upward.lowest : 0;
  // So many rows of modes lie far beyond any grid.
  if (rows > 1e5) return null;
  for (let row = 0; row <= rows; row++) {
    const ky = upward ? ((upward.lowest + row) * Math.PI) / upward.length : 0;
    const below = (Math.sqrt(Math.max(0, from * from - ky * ky)) * across.length) / Math.PI;
    for (let mode = across.lowest + Math.max(0, Math.ceil(below - across.lowest)), count = 0; ; mode++) {
      const k = Math.hypot((mode * Math.PI) / across.length, ky);
      if (k > to) break;
      found.set(k.toPrecision(11), k);
      if (found.size > most || ++count > most) return null;
    }
  }
  return [...found.values()].sort((one, other) => one - other);
}
