import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { Ends } from "../../../numerics/trig-transform.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { readEquation, readerOf } from "../equation.ts";
import { ellipticBox, squareSpacing } from "../grid.ts";
import { present, type Solution } from "../present.ts";
import { solveNinePoint } from "./fast-solve.ts";
import { isNinePoint, modeSymbol, ORDERS } from "./methods.ts";
import { dirichletSides, MOST_NODES, type Plane, planeOf } from "./plane.ts";
import { params as declared, type Params } from "./problem.ts";
import { describeResolution, divisorFigure, findResonance } from "./resonance.ts";
import { solveSineSeries } from "./sine-series.ts";
import { leleFigure, ninePointFigure } from "./stencils.ts";

function endsOf({ method, sides: { left, right, bottom, top } }: Params): Ends[] {
  const neumann = [
    [left, right],
    [bottom, top],
  ].map((pair) => pair.map((side) => side === "neumann"));
  const axes = neumann.filter((pair) => pair.includes(true)).length;
  if (axes > 0 && !isNinePoint(method)) {
    throw new InputError(
      "Biazar and Asayesh's sine series covers only Dirichlet sides. For a Neumann side use another method.",
    );
  }
  if (axes > 1 && method !== "five-point") {
    throw new InputError(
      "This method has no row for a corner between two Neumann sides. Make one of them Dirichlet, or use the five-point method.",
    );
  }
  return neumann.map(([first, last]) => [first ? "even" : "odd", last ? "even" : "odd"]);
}

function checkNabavi({ box, ends }: Plane, k: number): void {
  const kh = k * squareSpacing(box, "Nabavi's method");
  if (kh > Math.PI && ends.flat().includes("even")) {
    throw new InputError(
      `Nabavi's Neumann row needs kh below π, and is singular at 3.31, but kh is ${formatNumber(kh)}. Use more nodes.`,
    );
  }
}

export function start({ params, variables }: Setup<Params>): Simulation {
  const { method, k, closure } = params;
  const box = ellipticBox(params.domain, params.nodes, { most: MOST_NODES });
  const plane = planeOf(box, endsOf(params));
  if (method === "nabavi6") checkNabavi(plane, k);
  const equation = readEquation(params, {
    box,
    read: readerOf(box, { ...variables, k }),
    operator: { xx: 1, yy: 1, u: k * k },
    example: declared.exact.default,
    dirichlet: dirichletSides(plane),
  });
  const symbol = modeSymbol(method, k, plane.spacings);
  const { nearest, smallestDivisor, warnings, inspect } = findResonance(plane, symbol, k);

  const solve = (): Pick<Solution, "u" | "warnings" | "figures"> => {
    if (!isNinePoint(method)) {
      const figures = [leleFigure(method), divisorFigure(plane, symbol, k)];
      return { ...solveSineSeries(plane, equation, { method, k }, inspect), figures };
    }
    const derivatives = method === "nabavi6" ? params.derivatives : "differences";
    const how = { method, k, closure, derivatives, slopes: [params.slopeX, params.slopeY] };
    return {
      u: solveNinePoint(plane, equation, how, inspect),
      figures: [ninePointFigure(how, plane.spacings)],
    };
  };
  const solution = solve();

  const resolution = describeResolution(box, k, nearest);
  const published = method === "nabavi6" && closure === "published" && plane.ends.flat().includes("even");
  return present({
    ...solution,
    box,
    equation,
    order: published ? 4 : ORDERS[method],
    summary: resolution.summary,
    warnings: [...resolution.warnings, ...warnings, ...(solution.warnings ?? [])],
    values: { nearestResonance: nearest, smallestDivisor },
  });
}
