import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { stretchedOperator, stretchLine } from "../../grids/stretching.ts";
import { uniformLine } from "../../line.ts";
import { errorsOf } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { type Simulation, solved } from "../../simulation.ts";
import type { Params } from "./problem.ts";

function viewsOf({ derivative, domain, nodes }: Params, stretched: boolean): View[] {
  // Points show where a stretched grid has put its nodes.
  const style = stretched && nodes <= 200 ? "line-points" : undefined;
  const symbol = derivative === 1 ? "f′" : "f″";
  const profile = { kind: "profile", coordinate: "x", x: { label: "$x$", range: domain } } as const;
  return [
    {
      ...profile,
      id: "derivative",
      title: "Derivative",
      y: { label: `$${symbol}$` },
      curves: [
        { name: "exact", label: "Exact", style: "exact" },
        { name: "derivative", style },
      ],
    },
    {
      ...profile,
      id: "error",
      title: "Error",
      y: { label: `$${symbol} - ${symbol}_{exact}$` },
      curves: [{ name: "error", style }],
    },
  ];
}

export function start({ params, variables, scheme }: MethodSetup<Params, "scheme">): Simulation {
  const { nodes, boundary } = params;
  const line = stretchLine(
    uniformLine(params.domain, nodes, boundary === "periodic"),
    params.mapping,
    variables,
  );
  const { x, spacing } = line;
  const formula = readFormula(params.function, { coordinates: ["x"], values: { h: spacing, ...variables } });
  const f = formula.sample(x);
  const slope = formula.derivative("x");
  const exact = (params.derivative === 1 ? slope : slope.derivative("x")).sample(x);
  const derivative = new Float64Array(nodes);
  stretchedOperator(scheme, line, { derivative: params.derivative }).apply(f, derivative);

  const { error, maxError, rmsError } = errorsOf(derivative, exact);
  const worst = x[error.findIndex((value) => Math.abs(value) === maxError)];
  return solved({ x }, viewsOf(params, line.stretch !== null), {
    values: { maxError, rmsError },
    data: { x, f, derivative, exact, error },
    summary: `The largest error is ${formatNumber(maxError, 3)}, at $x$ = ${formatNumber(worst)}.`,
  });
}
