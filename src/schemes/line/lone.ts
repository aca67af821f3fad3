/**
 * SIMD for a workspace that is one short line. The Thomas algorithm is a chain in which each node waits for the last;
 * here the chain is four times shorter, at the price of rounding differently from the other paths.
 */
import { solveBand, type BandFactors } from "../../numerics/band.ts";
import { correctCyclic } from "../../numerics/cyclic.ts";
import type { Engine, Sweep } from "../../numerics/kernels/engine.ts";
import { applyEdges } from "./kernel.ts";
import type { LinePlan } from "./plan.ts";

/** The kernel takes this many nodes at once. */
const BLOCK = 8;
/** Zeros on either side of a work array, where a recurrence looks beyond the line. */
const MARGIN = 2;

/** x[i] = scale(i) r[i] + carry(i) x[i - direction], as the table that `lineRecurrence` reads. */
function tabulate(
  table: Float64Array,
  size: number,
  direction: 1 | -1,
  scale: (node: number) => number,
  carry: (node: number) => number,
): void {
  const pairs = table.length / 8;
  for (let node = 0; node < size; node++) {
    const reaches = (back: number): boolean => node - back * direction >= 0 && node - back * direction < size;
    const carried = (back: number): number =>
      back === 0 ? 1 : reaches(back) ? carry(node - (back - 1) * direction) * carried(back - 1) : 0;
    const at = 8 * (direction === 1 ? node >> 1 : pairs - 1 - (node >> 1)) + (node % 2);
    table[at] = scale(node);
    table[at + 2] = reaches(1) ? carry(node) * scale(node - direction) : 0;
    table[at + 4] = carried(2);
    table[at + 6] = carried(4);
  }
}

/** Solves in place. Null if there is no room. */
function thomas(
  engine: Engine,
  { size, lower, upper, inversePivots }: BandFactors,
  solution: Float64Array,
): (() => void) | null {
  const pairs = Math.ceil(size / 2);
  const [down, up, padded] = [8 * pairs, 8 * pairs, size + 2 * MARGIN].map((length) =>
    engine.reserve(length),
  );
  if (!down || !up || !padded) return null;
  tabulate(
    down,
    size,
    1,
    () => 1,
    (node) => -lower[node - 1],
  );
  tabulate(
    up,
    size,
    -1,
    (node) => inversePivots[node],
    (node) => -upper[node],
  );
  const { lineRecurrence } = engine.kernels;
  const [right, middle, lastPair] = [solution.byteOffset, padded.byteOffset + 8 * MARGIN, 16 * (pairs - 1)];
  const [downward, upward, bytes] = [down.byteOffset, up.byteOffset, down.byteLength];
  const beyond = new Float64Array(solution.buffer, right + 8 * size, 1);
  return () => {
    // An odd line writes one node too many, and a NaN there would outlive the call that made it.
    beyond[0] = 0;
    lineRecurrence(right, middle, 16, downward, downward + bytes);
    lineRecurrence(middle + lastPair, right + lastPair, -16, upward, upward + bytes);
  };
}

/** The sweep takes only arrays that the engine holds. Null for a combined scheme or a very short line. */
export function loneSweep(engine: Engine, plan: LinePlan, scale: number): Sweep | null {
  const { nodes, from, to, band, cyclic, stencils } = plan;
  if (stencils.length > 1 || to - from < BLOCK) return null;
  const [{ offsets, weights }] = stencils;
  const taps = engine.reserve(2 * weights.length);
  const solution = engine.reserve(nodes + 2 * MARGIN)?.subarray(MARGIN, MARGIN + nodes);
  if (!taps || !solution) return null;
  const words = new Int32Array(taps.buffer, taps.byteOffset, 2 * taps.length);
  weights.forEach((weight, tap) => {
    taps[2 * tap] = weight;
    words[4 * tap + 2] = 8 * offsets[tap];
  });
  const tridiagonal =
    band?.below === 1 && band.above === 1 && !band.exchanges ? thomas(engine, band, solution) : null;
  const corners = new Float64Array(cyclic?.columns.length ?? 0);
  const { lineStencil, lineOutput } = engine.kernels;
  const [address, firstTap, tapsEnd] = [
    solution.byteOffset,
    taps.byteOffset,
    taps.byteOffset + taps.byteLength,
  ];
  return (input, outputs, alpha, beta) => {
    lineStencil(input.byteOffset, address, 8 * from, 8 * to, firstTap, tapsEnd);
    applyEdges(plan, input, solution);
    if (tridiagonal) tridiagonal();
    else if (band) solveBand(band, solution);
    if (cyclic) correctCyclic(cyclic, solution, corners);
    lineOutput(outputs[0].byteOffset, address, 8 * nodes, alpha * scale, beta);
  };
}
