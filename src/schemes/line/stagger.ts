/**
 * Staggered relations on a line. The midpoint after node j is stored at index j, so moving the inputs by half a
 * spacing leaves an ordinary system, which every kernel can execute. A bounded line has one midpoint fewer than
 * nodes: the last entry of a line of midpoints is never read, and is written as zero.
 */
import { InputError } from "../../input/errors.ts";
import { leadingTerm, type Relation, type Solved } from "../scheme.ts";

/** Where the results lie. The inputs lie on the other set of points. */
export type Destination = "midpoints" | "nodes";

function indexed({ terms, rounded }: Relation, to: Destination, name: string): Relation {
  // A relation may be written about either set of points.
  const origin = Math.abs(leadingTerm(terms).offset % 1);
  const shift = to === "midpoints" ? 0.5 : -0.5;
  const moved = terms.map((term) => ({
    ...term,
    offset: term.offset - origin + (term.role === "input" ? shift : 0),
  }));
  if (moved.every(({ offset }) => Number.isInteger(offset))) return { terms: moved, rounded };
  throw new InputError(
    `${name} does not lead from nodes to midpoints. Put every value of f half a spacing from the results, ` +
      "as in f'[0] = (f[1/2] - f[-1/2])/h.",
  );
}

/** Closure rows count from the first and the last of the points where the results lie. */
export function onStaggeredLine(solved: Solved, to: Destination | undefined): Solved {
  if (!to) return solved;
  const { system, name } = solved;
  const move = (rows: readonly Relation[]): Relation[] => rows.map((row) => indexed(row, to, name));
  const interior = move(system.interior);
  const right = system.right.map(move);
  if (to === "midpoints") {
    right.unshift(
      interior.map(({ terms }) => ({ terms: [{ ...leadingTerm(terms), offset: 0 }], rounded: false })),
    );
  }
  return {
    ...solved,
    system: { derivatives: system.derivatives, interior, left: system.left.map(move), right },
  };
}
