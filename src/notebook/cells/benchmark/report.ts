/** Timings as values, figures and words. */
import type { LineFigure, Range, TableFigure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { extent, roundOutward } from "../../../figures/range.ts";
import type { CellOutput } from "../../cell.ts";
import { finite } from "../analysis-parts.ts";
import type { Timing, Timings } from "./measure.ts";
import { AXES } from "./paths.ts";

const MILLION = 1e6;

/** The rate of a pass along all three axes, as a solver makes it. */
function overall({ rates }: Timing, size: number): number {
  return rates.length / rates.reduce((time, byAxis) => time + 1 / byAxis[size], 0);
}

function plotsOf(timings: readonly Timing[], sizes: readonly number[]): LineFigure[] {
  const all = Float64Array.from(
    timings.flatMap(({ rates }) => rates.flat()),
    (rate) => rate / MILLION,
  );
  const range: Range = roundOutward(extent(all, true), true);
  return AXES.map((name, axis) => ({
    kind: "lines",
    id: name,
    title: `Along $${name}$${axis === 0 ? ", where a line is contiguous in memory" : ""}`,
    x: {
      label: "Nodes along a side",
      log: true,
      range: [sizes[0] / 1.15, 1.15 * sizes[sizes.length - 1]],
      ticks: sizes,
    },
    y: { label: "Million points a second", log: true, range },
    series: timings.map(({ id, label, rates }) => ({
      key: id,
      label,
      style: "line-points",
      x: Float64Array.from(sizes),
      y: Float64Array.from(rates[axis], (rate) => rate / MILLION),
    })),
  }));
}

function tableOf(timings: readonly Timing[], sizes: readonly number[]): TableFigure {
  const rounded = (rate: number): string | null =>
    Number.isFinite(rate) ? formatNumber(Number((rate / MILLION).toPrecision(3))) : null;
  return {
    kind: "table",
    id: "rates",
    title: "Million points a second, over the three axes",
    columns: ["Million points a second", ...sizes.map((nodes) => `${nodes}³`), "Precision"],
    rows: timings.map((timing) => ({
      key: timing.id,
      cells: [timing.label, ...sizes.map((_, size) => rounded(overall(timing, size))), timing.precision],
    })),
  };
}

function verdictOf(timings: readonly Timing[], sizes: readonly number[]): string {
  const [plain] = timings;
  const size = plain.rates[0].findLastIndex(Number.isFinite);
  const best = timings.reduce((a, b) => (overall(b, size) > overall(a, size) ? b : a));
  const gain =
    best === plain
      ? ""
      : `, ${formatNumber(overall(best, size) / overall(plain, size), 2)} times plain TypeScript`;
  const rate = formatNumber(overall(best, size) / MILLION, 3);
  return `On this machine the fastest at ${sizes[size]}³ is ${best.label}: ${rate} million points a second in ${best.precision} precision${gain}.`;
}

export function reportOf({ timings, adapter, missing }: Timings, sizes: number[]): CellOutput {
  const caveat = adapter?.software ? ", which runs on the processor: its times say nothing of any GPU" : "";
  const device =
    adapter && timings.some(({ precision }) => precision === "single")
      ? [`WebGPU ran on ${adapter.name}${caveat}.`]
      : [];
  const threads = timings.some(({ id }) => id === "threads")
    ? ["Small cubes are not split among threads."]
    : [];
  const byAxis = ({ rates }: Timing): Record<string, (number | null)[]> =>
    Object.fromEntries(AXES.map((name, axis) => [name, rates[axis].map(finite)]));
  return {
    values: {
      sizes,
      adapter,
      pointsPerSecond: Object.fromEntries(timings.map((timing) => [timing.id, byAxis(timing)])),
    },
    figures: [...plotsOf(timings, sizes), tableOf(timings, sizes)],
    summary: [verdictOf(timings, sizes), ...threads, ...device, ...missing].join(" "),
  };
}
