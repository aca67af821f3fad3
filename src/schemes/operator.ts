/** The line operator: a scheme's derivative on a uniform line, in O(n) time and memory. */
import { InputError } from "../input/errors.ts";
import { foldedMap } from "./line/folded.ts";
import { plainMap, readingsOf, requireSpacing, type LineMap } from "./line/kernel.ts";
import { periodicOnly, requireNodes, type Boundary } from "./line/layout.ts";
import { planLine } from "./line/plan.ts";
import { spectralDerivative } from "./line/spectral.ts";
import { onStaggeredLine, type Destination } from "./line/stagger.ts";
import { formationOf, type Scheme, type Solved } from "./scheme.ts";

export interface Line {
  /** Both ends of a bounded line; the distinct points of a periodic one. */
  nodes: number;
  boundary: Boundary;
  spacing: number;
  /** The form for a negative speed: stencil and closures reflected. */
  mirrored?: boolean;
  /** Lets a periodic line be shorter than the stencil, which then wraps around it more than once. */
  allowShort?: boolean;
  /** For a staggered scheme, where the results lie. The midpoint after node j has index j. */
  to?: Destination;
}

export interface LineOptions extends Line {
  /** 0 is the relation for g: a filter or an interpolation. */
  derivative?: 0 | 1 | 2;
}

export interface LineOperator {
  /** Allocates nothing. `output` may be `input`. */
  apply(input: Float64Array, output: Float64Array): void;
}

export interface PairOperator {
  apply(input: Float64Array, first: Float64Array, second: Float64Array): void;
}

const MOST_DENSE_NODES = 4096;

function mapOf(given: Solved, components: readonly number[], line: Line): LineMap {
  const solved = onStaggeredLine(given, line.to);
  const { nodes, boundary, spacing, allowShort } = line;
  const readings = readingsOf(solved.system, components, spacing);
  const map =
    foldedMap(solved, line, readings) ?? plainMap(planLine(solved, nodes, boundary, allowShort), readings);
  requireSpacing(spacing);
  return map;
}

export function lineOperator(scheme: Scheme, options: LineOptions): LineOperator {
  const { nodes, boundary, spacing, mirrored, derivative = 1 } = options;
  const formation = formationOf(scheme, derivative, mirrored);
  if (formation.kind === "twice") {
    const first = lineOperator(scheme, { ...options, derivative: 1 });
    return {
      apply(input: Float64Array, output: Float64Array): void {
        first.apply(input, output);
        first.apply(output, output);
      },
    };
  }
  if (formation.kind === "spectral") {
    if (boundary === "bounded") throw periodicOnly();
    requireNodes(scheme.label, nodes, 2);
    requireSpacing(spacing);
    return { apply: spectralDerivative(nodes, spacing, derivative, options.to) };
  }
  const map = mapOf(formation, [formation.component], options);
  const results: Float64Array[] = [];
  return {
    apply(input: Float64Array, output: Float64Array): void {
      results[0] = output;
      map(input, results);
    },
  };
}

/** Makes a pair from one solve with two results if the scheme is combined, else from two operators. */
export function pairOf(
  scheme: Scheme,
  mirrored: boolean | undefined,
  together: (solved: Solved, components: number[]) => LineMap,
  apart: (derivative: 1 | 2) => LineOperator,
): PairOperator {
  const formation = formationOf(scheme, 1, mirrored);
  if (scheme.second === "own" && formation.kind === "system" && formation.system.derivatives.includes(2)) {
    const map = together(formation, [formation.component, formation.component + 1]);
    const results: Float64Array[] = [];
    return {
      apply(input: Float64Array, first: Float64Array, second: Float64Array): void {
        results[0] = first;
        results[1] = second;
        map(input, results);
      },
    };
  }
  const twice = scheme.second === "twice";
  const slope = apart(1);
  const curvature = twice ? slope : apart(2);
  return {
    apply(input: Float64Array, first: Float64Array, second: Float64Array): void {
      slope.apply(input, first);
      curvature.apply(twice ? first : input, second);
    },
  };
}

/** Both derivatives: from one solve for a combined scheme, else from two. The three arrays must differ. */
export function pairOperator(scheme: Scheme, line: Line): PairOperator {
  return pairOf(
    scheme,
    line.mirrored,
    (solved, components) => mapOf(solved, components, line),
    (derivative) => lineOperator(scheme, { ...line, derivative }),
  );
}

/** The operator as dense rows, spacing included: derivative[j] = sum over l of matrix[j][l] f[l]. */
export function operatorMatrix(scheme: Scheme, options: LineOptions): Float64Array[] {
  const { nodes } = options;
  if (nodes > MOST_DENSE_NODES) {
    throw new InputError(`A dense matrix may have ${MOST_DENSE_NODES} nodes, not ${nodes}. Use fewer nodes.`);
  }
  const operator = lineOperator(scheme, options);
  const matrix = Array.from({ length: nodes }, () => new Float64Array(nodes));
  const response = new Float64Array(nodes);
  for (let column = 0; column < nodes; column++) {
    response.fill(0);
    response[column] = 1;
    operator.apply(response, response);
    for (let row = 0; row < nodes; row++) matrix[row][column] = response[row];
  }
  return matrix;
}
