/** A line's plan as a row program, for the SIMD kernel. */
import { ProgramBuilder, type RowProgram, type Weighted } from "../../numerics/kernels/program.ts";
import { emitSolve } from "../../numerics/kernels/solves.ts";
import type { LinePlan } from "./plan.ts";

function rightSidesOf({ stencils, edges, from, to }: LinePlan, size: number): Weighted[][] {
  const sides = new Array<Weighted[]>(size);
  stencils.forEach(({ offsets, weights }, index) => {
    const taps = Array.from(offsets, (offset, tap) => [weights[tap], offset]);
    for (let node = from; node < to; node++) {
      sides[node * stencils.length + index] = taps.map(([weight, offset]) => [weight, node + offset]);
    }
  });
  for (const { row, nodes, weights } of edges) {
    sides[row] = Array.from(weights, (weight, tap) => [weight, nodes[tap]]);
  }
  return sides;
}

/** The program gives `components` of the solution, at all nodes but the `margin` at each end. */
export function programOf(
  plan: LinePlan,
  components: readonly number[],
  margin: number = 0,
  anyOrder: boolean = false,
): RowProgram {
  const { nodes, band, cyclic } = plan;
  const block = plan.derivatives.length;
  const builder = new ProgramBuilder(nodes);
  const sides = rightSidesOf(plan, nodes * block);
  const solution = band ? emitSolve(builder, band, cyclic, sides) : sides.map((terms) => builder.sum(terms));
  return builder.finish(
    components.map((component) =>
      Array.from({ length: nodes - 2 * margin }, (_, node) => solution[(margin + node) * block + component]),
    ),
    anyOrder,
  );
}
