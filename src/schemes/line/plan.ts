/**
 * A system and a line length, compiled to plain data. A kernel executes it in three steps: form the right
 * side, solve the band, correct for the periodic corners. The plan knows neither the spacing nor the data.
 */
import type { BandFactors } from "../../numerics/band.ts";
import { cyclicCorrection, type Corner, type CyclicCorrection } from "../../numerics/cyclic.ts";
import type { Solved } from "../scheme.ts";
import { factorLeftSide, layOut, singularLine, type Boundary, type Layout, type Row } from "./layout.ts";

/** The nonzero weights of a right side, in the order that every kernel adds them. */
export interface Stencil {
  offsets: Int32Array;
  weights: Float64Array;
}

/** The right side of a row near an end: a closure, or a stencil that wraps around. */
export interface EdgeRow {
  row: number;
  nodes: Int32Array;
  weights: Float64Array;
}

export interface LinePlan {
  nodes: number;
  /** The solution holds h^d f^(d) for each of these orders in turn, node after node. */
  derivatives: readonly number[];
  /** One for each row of the nodes from `from` to before `to`; `edges` covers the other nodes. */
  stencils: Stencil[];
  from: number;
  to: number;
  edges: EdgeRow[];
  /** Null for an explicit scheme. */
  band: BandFactors | null;
  cyclic: CyclicCorrection | null;
}

/** By size, so that opposite weights follow each other and a central difference of a constant is exactly zero. */
function stencilOf({ inputs }: Row): Stencil {
  const taps = inputs
    .filter(({ weight }) => weight !== 0)
    .sort((a, b) => Math.abs(a.weight) - Math.abs(b.weight));
  return {
    offsets: Int32Array.from(taps, ({ offset }) => offset),
    weights: Float64Array.from(taps, ({ weight }) => weight),
  };
}

function edgesOf({ nodes, block, from, to, rowsAt }: Layout): { edges: EdgeRow[]; corners: Corner[] } {
  const wrap = (index: number, size: number): number => ((index % size) + size) % size;
  const edges: EdgeRow[] = [];
  const corners: Corner[] = [];
  for (let count = 0; count < nodes - (to - from); count++) {
    const node = count < from ? count : to + count - from;
    rowsAt(node).forEach((relation, index) => {
      const row = node * block + index;
      const { offsets, weights } = stencilOf(relation);
      edges.push({ row, nodes: offsets.map((offset) => wrap(node + offset, nodes)), weights });
      for (const { offset, column, weight } of relation.outputs) {
        if (node + offset >= 0 && node + offset < nodes) continue;
        corners.push({ row, column: wrap(node * block + column, nodes * block), value: weight });
      }
    });
  }
  return { edges, corners };
}

export function planLine(solved: Solved, nodes: number, boundary: Boundary, allowShort?: boolean): LinePlan {
  const layout = layOut(solved, nodes, boundary, allowShort);
  const { from, to, interior, below, above } = layout;
  const { edges, corners } = edgesOf(layout);
  // Rows are scaled to a leading coefficient of 1, so a diagonal A is the identity.
  const band = below + above > 0 ? factorLeftSide(layout) : null;
  const cyclic = band && corners.length > 0 ? cyclicCorrection(band, corners) : null;
  if (corners.length > 0 && !cyclic) throw singularLine(layout);
  const { derivatives } = solved.system;
  return { nodes, derivatives, stencils: interior.map(stencilOf), from, to, edges, band, cyclic };
}
