/** Spreads the runs over the workers, and redraws the diagram as each comes in. */
import { evenlySpaced } from "../../../analysis/scan.ts";
import type { Axis, Figure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { JsonObject } from "../../../input/json.ts";
import { doubleDiffusive } from "../../../problems/incompressible/double-diffusive/problem.ts";
import { checkParams } from "../../../problems/incompressible/double-diffusive/solver.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { CellContext, CellJob, CellOutput, Part } from "../../cell.ts";
import type { BifurcationValues } from "./cell.ts";

interface Point {
  ratio: number;
  regime: string;
  amplitude: number;
  frequency: number;
  nusselt: number;
  sherwood: number;
  turningPoints: Float64Array;
}

/** Each series of the diagram, and the regimes in it. */
const SERIES = {
  "Steady, or decaying": ["steady", "decaying"],
  Periodic: ["periodic"],
  Irregular: ["irregular"],
  "Not yet settled": ["growing", "unsettled"],
};

function pointOf(ratio: number, { status, values, data }: Part): Point {
  const ran = status === "ok";
  const [amplitude, frequency, nusselt, sherwood] = ["amplitude", "frequency", "nusselt", "sherwood"].map(
    (name) => (ran && typeof values[name] === "number" ? values[name] : NaN),
  );
  const regime = ran && typeof values.regime === "string" ? values.regime : status;
  return {
    ratio,
    regime,
    amplitude,
    frequency,
    nusselt,
    sherwood,
    turningPoints: ran ? data.turningPoints : new Float64Array(),
  };
}

/** The ends, the middle, the quarters and so on, so that the whole range shows early. */
function coarseToFine(count: number): number[] {
  const coarseness = (index: number): number => (index === 0 || index === count - 1 ? count : index & -index);
  return Array.from({ length: count }, (_, index) => index).sort((a, b) => coarseness(b) - coarseness(a));
}

function seriesOf(points: readonly Point[], valuesOf: (point: Point) => Iterable<number>): Series[] {
  return Object.entries(SERIES).flatMap(([label, regimes]): Series[] => {
    const pairs = points
      .filter(({ regime }) => regimes.includes(regime))
      .flatMap((point) => Array.from(valuesOf(point), (value) => [point.ratio, value]));
    const [x, y] = [0, 1].map((axis) => Float64Array.from(pairs, (pair) => pair[axis]));
    return pairs.length > 0 ? [{ label, x, y, style: "points" }] : [];
  });
}

function figuresOf(points: readonly Point[], [from, to]: readonly number[]): Figure[] {
  const margin = (to - from) / 25;
  const x: Axis = { label: "Buoyancy ratio $N$", range: [from - margin, to + margin] };
  const plot = (
    id: string,
    title: string,
    label: string,
    valuesOf: (point: Point) => Iterable<number>,
  ): Figure => ({
    kind: "lines",
    id,
    title,
    x,
    y: { label },
    series: seriesOf(points, valuesOf),
  });
  return [
    plot("diagram", "Turning points at the probe", "$u$", (point) => point.turningPoints),
    plot("amplitude", "Amplitude", "max $u$ − min $u$", (point) => [point.amplitude]),
    plot("frequency", "Strongest frequency", "Frequency", (point) => [point.frequency]),
  ];
}

/** Shown in place of empty axes until the first run ends, which may take a minute. */
function planOf(ratios: Float64Array): Figure {
  return {
    kind: "table",
    id: "plan",
    title: "The diagram appears as the runs end",
    columns: ["Runs under way", "From $N$", "To $N$"],
    rows: [{ cells: [String(ratios.length), ratios[0], ratios[ratios.length - 1]] }],
  };
}

function summaryOf(points: readonly Point[]): string {
  const starts = [...points.keys()].filter((at) => at === 0 || points[at].regime !== points[at - 1].regime);
  const stretches = starts.map((first, index) => {
    const last = (starts[index + 1] ?? points.length) - 1;
    const [from, to] = [first, last].map((at) => formatNumber(points[at].ratio, 4));
    return `${points[first].regime} ${first === last ? `at ${from}` : `from ${from} to ${to}`}`;
  });
  return `As $N$ rises, the flow is ${stretches.join("; ")}.`;
}

export async function sweepRatios(
  options: BifurcationValues,
  { host, schemes }: CellContext,
): Promise<CellOutput> {
  const { range, count, scheme, integrator, params } = options;
  // What would fail in every run should fail at once.
  for (const end of range)
    checkParams({ ...params, buoyancyRatio: doubleDiffusive.params.buoyancyRatio.read(end, "range") });
  resolveScheme(scheme, schemes);
  const ratios = evenlySpaced(range, count).map((ratio) => Number(ratio.toPrecision(14)));
  const order = coarseToFine(count);
  const jobs = order.map((index): CellJob => {
    const run = {
      problem: doubleDiffusive.id,
      scheme,
      integrator,
      params: { ...params, buoyancyRatio: ratios[index] },
    };
    return { kind: "run", options: run as JsonObject, variables: {}, schemes };
  });

  const known: Point[] = [];
  host.report?.({ progress: 0, figures: [planOf(ratios)] });
  const parts = await host.spread({ jobs }, (job, part) => {
    known.push(pointOf(ratios[order[job]], part));
    host.report?.({ progress: known.length / count, figures: figuresOf(known, range) });
  });

  const runs = Array.from(ratios.keys(), (index) => parts[order.indexOf(index)]);
  const fault = runs.find(({ status }) => status === "error");
  if (fault) throw new InputError(fault.message);
  const points = runs.map((part, index) => pointOf(ratios[index], part));
  const lost = runs.findIndex(({ status }) => status === "diverged");
  const columns = (["amplitude", "frequency", "nusselt", "sherwood"] as const).map(
    (name) => [name, Float64Array.from(points, (point) => point[name])] as const,
  );
  const lists = columns.map(
    ([name, column]) => [name, Array.from(column, (value) => (Number.isNaN(value) ? null : value))] as const,
  );
  return {
    status: lost < 0 ? "ok" : "diverged",
    message: lost < 0 ? "" : `At N = ${formatNumber(ratios[lost], 4)}: ${runs[lost].message}`,
    values: {
      buoyancyRatio: Array.from(ratios),
      regime: points.map(({ regime }) => regime),
      ...Object.fromEntries(lists),
    },
    data: { buoyancyRatio: ratios, ...Object.fromEntries(columns) },
    figures: figuresOf(points, range),
    summary: summaryOf(points),
    warnings: runs.find(({ warnings }) => warnings.length > 0)?.warnings,
  };
}
