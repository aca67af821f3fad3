/** A line's plan as a row program, for the SIMD kernel. */
import { ProgramBuilder, type RowProgram, type Weighted } from "../../numerics/kernels/program.ts";
import { emitBandSolve, emitCyclicCorrection } from "../../numerics/kernels/solves.ts";
import type { LinePlan } from "./plan.ts";

/** Opposite weights follow each other, so that a central difference of a constant is exactly zero. */
function paired(terms: Weighted[]): Weighted[] {
  return terms.sort(([a], [b]) => Math.abs(a) - Math.abs(b));
}

function rightSidesOf({ stencils, edges, from, to }: LinePlan, size: number): Weighted[][] {
  const sides = new Array<Weighted[]>(size);
  stencils.forEach(({ offset, weights }, index) => {
    const taps = paired(Array.from(weights, (weight, tap) => [weight, offset + tap]));
    for (let node = from; node < to; node++) {
      sides[node * stencils.length + index] = taps.map(([weight, tap]) => [weight, node + tap]);
    }
  });
  for (const { row, nodes, weights } of edges) {
    sides[row] = paired(Array.from(weights, (weight, tap) => [weight, nodes[tap]]));
  }
  return sides;
}

/** The program gives `components` of the solution, at all nodes but the `margin` at each end. */
export function programOf(plan: LinePlan, components: readonly number[], margin: number = 0): RowProgram {
  const { nodes, band, cyclic } = plan;
  const block = plan.derivatives.length;
  const builder = new ProgramBuilder(nodes);
  const sides = rightSidesOf(plan, nodes * block);
  const banded = band ? emitBandSolve(builder, band, sides) : sides.map((terms) => builder.sum(terms));
  const solution = cyclic ? emitCyclicCorrection(builder, cyclic, banded) : banded;
  return builder.finish(
    components.map((component) =>
      Array.from({ length: nodes - 2 * margin }, (_, node) => solution[(margin + node) * block + component]),
    ),
  );
}
