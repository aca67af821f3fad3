/**
 * The system is tridiagonal, but it is solved mode by mode: elimination would lose two digits for each tenfold
 * refinement, and would not show which mode resonates.
 */
import { type Ends, trigTransform } from "../../../numerics/trig-transform.ts";
import type { Line } from "../../line.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { boundaryField, type Equation, readEquation, readerOf, type SideFilter } from "../equation.ts";
import { ellipticBox } from "../grid.ts";
import { isSingular } from "../helmholtz-2d/fast-solve.ts";
import { describeResolution, findResonance } from "../helmholtz-2d/resonance.ts";
import { present } from "../present.ts";
import type { Smooth } from "../smooth.ts";
import { leftSide, modeSymbol, ORDERS, stencilFigure, type Triple, weightsOf } from "./methods.ts";
import { params as declared, type Params } from "./problem.ts";

const MOST_NODES = 2 ** 18 + 1;

/** At each of `x` but its ends, the sum over j of triple j applied to h^m times derivative m of f, with m = lowest + 2j. */
function weighted(source: Smooth, triples: Triple[], lowest: number, x: number[], h: number): Float64Array {
  const [centre, beside] = [0, 1].map((place) => {
    const terms = triples.map((triple, index): [string, number] => {
      const derivative = lowest + 2 * index;
      return ["x".repeat(derivative), triple[place] * h ** derivative];
    });
    return source.apply(Object.fromEntries(terms), "The source or a derivative of it, from");
  });
  const around = beside.sample(x);
  return centre.sample(x.slice(1, -1)).map((value, node) => value + around[node] + around[node + 2]);
}

/** What the ghost node beyond the left end adds to that end's row. Beyond the right end it has the other sign. */
function ghostTerm(
  equation: Equation,
  { method, k, closure, slopeX }: Params,
  at: number,
  h: number,
): number {
  const { slope, ghost } = weightsOf(method, k * h);
  const [, neighbour] = leftSide(method, k * h);
  const triples = ghost.map(([centre, beside], index): Triple => {
    // Eq. (25) leaves the neighbour's weight off three terms, which costs no order.
    if (method !== "order8" || closure !== "published") return [neighbour * centre, neighbour * beside];
    return [centre, index === 0 ? neighbour * beside : beside];
  });
  const [given] = equation.slope(slopeX, "x").sample([at]);
  return (
    (2 * neighbour * slope * given) / h + weighted(equation.source, triples, 1, [at - h, at, at + h], h)[0]
  );
}

/** Over h², at the nodes that are solved for. `known` holds the Dirichlet values. */
function rightSide(
  { x, spacing: h }: Line,
  equation: Equation,
  params: Params,
  known: Float64Array,
): Float64Array {
  const { method, k, sides } = params;
  const [left, right] = [sides.left === "neumann", sides.right === "neumann"];
  const last = x.length - 1;
  const reach = [...(left ? [x[0] - h] : []), ...x, ...(right ? [x[last] + h] : [])];
  const side = new Float64Array(x.length);
  side.set(weighted(equation.source, weightsOf(method, k * h).source, 0, reach, h), left ? 0 : 1);
  const neighbour = leftSide(method, k * h)[1] / h ** 2;
  if (left) side[0] += ghostTerm(equation, params, x[0], h);
  else side[1] -= neighbour * known[0];
  if (right) side[last] -= ghostTerm(equation, params, x[last], h);
  else side[last - 1] -= neighbour * known[last];
  return side;
}

export function start({ params, variables }: Setup<Params>): Simulation {
  const { method, k, sides } = params;
  const box = ellipticBox([params.domain], [params.nodes], { most: MOST_NODES });
  const [line] = box.lines;
  const ends: Ends = [sides.left === "neumann" ? "even" : "odd", sides.right === "neumann" ? "even" : "odd"];
  const dirichlet: SideFilter = (_, end) => ends[Number(end === "last")] === "odd";
  const equation = readEquation(params, {
    box,
    read: readerOf(box, { ...variables, k }),
    operator: { xx: 1, u: k * k },
    example: declared.exact.default,
    dirichlet,
  });
  const transform = trigTransform(box.shape, [ends]);
  const symbol = modeSymbol(method, k, line.spacing);
  const { nearest, smallestDivisor, warnings, inspect } = findResonance({ box, transform }, symbol, k);

  const u = boundaryField(box, equation.boundary, dirichlet);
  const side = rightSide(line, equation, params, u);
  const [[first], [angles]] = [transform.first, transform.angles];
  transform.forward(side);
  inspect(side);
  angles.forEach((angle, mode) => {
    const divisor = symbol.combine(symbol.factor(angle), 0);
    side[first + mode] = isSingular(divisor, k) ? 0 : side[first + mode] / divisor;
  });
  transform.inverse(side);
  u.set(side.subarray(first, first + angles.length), first);

  const resolution = describeResolution(box, k, nearest);
  return present({
    box,
    u,
    equation,
    order: ORDERS[method],
    // A rival shares its grid with the first method, which has described it.
    summary: params.rivals[method] ? "" : resolution.summary,
    warnings: [...resolution.warnings, ...warnings],
    values: { nearestResonance: nearest, smallestDivisor },
    figures: [stencilFigure(method, k * line.spacing)],
  });
}
