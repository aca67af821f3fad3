/** Whether closures are stable, from the eigenvalues of the operator on short lines. */
import { InputError } from "../input/errors.ts";
import { eigenvaluesOf } from "../numerics/eigenvalues.ts";
import { RecentCache } from "../numerics/recent-cache.ts";
import { fewestNodes, layOut } from "./line/layout.ts";
import { rowMultiplier } from "./line/rows.ts";
import type { Relation, Solved, System } from "./scheme.ts";

export interface Growth {
  /** The largest real part, in units of c/h for convection and ν/h² for diffusion. Infinite if singular. */
  rate: number;
  nodes: number;
  derivative: number;
}

/** A mode that a closure feeds shows on a short line already; two lengths guard against a lucky one. */
const LENGTHS = [20, 37];
/** Wide central stencils come so close to neutral that a mode may start to grow only on a longer line. */
const WIDE = { nodes: 11, lengths: [...LENGTHS, 64, 92] };
const ROUND_OFF = 1e-9;

/** Of u_t = -u_x with the inflow value given, or of u_t = u_xx with both end values given. */
function rateOf(solved: Solved, nodes: number): number {
  const diffuses = solved.system.derivatives[solved.component] === 2;
  const multiply = rowMultiplier(layOut(solved, nodes, "bounded"), solved.component);
  const end = diffuses ? nodes - 1 : nodes;
  const matrix = Array.from({ length: end - 1 }, (_, row) => {
    const weights = multiply(new Float64Array(nodes).fill(1, row + 1, row + 2)).slice(1, end);
    return weights.map((weight) => (Math.abs(weight) < 1e-100 ? 0 : diffuses ? weight : -weight));
  });
  if (!matrix.every((row) => row.every((weight) => Math.abs(weight) < 1e12))) return Infinity;
  const steps = eigenvaluesOf(matrix);
  for (;;) {
    const step = steps.next();
    if (step.done) return Math.max(...step.value.re);
  }
}

function firstGrowth(system: System): Growth | null {
  const fewest = fewestNodes(system, "bounded");
  for (const length of fewest > WIDE.nodes && system.derivatives[0] === 1 ? WIDE.lengths : LENGTHS) {
    const nodes = length + Math.max(0, fewest - 8);
    for (const [component, derivative] of system.derivatives.entries()) {
      if (derivative !== 1 && derivative !== 2) continue;
      try {
        const rate = rateOf({ kind: "system", system, component, name: "" }, nodes);
        if (rate > ROUND_OFF) return { rate, nodes, derivative };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { rate: Infinity, nodes, derivative };
      }
    }
  }
  return null;
}

/** Equal for systems with equal weights, however they were written. */
export function systemKey({ interior, left, right }: System): string {
  const keyOf = (rows: readonly Relation[]): string =>
    rows
      .map(({ terms }) => terms.map((term) => [term.role[0], term.derivative, term.offset, term.coefficient]))
      .join(";");
  return [[interior], left, right].map((part) => part.map(keyOf).join("|")).join("\n");
}

const verdicts = new RecentCache<{ growth: Growth | null }>(256);

/** A growing mode of the system on a bounded line, or null if none is found. */
export function closureGrowth(system: System): Growth | null {
  return verdicts.get(systemKey(system), () => ({ growth: firstGrowth(system) })).growth;
}
