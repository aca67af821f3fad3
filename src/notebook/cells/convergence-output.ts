/** The plots, table, values and words of the convergence cell. */
import type { Fit } from "../../analysis/convergence.ts";
import type { Axis, LineFigure, Series, TableFigure } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { extent } from "../../figures/range.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { orderOf as orderInSpace } from "../../schemes/taylor.ts";
import type { Integrator } from "../../time/integrator.ts";
import { orderOf as orderInTime } from "../../time/order.ts";
import type { CellOutput, CellResult } from "../cell.ts";
import { finite } from "./analysis-parts.ts";
import type { Refiner } from "./convergence-runs.ts";
import type { ConvergenceValues } from "./convergence.ts";

type Against = ConvergenceValues["against"];

interface Run {
  nodes: number[];
  part?: CellResult;
}

/** A number that the run does not have is NaN. */
type Row = Run & Record<Against | "error", number>;

export interface Curve {
  key: string;
  label: string;
  scheme?: Scheme;
  /** From coarse to fine. */
  rows: Row[];
  reference?: Run;
  fit: Fit;
  /** Whether the error in time could not be made negligible. */
  limitedByTime: boolean;
}

interface Study {
  options: ConvergenceValues;
  refiner: Refiner;
  curves: Curve[];
  integrator?: Integrator;
  /** Whether steps were shortened to leave the error in space. */
  spaceAlone: boolean;
}

const AXES: Record<Against, Axis> = {
  h: { label: "Spacing $h$", log: true },
  dt: { label: "Time step $Δt$", log: true },
  work: { label: "Work (multiply-adds)", log: true },
  seconds: { label: "Run time (s)", log: true },
};

const column = (rows: Row[], name: Against | "error"): Float64Array =>
  Float64Array.from(rows, (row) => row[name]);
const gridText = ({ nodes }: Run): string => nodes.join(" × ");
const orderText = (order: number): string => order.toFixed(2).replace("-", "−");

function errorSeries({ key, label, rows, fit }: Curve, against: Against): Series {
  return {
    key,
    label: fit.order === null ? label : `${label}: order ${orderText(fit.order)}`,
    style: "line-points",
    x: column(rows, against),
    y: column(rows, "error").map((error) => error || NaN),
  };
}

/** The order between each run and the one before, at the finer of the two. */
function slopeSeries(curve: Curve, against: Against): Series {
  const series = errorSeries(curve, against);
  const steps = column(curve.rows, against === "dt" ? "dt" : "h");
  const slopes = steps.map(
    (step, i) => Math.log(series.y[i - 1] / series.y[i]) / Math.log(steps[i - 1] / step),
  );
  return { ...series, x: series.x.slice(1), y: slopes.slice(1) };
}

function publishedSeries({ options: { published, against }, refiner, curves }: Study): Series[] {
  if (against !== "h" || !published.nodes || !published.errors) return [];
  const { h, nodes } = curves[0].rows[curves[0].rows.length - 1];
  const ends = refiner.endNodes(0);
  const x = Float64Array.from(published.nodes, (count) => (h * (nodes[0] - ends)) / (count - ends));
  return [
    { label: published.label, style: "points", large: true, x, y: Float64Array.from(published.errors) },
  ];
}

function plotsOf(study: Study): LineFigure[] {
  const { options, curves } = study;
  const { against, norm } = options;
  const highest = Math.max(0, ...curves.map(({ fit }) => fit.order ?? 0));
  const series = [...curves.map((curve) => errorSeries(curve, against)), ...publishedSeries(study)];
  const [least, most] = extent(
    series.flatMap(({ x }) => [...x]),
    true,
  );
  // Whole decades would leave much of the plot empty, but one power of ten must show for the ticks to be read.
  const range = [Math.min(least, 10 ** Math.floor(Math.log10(most))) / 1.15, 1.15 * most] as const;
  const plot = { kind: "lines", x: { ...AXES[against], ...(least <= most && { range }) } } as const;
  return [
    {
      ...plot,
      id: "error",
      title: "Error",
      y: { label: norm === "max" ? "Largest error" : "RMS error", log: true },
      series,
    },
    {
      ...plot,
      id: "slope",
      title: "Order from one run to the next",
      y: { label: against === "dt" ? "Order in $Δt$" : "Order in $h$", range: [0, Math.ceil(highest + 1.2)] },
      series: curves.map((curve) => slopeSeries(curve, against)),
    },
  ];
}

function fittedRange({ rows, fit: { used, floored } }: Curve, against: Against): string | null {
  if (used.length === 0) return floored ? "round-off only" : null;
  const ends = [used[0], used[used.length - 1]].map((index) => rows[index]);
  const range =
    against === "dt"
      ? `$Δt$ = ${ends.map(({ dt }) => formatNumber(dt, 2)).join(" to ")}`
      : `${ends.map(({ nodes }) => nodes[0]).join(" to ")} nodes`;
  return floored ? `${range}, then round-off` : range;
}

