/** How every elliptic problem shows its result. */
import type { Figure, LineFigure } from "../../figures/figure.ts";
import type { View } from "../../figures/film.ts";
import { formatNumber } from "../../figures/notation.ts";
import { InputError } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import { axesOf, type Box } from "../box.ts";
import { errorsOf, maxNorm } from "../norms.ts";
import { Divergence, finiteOrNull, type Simulation, solved } from "../simulation.ts";
import { scalarViews } from "../waves/scalar-field.ts";
import type { Equation } from "./equation.ts";

/** The course of an iteration. */
export interface Iteration {
  /** Plain text, such as "Multigrid". */
  name: string;
  /** Relative to the first, one for each iteration and one for the start. */
  residuals: ArrayLike<number>;
  converged: boolean;
  /** A sentence of plain text on what to try if it has not converged. */
  remedy: string;
}

/** One more field, with a tab of its own. It goes into `data` under its id. */
export interface ExtraField {
  id: string;
  /** Both in notation. */
  title: string;
  label: string;
  values: Float64Array;
}

export interface Solution {
  box: Box;
  /** At every node, the boundary included. */
  u: Float64Array;
  equation: Pick<Equation, "exact" | "warnings">;
  /** The method's formal order, for the convergence cell. */
  order?: number;
  /** How it was solved, in notation. The sentence on the error is added. */
  summary: string;
  warnings?: string[];
  values?: JsonObject;
  fields?: ExtraField[];
  /** Such as a stencil. */
  figures?: Figure[];
  iteration?: Iteration;
}

function residualFigure({ name, residuals }: Iteration): LineFigure {
  const y = Float64Array.from(residuals, (residual) =>
    residual > 0 && residual < Infinity ? residual : NaN,
  );
  const style = y.length > 40 ? "line" : "line-points";
  return {
    kind: "lines",
    id: "residual",
    title: "Residual",
    x: { label: "Iteration" },
    y: { label: "Relative residual", log: true },
    series: [{ label: name, x: y.map((_, step) => step), y, style }],
  };
}

function courseOf({ residuals }: Iteration): { iterations: number; residual: number } {
  return { iterations: residuals.length - 1, residual: residuals[residuals.length - 1] };
}

/** A run with no field and no error to show: only the residuals and what to do. */
function stalled(box: Box, iteration: Iteration, warnings: string[]): Simulation {
  const course = courseOf(iteration);
  const reached = Number.isFinite(course.residual)
    ? `stalled at a relative residual of ${formatNumber(course.residual, 2)}`
    : "blew up";
  const figures = [residualFigure(iteration)];
  return {
    ...solved(box.grid, [], { values: finiteOrNull(course), data: {}, summary: "", figures }),
    warnings,
    pace: { time: 0, step: course.iterations, progress: 0, finished: false },
    step(): never {
      throw new Divergence(`${iteration.name} ${reached}, so no solution is shown. ${iteration.remedy}`);
    },
  };
}

function viewOf({ lines, coordinates }: Box, { id, title, label }: ExtraField): View {
  if (lines.length > 1)
    return { kind: "field", id, title, label, field: id, coordinates, scale: { type: "diverging" } };
  const x = { label: "$x$", range: lines[0].domain };
  return { kind: "profile", id, title, coordinate: "x", x, y: { label }, curves: [{ name: id }] };
}

export function present(solution: Solution): Simulation {
  const { box, u, equation, iteration, order, fields = [], figures = [] } = solution;
  const warnings = [...equation.warnings, ...(solution.warnings ?? [])];
  if (iteration && !iteration.converged) return stalled(box, iteration, warnings);
  if (!Number.isFinite(maxNorm(u)))
    throw new InputError("The solution overflows. Scale down the source, the boundary data or the domain.");

  const exact = equation.exact?.sample(...axesOf(box));
  const errors = exact && errorsOf(u, exact);
  const verdict = errors
    ? `The largest error of $u$ is ${formatNumber(errors.maxError, 3)}.`
    : "No exact solution is given, so there is no error to show.";
  const views = [
    ...scalarViews(box, u, exact !== undefined).filter(({ kind }) => kind !== "space-time"),
    ...fields.map((field) => viewOf(box, field)),
  ];
  const simulation = solved(box.grid, views, {
    values: {
      ...finiteOrNull({ maxError: errors?.maxError ?? NaN, rmsError: errors?.rmsError ?? NaN }),
      ...(order !== undefined && { order }),
      ...(iteration && finiteOrNull(courseOf(iteration))),
      ...solution.values,
    },
    data: {
      ...Object.fromEntries(Object.entries(box.grid).map(([name, x]) => [name, x.slice()])),
      u,
      ...(errors && { error: errors.error }),
      ...(exact && box.lines.length === 1 && { exact }),
      ...Object.fromEntries(fields.map(({ id, values }) => [id, values])),
    },
    summary: `${solution.summary} ${verdict}`.trim(),
    figures: iteration ? [...figures, residualFigure(iteration)] : figures,
  });
  return { ...simulation, warnings };
}
