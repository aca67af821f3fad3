/**
 * A compact derivative on a periodic line that is cut into pieces (Sagaut et al., eqs. 192-194). An explicit stencil
 * gives the derivative at the ends of each piece, and the nodes between are then solved with those ends known.
 */
import { InputError } from "../input/errors.ts";
import { ONE } from "../numerics/fractions.ts";
import { lineOperator, type Line, type LineOperator } from "./operator.ts";
import { formationOf, reachOf, type Relation, type Scheme, type Term } from "./scheme.ts";

export type Weights = readonly Pick<Term, "offset" | "coefficient">[];

const NEGLIGIBLE_WEIGHT = 1e-16;
/** The paper's line. It is lengthened for a scheme whose weights have not died out by its ends. */
const FIRST_LENGTH = 251;
const LAST_LENGTH = 2 ** 14;

function relationOf(scheme: Scheme): Relation {
  const formation = formationOf(scheme, 1);
  if (formation.kind === "system" && formation.system.interior.length === 1)
    return formation.system.interior[0];
  throw new InputError(
    `${scheme.label} cannot be cut into pieces here: that takes one relation for f' alone. Choose one such as oucs3 or lele6.`,
  );
}

/** The scheme as an explicit stencil, to round-off: a row of A⁻¹B. At the cuts, this is the NOHAP closure. */
export function equivalentWeights(scheme: Scheme): Weights {
  relationOf(scheme);
  for (let nodes = FIRST_LENGTH; nodes < LAST_LENGTH; nodes = 2 * nodes + 1) {
    const middle = (nodes - 1) / 2;
    const response = new Float64Array(nodes);
    response[middle] = 1;
    lineOperator(scheme, { nodes, boundary: "periodic", spacing: 1 }).apply(response, response);
    const weights = Array.from(response, (coefficient, node) => ({
      offset: middle - node,
      coefficient,
    })).filter(({ coefficient }) => Math.abs(coefficient) >= NEGLIGIBLE_WEIGHT);
    if (weights.every(({ offset }) => Math.abs(offset) < middle - 1)) return weights;
  }
  throw new InputError(
    `The left side of ${scheme.label} is so nearly singular that no stencil can stand in for it.`,
  );
}

/** A scheme whose input is the right side of this one, or within `depth` of an end the derivative itself. */
function pieceScheme(scheme: Scheme, outputs: Term[], depth: number): Scheme {
  const given: Term = { role: "input", derivative: 0, offset: 0, exact: ONE.neg(), coefficient: -1 };
  const own: Term = { role: "output", derivative: 1, offset: 0, exact: ONE, coefficient: 1 };
  const ends = Array.from({ length: depth }, () => [{ terms: [own, given], rounded: false }]);
  const interior = [{ terms: [...outputs, given], rounded: false }];
  return { ...scheme, systems: [{ derivatives: [1], interior, left: ends, right: ends }] };
}

export interface Split extends Pick<Line, "nodes" | "spacing"> {
  /** The first node of each piece, ascending from 0. */
  cuts: readonly number[];
  closure: Weights;
}

/** Here `output` must not be `input`. */
export function splitOperator(scheme: Scheme, { nodes, spacing, cuts, closure }: Split): LineOperator {
  const { terms } = relationOf(scheme);
  const outputs = terms.filter(({ role }) => role === "output");
  const rightSide = terms
    .filter(({ role }) => role === "input")
    .map(({ offset, coefficient }) => ({ offset, coefficient: -coefficient }));
  const depth = Math.max(1, ...Object.values(reachOf([{ terms: outputs, rounded: false }])));
  const pieces = cuts.map((from, piece) => {
    const length = (cuts[piece + 1] ?? nodes) - from;
    if (length <= 2 * depth) {
      throw new InputError(
        `With ${scheme.label} each piece needs ${2 * depth + 1} nodes. Use more nodes or fewer pieces.`,
      );
    }
    const solver = lineOperator(pieceScheme(scheme, outputs, depth), {
      nodes: length,
      boundary: "bounded",
      spacing,
    });
    return { from, solver, values: new Float64Array(length) };
  });
  return {
    apply(input: Float64Array, output: Float64Array): void {
      for (const { from, solver, values } of pieces) {
        for (let node = 0; node < values.length; node++) {
          let sum = 0;
          for (const { offset, coefficient } of node < depth || node >= values.length - depth
            ? closure
            : rightSide) {
            const at = from + node + offset;
            sum += coefficient * input[at >= 0 && at < nodes ? at : ((at % nodes) + nodes) % nodes];
          }
          values[node] = sum;
        }
        solver.apply(values, values);
        output.set(values, from);
      }
    },
  };
}
