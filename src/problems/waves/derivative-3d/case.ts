/** What is to be differentiated, and how a result is judged and shown. Any back end can stand between the two. */
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { requireRoom } from "../../../numerics/workspace.ts";
import { axesOf, type Box, boxFormula, uniformBox } from "../../box.ts";
import { curvaturesOf, gridOf, positionOf } from "../../grids/points.ts";
import { errorsOf } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, solved, type Simulation } from "../../simulation.ts";
import type { Params } from "./problem.ts";

/** The function and the result, in the workspace and out of it; the exact result; and the error. */
const FIELDS_HELD = 6;

export interface DerivativeCase {
  box: Box;
  operator: Params["operator"];
  f: Float64Array;
  exact: Float64Array;
}

export function derivativeCaseOf({ params, variables }: Setup<Params>): DerivativeCase {
  const { operator } = params;
  const box = uniformBox(params.domain, params.nodes, params.boundary === "periodic");
  requireRoom({ shape: box.shape, fields: FIELDS_HELD });
  const axes = axesOf(box);
  const formula = boxFormula(params.function, box, variables);
  const f = formula.sample(...axes);
  const parts = operator === "laplacian" ? curvaturesOf(formula, box) : [formula.derivative(operator)];
  const exact = parts[0].sample(...axes);
  for (const part of parts.slice(1)) part.sample(...axes).forEach((value, node) => (exact[node] += value));
  return { box, operator, f, exact };
}

function viewsOf({ box: { coordinates }, operator }: DerivativeCase): View[] {
  const field = { kind: "field", coordinates } as const;
  const [title, label] =
    operator === "laplacian" ? ["Laplacian", "$∇²f$"] : ["Derivative", `$∂f/∂${operator}$`];
  return [
    {
      ...field,
      id: "derivative",
      title,
      field: "derivative",
      label,
      error: "error",
      scale: { type: "diverging" },
    },
    { ...field, id: "error", title: "Error", field: "error", label: "error", scale: { type: "log" } },
  ];
}

/** Takes over `derivative`. */
export function presentDerivative(problem: DerivativeCase, derivative: Float64Array): Simulation {
  const { box, exact } = problem;
  const { error, maxError, rmsError } = errorsOf(derivative, exact);
  const worst = Math.max(
    0,
    error.findIndex((value) => Math.abs(value) === maxError),
  );
  const where = positionOf(box, worst).map((position) => formatNumber(position, 2));
  return solved(box.grid, viewsOf(problem), {
    values: finiteOrNull({ maxError, rmsError }),
    data: { ...gridOf(box), derivative, error },
    summary: `The largest error is ${formatNumber(maxError, 3)}, at (${where.join(", ")}).`,
  });
}
