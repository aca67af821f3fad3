/** Global spectral analysis at every node of a bounded line, which may be stretched; Sagaut et al., section 7.1. */
import { bisect } from "../numerics/bisection.ts";
import { formationOf, type Scheme } from "../schemes/scheme.ts";
import type { SymbolFunction } from "../schemes/symbol.ts";
import { meanSymbol } from "../schemes/symmetrised.ts";
import { chartOf, type Chart } from "./chart.ts";
import type { Pair } from "./pair.ts";
import { peakOf } from "./scan.ts";
import { cleanSymbol } from "./wavenumber.ts";

/** The two symmetrised forms are those of `schemes/symmetrised.ts`. */
export type Symmetry = "none" | "chart" | "solver";

export interface LineSymbols {
  /** One for each node. Those out of reach of both ends are `interior` itself. */
  nodal: SymbolFunction[];
  interior: SymbolFunction;
}

const PROBES = [0.5, 1.5, 2.5, 3];
/** An end whose trace in a node's symbol is below this can no longer be told from round-off. */
const NO_TRACE = 1e-13;

function sweptSymbols(scheme: Scheme, nodes: number, mirrored: boolean): LineSymbols {
  const interior = cleanSymbol(scheme, { derivative: 1, mirrored });
  const formation = formationOf(scheme, 1);
  const closed =
    formation.kind === "system" ? Math.max(formation.system.left.length, formation.system.right.length) : 0;
  const isInterior = (symbol: SymbolFunction): boolean =>
    PROBES.every(
      (kh) => Math.hypot(symbol(kh).re - interior(kh).re, symbol(kh).im - interior(kh).im) < NO_TRACE,
    );
  const nodal = Array.from({ length: nodes }, () => interior);
  for (let depth = 0; 2 * depth < nodes; depth++) {
    const ends = [depth, nodes - 1 - depth];
    for (const index of ends) {
      nodal[index] = cleanSymbol(scheme, { derivative: 1, mirrored, line: { nodes, node: index + 1 } });
    }
    if (depth >= closed && ends.every((index) => isInterior(nodal[index]))) break;
  }
  return { nodal, interior };
}

export function lineSymbolsOf(scheme: Scheme, nodes: number, symmetry: Symmetry): LineSymbols {
  const own = sweptSymbols(scheme, nodes, false);
  if (symmetry === "none") return own;
  const other =
    symmetry === "chart" ? { ...own, nodal: own.nodal.toReversed() } : sweptSymbols(scheme, nodes, true);
  const interior = meanSymbol(own.interior, other.interior);
  const nodal = own.nodal.map((symbol, index) =>
    symbol === own.interior && other.nodal[index] === other.interior
      ? interior
      : meanSymbol(symbol, other.nodal[index]),
  );
  return { nodal, interior };
}

/**
 * The chart of each node's pair at that node's N_c, with the node varying fastest. |G| is the larger of a three-level
 * integrator's two; the speeds are those of its physical root.
 */
export function nodeChartOf(pairs: readonly Pair[], cfls: Float64Array, khs: Float64Array): Chart {
  const nodes = pairs.length;
  const [absG, phaseSpeed, groupVelocity] = [0, 1, 2].map(() => new Float64Array(nodes * khs.length));
  // Neighbours that share a symbol make one chart over their Courant numbers.
  for (let from = 0, to = 1; from < nodes; from = to++) {
    const pair = pairs[from];
    while (to < nodes && pairs[to].convection === pair.convection) to++;
    const [physical, numerical = physical] = pair.roots.map((_, mode) =>
      chartOf(pair, cfls.subarray(from, to), khs, { mode }),
    );
    for (let row = 0, read = 0; row < khs.length; row++) {
      for (let at = row * nodes + from; at < row * nodes + to; at++, read++) {
        absG[at] = Math.max(physical.absG[read], numerical.absG[read]);
        phaseSpeed[at] = physical.phaseSpeed[read];
        groupVelocity[at] = physical.groupVelocity[read];
      }
    }
  }
  return { absG, phaseSpeed, groupVelocity };
}

export interface Ray {
  /** Counted from 1. The turning points lie between nodes. */
  nodes: Float64Array;
  /** The two waves of that frequency at each place; NaN where the cell is too wide to hold one. */
  forward: Float64Array;
  backward: Float64Array;
  /** The first place downstream at which the two meet, or null if the wave gets through. */
  turningNode: number | null;
}

/** A wave keeps its frequency as it crosses a stretched grid, so k_eq = Im S(kh)/h stays fixed while kh changes. */
export function rayOf(symbol: SymbolFunction, spacings: Float64Array, node: number, kh: number): Ray {
  const peak = peakOf((wave) => symbol(wave).im);
  const wanted = spacings.map((spacing) => (symbol(kh).im * spacing) / spacings[node - 1]);
  const points: [node: number, forward: number, backward: number][] = [];
  let turningNode: number | null = null;
  wanted.forEach((level, index) => {
    const fits = level <= peak.value;
    if (index > 0 && fits !== wanted[index - 1] <= peak.value) {
      const turn = index + (peak.value - wanted[index - 1]) / (level - wanted[index - 1]);
      points.push([turn, peak.kh, peak.kh]);
      if (turn >= node) turningNode ??= turn;
    }
    const waveTowards = (end: number): number =>
      fits ? bisect((wave) => symbol(wave).im >= level, end, peak.kh) : NaN;
    points.push([index + 1, waveTowards(0), waveTowards(Math.PI)]);
  });
  const [nodes, forward, backward] = [0, 1, 2].map((part) =>
    Float64Array.from(points, (point) => point[part]),
  );
  return { nodes, forward, backward, turningNode };
}