function tableOf({ options: { against }, curves, integrator }: Study): TableFigure {
  const formal = ({ scheme, rows }: Curve): string | number | null => {
    if (against === "dt") return integrator ? orderInTime(integrator) : null;
    if (scheme) return orderInSpace(scheme) ?? "spectral";
    const stated = rows.map(({ part }) => part?.values.order);
    return stated.find((order) => typeof order === "number") ?? null;
  };
  return {
    kind: "table",
    id: "orders",
    title: "Orders",
    columns: [
      "Scheme",
      "Fitted order",
      against === "dt" ? "Integrator's order" : "Interior order",
      "Fitted over",
      "Finest error",
    ],
    rows: curves.map((curve) => {
      const finest = curve.rows.findLast(({ error }) => Number.isFinite(error));
      const { order } = curve.fit;
      const fitted = order === null ? null : orderText(order);
      const error = finest ? formatNumber(finest.error, 3) : null;
      return {
        key: curve.key,
        cells: [curve.label, fitted, String(formal(curve) ?? "–"), fittedRange(curve, against), error],
      };
    }),
  };
}

function summarise({ options, refiner, curves, spaceAlone }: Study): string {
  const { reference } = curves[0];
  const fit = "Orders are fitted without the coarse start and the round-off floor.";
  if (options.against === "dt") {
    return `Errors are estimated from a run on the same grid with a shorter step, so they are those of time alone. ${fit}`;
  }
  const source = reference
    ? `Errors are estimated from a run on ${gridText(reference)} nodes, at the nodes that the grids share.`
    : "Errors are taken from the exact solution.";
  if (refiner.stepParam === undefined) return `${source} ${fit}`;
  const time = spaceAlone
    ? "Time steps were shortened to leave the error in space alone."
    : "The time step shrinks with the grid, so the integrator can limit the order.";
  return `${source} ${time} ${fit}`;
}

function failuresOf({ label, rows, reference }: Curve): string[] {
  const runs = reference ? [...rows, reference] : rows;
  return (["diverged", "error"] as const).flatMap((status) => {
    const failed = runs.filter(({ part }) => part?.status === status);
    if (failed.length === 0) return [];
    const where = [...new Set(failed.map(gridText))].join(", ");
    const lost =
      reference && failed.includes(reference)
        ? " Without the reference run there are no errors to plot."
        : "";
    const count = `${failed.length} of ${runs.length} runs, on ${where} nodes`;
    return `${label} has no result for ${count}. ${failed[0].part?.message ?? ""}${lost}`;
  });
}

function warningsOf({ options, refiner, curves }: Study): string[] {
  const warnings = curves.flatMap(failuresOf);
  if (options.methods) {
    // What the finest run warns of, such as a resonance, may explain an order.
    warnings.push(...new Set(curves.flatMap(({ rows }) => rows.at(-1)?.part?.warnings ?? [])));
  }
  const limited = curves.filter((curve) => curve.limitedByTime).map(({ label }) => label);
  if (limited.length > 0) {
    warnings.push(
      `The error in time still shows for ${limited.join(" and ")}, even with much shorter steps, so those runs are not fitted. Use an integrator of higher order, or a shorter step to start from.`,
    );
  }
  const namesSpacing = Object.entries(options.params).some(
    ([name, value]) =>
      refiner.problem.params[name].control.type === "expression" &&
      typeof value === "string" &&
      /(?<![\p{L}_])h(?![\p{L}\d_])/u.test(value),
  );
  if (namesSpacing && options.against !== "dt") {
    warnings.push(
      "A formula names the spacing $h$, so each grid solves a different problem, and the error need not fall.",
    );
  }
  return warnings;
}

export function convergenceOutput(study: Study): CellOutput {
  const { curves, options } = study;
  const lists = (name: Against | "error"): (number | null)[][] =>
    curves.map(({ rows }) => rows.map((row) => finite(row[name])));
  const arrays = curves.flatMap(({ key, rows }) =>
    [options.against, "error" as const].map((name): [string, Float64Array] => [
      `${name}.${key}`,
      column(rows, name),
    ]),
  );
  return {
    values: {
      order: curves.map(({ fit }) => fit.order),
      nodes: curves[0].rows.map(({ nodes }) => nodes[0]),
      errors: lists("error"),
      [options.against]: lists(options.against),
      fitted: curves.map(({ fit }) => fit.used),
      statuses: curves.map(({ rows }) => rows.map(({ part }) => part?.status ?? "error")),
      reference: curves[0].reference ? "fine" : "exact",
    },
    data: Object.fromEntries(arrays),
    figures: [...plotsOf(study), tableOf(study)],
    summary: summarise(study),
    warnings: warningsOf(study),
  };
}
