/**
 * A system and a line length, compiled to plain data. A kernel executes it in three steps: form the right
 * side, solve the band, correct for the periodic corners. The plan knows neither the spacing nor the data.
 */
import type { BandFactors } from "../../numerics/band.ts";
import { cyclicCorrection, type Corner, type CyclicCorrection } from "../../numerics/cyclic.ts";
import type { Solved } from "../scheme.ts";
import { factorLeftSide, layOut, singularLine, type Boundary, type Layout, type Row } from "./layout.ts";

/** Weights for the consecutive nodes from `offset` on. */
export interface Stencil {
  offset: number;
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

function stencilOf({ inputs }: Row): Stencil {
  if (inputs.length === 0) return { offset: 0, weights: new Float64Array(0) };
  const offsets = inputs.map(({ offset }) => offset);
  const first = Math.min(...offsets);
  const weights = new Float64Array(Math.max(...offsets) - first + 1);
  for (const { offset, weight } of inputs) weights[offset - first] = weight;
  return { offset: first, weights };
}

function edgesOf({ nodes, block, from, to, rowsAt }: Layout): { edges: EdgeRow[]; corners: Corner[] } {
  const wrap = (index: number, size: number): number => ((index % size) + size) % size;
  const edges: EdgeRow[] = [];
  const corners: Corner[] = [];
  for (let count = 0; count < nodes - (to - from); count++) {
    const node = count < from ? count : to + count - from;
    rowsAt(node).forEach(({ inputs, outputs }, index) => {
      const row = node * block + index;
      edges.push({
        row,
        nodes: Int32Array.from(inputs, ({ offset }) => wrap(node + offset, nodes)),
        weights: Float64Array.from(inputs, ({ weight }) => weight),
      });
      for (const { offset, column, weight } of outputs) {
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
